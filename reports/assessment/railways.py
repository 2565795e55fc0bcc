"""What the report and the workbook of an assessment say of railways."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from ...acoustics.decibels import round_half_up
from ...assessment.railways.dwellings import RailDwellings
from ...assessment.railways.kinds import (
    CONVENTIONAL,
    NEW_LINE_GUIDE,
    RAIL_FIELDS,
    SHINKANSEN,
    SHINKANSEN_PEAK,
)
from ...assessment.settings import Settings
from ...common.labels import RAIL_KINDS, RAIL_LEVELS
from ...common.messages import tr
from ..elements import legends
from ..elements.markup import Markup, tag
from ..elements.page import section, sentences
from ..elements.xlsx import Table


def railway_sheets(assessment: Any) -> list[Table]:
    """The counts, the levels, and the lines as they were given; none without railways."""
    if (found := getattr(assessment, "railways", None)) is None:
        return []
    lines = assessment.study.railways.scene.network.roads
    return [_counts(found), _by_level(found, assessment.settings), _lines(lines)]


def railway_sections(assessment: Any, draw: Callable[[Table], Markup]) -> list[Markup]:
    """`draw` makes a table of the report."""
    if not (sheets := railway_sheets(assessment)):
        return []
    said = [
        tr(
            "{rail_dwellings:,} dwellings lie within {depth:g} m of the railways, and "
            "{rail_over:,} of them are over a guide value at the wall that faces the track.",
            depth=assessment.settings.depth,
            **assessment.railways.numbers,
        ),
        tr(
            "The standard for road noise leaves railways out, so they change none of the road "
            "levels, limits or counts in this report."
        ),
    ]
    leads = [tag("p", sentences(said)), None, None]
    return [
        section(one.name, lead, draw(one), tag("p", sentences(one.notes), class_="remark"))
        for one, lead in zip(sheets, leads)
    ]


def _rows(frame: pd.DataFrame) -> list[list[Any]]:
    return frame.astype(object).where(frame.notna(), None).to_numpy().tolist()


def _name(railway: str) -> str:
    """A line without a name goes by its kind."""
    return str(RAIL_KINDS.get(railway, railway))


def _counts(found: RailDwellings) -> Table:
    day, night = NEW_LINE_GUIDE
    rows = [
        [_name(name) if name else tr("Total"), str(RAIL_KINDS.get(kind, "")), *counts]
        for name, kind, *counts in _rows(found.summary)
    ]
    header = [
        *(tr("Railway"), tr("Kind"), tr("Dwellings")),
        tr("Over {guide} dB, 07–22 h", guide=day),
        tr("Over {guide} dB, 22–07 h", guide=night),
        tr("Peak over the Shinkansen standard"),
        tr("Over any"),
    ]
    kinds, binding = set(found.receivers["kind"]), []
    if CONVENTIONAL in kinds or found.receivers["over_d"].notna().any():
        binding.append(
            tr(
                "The LAeq values of {day} and {night} dB are a guide for newly built conventional "
                "lines, and are judged 12.5 m from the nearer track, 1.2 m high. They do not bind "
                "an existing line, which has no guide value: here they serve only for comparison.",
                day=day,
                night=night,
            )
        )
    if SHINKANSEN in kinds or found.receivers["over_max"].notna().any():
        binding.append(
            tr(
                "The peak values of {first} dB (type I) and {second} dB (type II) are the "
                "environmental quality standard for the Shinkansen. They hold for existing lines "
                "too, in the areas designated for them. Area type C was taken as type II, and all "
                "others as type I. A dwelling whose peak is not known is not counted as over.",
                first=SHINKANSEN_PEAK["I"],
                second=SHINKANSEN_PEAK["II"],
            )
        )
    return Table(tr("Dwellings beside railways"), header, rows, notes=binding)


def _by_level(found: RailDwellings, settings: Settings) -> Table:
    ranks, dwellings, columns = legends.steps("level"), found.receivers["dwellings"], []
    for name in RAIL_FIELDS:
        level = found.receivers[name].to_numpy(float)
        level = round_half_up(level) if settings.round else level
        rank = np.searchsorted([step.high for step in ranks], level)  # NaN sorts last
        columns.append(np.bincount(rank, dwellings.to_numpy(int), len(ranks) + 1).astype(int))
    names = [*(step.label(" dB") for step in ranks), tr("No trains, or not known")]
    rows = [[name, *counts] for name, counts in zip(names, np.transpose(columns).tolist())]
    header = [tr("Level rank"), *map(str, RAIL_LEVELS.values())]
    meaning = tr("The numbers are dwellings. The levels are those of all railways together.")
    rows = rows if any(rows[-1][1:]) else rows[:-1]
    return Table(tr("Dwellings by railway level"), header, rows, notes=[meaning])


def _lines(lines: pd.DataFrame) -> Table:
    fields = ["section", "trains_d", "trains_n", "ref_dist", "lae", "lmp"]
    used = lines.loc[lines["trains_d"] + lines["trains_n"] > 0, fields].drop_duplicates()
    rows = [
        [_name(name), *(int(count) if count % 1 == 0 else count for count in (day, night)), *rest]
        for name, day, night, *rest in _rows(used)
    ]
    header = [
        *(tr("Railway"), tr("Trains from 07 to 22 h"), tr("Trains from 22 to 07 h")),
        *(tr("Distance from the line (m)"), tr("LAE of one train (dB)")),
        tr("Railway peak level (dB)"),
    ]
    each = tr("The numbers of trains are those of each line as drawn: a track, or a whole railway.")
    method = tr(
        "Each line's power is set so that one train gives this level, 1.2 m above the ground, "
        "beside the line as it is built. Peak and LAE are converted after Imaizumi and others. "
        "The sound is then screened as a road's is. This has not been checked against a railway "
        "prediction model, nor behind real buildings."
    )
    return Table(tr("Trains and their levels"), header, rows, notes=[each, method])
