"""The tables that say how a result came about: parameters, roads, limits, flags."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ... import __version__
from ...assessment import flags
from ...assessment.assess import Assessment
from ...assessment.propagation.methods import METHOD, METHODS
from ...assessment.settings import AREA_TYPES, Settings
from ...assessment.town.scene import Scene
from ...assessment.years import fiscal_year as year_assessed
from ...common import labels
from ...common.messages import LANGUAGES, current_language, tr
from ...common.options import check_choice, declared
from ..elements import legends
from ..elements.heading import fiscal_year, heading
from ..elements.markup import Markup
from .register import section_roads
from .tables import Table

_IN_HEADING = ("authority", "author", "year")
_COLUMN = re.compile(r"\[\w+\]$")  # ends the label of a field
Inputs = Sequence[tuple[Any, Any]]  # further rows of the parameter table: label and value


def checked_language(code: str | None) -> str:
    check_choice("language", code or current_language(), LANGUAGES)
    return code or current_language()


def heading_of(result: Any, subject: Any = None) -> Markup:
    """For a scene, or a result that has one. Any other has no authority, author or year."""
    scene = getattr(result, "scene", result)
    if not hasattr(scene, "settings"):
        return heading(subject=subject)
    return heading(scene.settings.authority, scene.settings.author, year_assessed(scene), subject)


def issuer_rows(scene: Scene) -> list[list[str]]:
    """What the heading says, for a workbook."""
    settings, year = scene.settings, year_assessed(scene)
    rows = [
        [tr("Authority"), str(settings.authority or "")],
        [tr("Year assessed"), fiscal_year(year) if year else ""],
        [tr("Author"), str(settings.author or "")],
    ]
    return [row for row in rows if row[1]]


def given_rows(inputs: Inputs) -> list[tuple[Any, Any]]:
    """Without what the heading says, and without the choice of columns, which CHECKS lists."""
    headed = {str(one.label) for one in declared(Settings) if one.name in _IN_HEADING}
    return [row for row in inputs if str(row[0]) not in headed and not _COLUMN.search(str(row[0]))]


def parameters(assessment: Assessment, inputs: Inputs = ()) -> Table:
    settings = assessment.settings
    rows: list[tuple[Any, Any]] = []
    for one in (METHOD, *declared(settings)):
        value = getattr(settings, one.name)
        rows.append((one.label, one.choices[value] if one.choices else value))
    if METHODS[settings.method].has_coefficients:
        label = tr("Coefficients of sightline (p, q, s, t, u, v)")
        rows.append((label, settings.coefficients or tr("Menteki's own fit")))
    crs, held = assessment.metric_crs, {str(label) for label, _ in rows}
    rows += [
        *(row for row in inputs if str(row[0]) not in held),
        (tr("CRS of the calculation"), crs.to_proj4() if crs.name == "unknown" else crs.name),
        (tr("Software"), f"Menteki {__version__}"),
    ]
    listed = [[str(label), shown(value)] for label, value in given_rows(rows) if value is not None]
    return Table(tr("Parameters"), [tr("Parameter"), tr("Value")], listed)


def shown(value: Any) -> str:
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    if isinstance(value, (tuple, list)):
        return ", ".join(map(shown, value))
    return f"{value:g}" if isinstance(value, float) else str(value)


def roads(assessment: Assessment) -> Table:
    """Some columns of the register, with the length of all lines and the building density."""
    found, summary = assessment.register, assessment.summary
    names = assessment.scene.network.sections.astype(str)
    km = dict(
        zip(names, np.bincount(found.track.section, found.track.length * found.inside) / 1000)
    )
    density = dict(zip(map(str, summary["section"][:-3]), summary["density"]))
    listed = section_roads(assessment)
    name, _, kind, _, lanes, *_, basis, day, night, _, _ = listed.header
    header = [name, kind, lanes, tr("Length of lines (km)"), basis, day, night]
    rows = [
        [name, kind, lanes, km[name], basis, day, night, density[name]]
        for name, _, kind, _, lanes, *_, basis, day, night, _, _ in listed.rows
    ]
    return Table(tr("Roads"), [*header, tr("Building density")], rows, {3: 2, 7: 2})


def limits(assessment: Assessment) -> Table:
    """The limits that were applied, with the dwellings under each."""
    judged = assessment.judged
    far, types = ~judged["proximal"], pd.Index(sorted(AREA_TYPES))
    area_type = types.get_indexer(assessment.receivers["area_type"])
    places = judged.assign(far=far, area_type=area_type * far, wide=judged["lanes"] > 1)
    groups = places.groupby(["far", "area_type", "limit_d", "limit_n"])
    found = groups["wide"].agg(["min", "max"]).join(groups["dwellings"].sum())
    rows = []
    for (is_far, kind, *limit), all_wide, any_wide, dwellings in found.itertuples():
        lanes = tr("2 or more") if all_wide else tr("1 or more")
        rows.append(
            [
                str(legends.ZONES["far" if is_far else "near"]),
                types[kind] if is_far else tr("All types"),
                lanes if any_wide else "1",
                *limit,
                dwellings,
            ]
        )
    header = [
        tr("Space"),
        tr("Area type"),
        tr("Lanes"),
        tr("Limit, day (dB)"),
        tr("Limit, night (dB)"),
        str(labels.COUNTS["dwellings"]),
    ]
    return Table(tr("Limits applied"), header, rows)


def flag_counts(assessment: Assessment, named: bool = False) -> Table:
    """Only the operator sees the flags' names."""
    receivers = assessment.receivers
    by_flags = receivers.groupby("flags")["dwellings"].agg(["size", "sum"])
    rows = []
    for name, meaning in flags.MEANINGS.items():
        flagged = by_flags.loc[[names for names in by_flags.index if name in names.split(",")]]
        if len(flagged):
            dwellings = int(flagged["sum"].sum())
            share = 100 * dwellings / receivers["dwellings"].sum()
            rows.append([name, str(meaning), int(flagged["size"].sum()), dwellings, share])
    header = [tr("Flag"), tr("Meaning"), tr("Receivers"), tr("Dwellings"), tr("Share (%)")]
    if named:
        return Table(tr("Flags"), header, rows)
    said = [[meaning[:1].upper() + meaning[1:], *counts] for _, meaning, *counts in rows]
    return Table(tr("Remarks on the levels"), [tr("Remark"), *header[2:]], said)
