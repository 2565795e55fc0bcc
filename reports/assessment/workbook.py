"""The assessment's tables as a workbook."""

from __future__ import annotations

from pathlib import Path

from ...assessment.assess import Assessment
from ...common import messages
from ...common.files import replacing
from ..elements.xlsx import write_xlsx
from . import basis, conditions, register, tables
from .railways import railway_sheets


def write_workbook(
    assessment: Assessment,
    path: Path | str,
    language: str | None = None,
    inputs: conditions.Inputs = (),
) -> None:
    """An .xlsx file with the tables of the report. The arguments are those of `report_html`."""
    with messages.language(conditions.checked_language(language)):
        uncertainty = basis.residents_by_level(assessment), basis.doubt_by_section(assessment)
        sheets = [
            tables.with_interval(tables.overview(assessment), assessment),
            tables.with_interval(tables.by_section(assessment), assessment),
            register.register(assessment),
            register.by_year(assessment),
            register.measuring_points(assessment),
            tables.ranking(assessment),
            tables.by_road_class(assessment),
            tables.by_area_type(assessment),
            tables.by_band(assessment),
            tables.by_level(assessment),
            *(one for one in uncertainty if one.rows),
            *railway_sheets(assessment),
            conditions.parameters(assessment, inputs),
            conditions.limits(assessment),
            conditions.roads(assessment),
            tables.terms_by_band(assessment),
            conditions.assumptions(assessment),
            conditions.flag_counts(assessment),
        ]
    if hasattr(path, "write"):  # a stream
        write_xlsx(sheets, path)
        return
    with replacing() as staged:
        write_xlsx(sheets, staged(Path(path)))
