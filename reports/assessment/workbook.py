"""The assessment's tables as a workbook."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...assessment.assess import Assessment
from ...common import messages
from ...common.files import replacing
from ...common.messages import tr
from ..elements.heading import own_form
from ..elements.xlsx import write_xlsx
from . import basis, conditions, register, tables
from .corrections import corrections_sheets
from .railways import railway_sheets
from .reservations import reservations


def write_workbook(
    assessment: Assessment,
    path: Path | str,
    language: str | None = None,
    inputs: conditions.Inputs = (),
) -> None:
    """An .xlsx file with the tables of the report. The arguments are those of `report_html`."""
    with messages.language(conditions.checked_language(language)):
        uncertainty = basis.residents_by_level(assessment), basis.doubt_by_section(assessment)
        parameters = conditions.parameters(assessment, inputs)
        about = [*conditions.issuer_rows(assessment.scene), [tr("Form"), own_form()]]
        sheets = [
            tables.with_interval(tables.overview(assessment), assessment),
            *tables.by_area(assessment),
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
            replace(parameters, rows=[*about, *parameters.rows]),
            conditions.limits(assessment),
            conditions.roads(assessment),
            *corrections_sheets(assessment),
            tables.terms_by_band(assessment),
            reservations(assessment.notes),
            conditions.flag_counts(assessment),
        ]
    if hasattr(path, "write"):  # a stream
        write_xlsx(sheets, path)
        return
    with replacing() as staged:
        write_xlsx(sheets, staged(Path(path)))
