"""The table of measures that a plan may choose from."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
import pandas as pd

from ....acoustics.emission import Edition, vehicle_power
from ....assessment.planning.offers import KINDS, POROUS, SPEED, WALL, lines_for
from ....common.errors import InputError
from ....common.messages import Text, tr
from ....common.notes import Notes
from ...tables.files import read_table
from ...tables.table import Table, layer_label
from ...tables.values import folded
from .attributes import PAVEMENTS, ROAD_CLASSES
from .measurements import section_named

_NEEDED = {"measure": ("対策", "対策の種類"), "value": ("値",), "cost": ("単価", "費用")}
_WORDS = {
    **{word: POROUS for word, pavement in PAVEMENTS.items() if pavement == "porous"},
    **dict.fromkeys((SPEED, "速度", "速度規制", "速度抑制"), SPEED),
    **dict.fromkeys((WALL, "barrier", "遮音壁", "防音壁"), WALL),
}
_RANGES = {
    POROUS: (0, 30, Text("give the pavement's age, from 0 to 30 years.")),
    SPEED: (10, 140, Text("give the speed, from 10 to 140 km/h.")),
    WALL: (0.5, 30, Text("give the wall's height, from 0.5 to 30 m.")),
}
_SEPARATORS = re.compile(r"\s*[,;、，；]\s*")


def read_measures(
    given: pd.DataFrame | Path | str, roads: pd.DataFrame, edition: Edition, notes: Notes
) -> pd.DataFrame:
    """`measure`, `value`, `cost`, and one `section` and `road_class` or None in each row."""
    frame = given if isinstance(given, pd.DataFrame) else read_table(Path(given), list(_NEEDED))
    table = Table(frame, layer_label(Text("Measures"), frame), {}, notes)
    for name, others in _NEEDED.items():
        table.fall_back(name, *others)
    table = table.take(np.any([pd.notna(table.texts(name)) for name in _NEEDED], axis=0))
    if not len(table) or not all(map(table.has, _NEEDED)):
        raise InputError(
            tr(
                "{layer} needs rows with measure, value and cost. It may also have section and "
                "road_class. “Create a sample town” gives an example.",
                layer=table.layer,
            )
        )
    kind = table.choices("measure", _WORDS, ", ".join(KINDS))
    table.refuse("measure", pd.isna(kind), tr("use one of: {allowed}.", allowed=", ".join(KINDS)))
    any_road = {"steady": [[True], [False]], "expressway": [True, False]}
    table.refuse(
        "measure",
        (kind == POROUS)
        & np.isnan(vehicle_power(60, edition=edition, porous=True, **any_road).light).all(),
        tr(
            "the emission formula has no coefficients for porous pavement. Choose the edition "
            "asj2018, or delete the row."
        ),
    )
    value, cost = table.numbers("value"), table.numbers("cost", 0, unit="円")
    for name, (least, most, problem) in _RANGES.items():
        table.refuse("value", (kind == name) & ~((value >= least) & (value <= most)), str(problem))
    table.refuse("cost", np.isnan(cost), tr("give the cost of one metre, or 0."))

    names = roads["section"].to_numpy(object)
    sections = [_sections(text, names) for text in table.texts("section")]
    table.refuse(
        "section",
        np.array([found is None for found in sections]),
        tr(
            "there is no such section among the roads in the open air. Name one, or leave it empty."
        ),
    )
    allowed = "expressway, national, prefectural, municipal, 1-7"
    classes = table.converted("road_class", _classes, tr("use one of: {allowed}.", allowed=allowed))
    rows = {"measure": kind, "value": value, "cost": cost, "section": sections}
    found = pd.DataFrame({**rows, "road_class": classes}).explode("section").explode("road_class")
    fits = [lines_for(row, roads).any() for row in found.itertuples()]
    idle = np.bincount(found.index, fits) == 0
    (notes.warn if idle.all() else notes.add)(
        Text("{layer}: rows that fit no assessed road", layer=table.layer), idle.sum()
    )
    return found.reset_index(drop=True)


def _sections(text: str | None, known: np.ndarray) -> list | None:
    """One name or a list of them. None if one is unknown."""
    if text is None:
        return [None]
    spelt = {folded(name): name for name in known}
    for names in ([text], _SEPARATORS.split(text)):
        named = section_named(np.array([spelt.get(folded(n), n) for n in names], object), known)
        if pd.notna(named).all():
            return list(named)
    return None


def _classes(value: object) -> list:
    text = folded(value)
    return [None] if text is None else [ROAD_CLASSES[word] for word in _SEPARATORS.split(text)]
