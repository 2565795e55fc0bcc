"""The table of measures that a plan may choose from."""

from __future__ import annotations

import re
from dataclasses import dataclass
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
_REMARKS = {"note", "notes", "remark", "remarks", "comment", "備考", "メモ", "注記"}
MOST_ROWS = 20_000
MOST_VALUES = 30  # of one kind of measure: the work grows with each


@dataclass(frozen=True)
class Measures:
    """What can be checked without the roads, and so before any work."""

    table: Table
    kind: np.ndarray
    value: np.ndarray
    cost: np.ndarray


def read_measures(given: pd.DataFrame | Path | str, notes: Notes) -> Measures:
    frame = given if isinstance(given, pd.DataFrame) else read_table(Path(given), list(_NEEDED))
    table = Table(frame, layer_label(Text("Measures"), frame), {}, notes)
    for name, others in _NEEDED.items():
        table.fall_back(name, *others)
    table.fall_back("section", "対象区間", "対象評価区間", "適用区間")
    table.fall_back("road_class", "対象道路種別")
    table = table.take(np.any([pd.notna(table.texts(name)) for name in _NEEDED], axis=0))
    if not len(table) or not all(map(table.has, _NEEDED)):
        raise InputError(
            tr(
                "{layer} needs rows with measure, value and cost. It may also have section and "
                "road_class. “Create a sample town” gives an example.",
                layer=table.layer,
            )
        )
    if len(table) > MOST_ROWS:
        raise InputError(
            tr(
                "{layer} has {count:,} rows, and a plan takes {most:,} at most. Leave 'section' "
                "empty where a price holds for all, or list several sections in one row.",
                layer=table.layer,
                count=len(table),
                most=MOST_ROWS,
            )
        )
    kind = table.choices("measure", _WORDS, ", ".join(KINDS))
    table.refuse("measure", pd.isna(kind), tr("use one of: {allowed}.", allowed=", ".join(KINDS)))
    value, cost = table.numbers("value"), table.numbers("cost", 0, unit="円")
    for name, (least, most, problem) in _RANGES.items():
        table.refuse("value", (kind == name) & ~((value >= least) & (value <= most)), str(problem))
        if (count := len(np.unique(value[kind == name]))) > MOST_VALUES:
            raise InputError(
                tr(
                    "{layer} gives {count:,} different values for '{measure}', and a plan takes "
                    "{most} at most. Keep those that you would really choose from.",
                    layer=table.layer,
                    count=count,
                    measure=name,
                    most=MOST_VALUES,
                )
            )
    table.refuse("cost", np.isnan(cost), tr("give the cost of one metre, or 0."))
    _name_unused_columns(table)
    return Measures(table, kind, value, cost)


def _name_unused_columns(table: Table) -> None:
    """One that was meant to limit a measure would leave it allowed everywhere."""
    used = {table.column_name(name) for name in (*_NEEDED, "section", "road_class")}
    filled = table.frame.columns[(table.frame.notna() & table.frame.ne("")).any()]
    unused = [str(c) for c in filled if c not in used and folded(c) not in ("fid", "geometry")]
    if remarks := [name for name in unused if folded(name) in _REMARKS]:
        text = Text(
            "{layer}: columns taken as remarks: {columns}",
            layer=table.layer,
            columns=", ".join(remarks),
        ).operator_only()
        table.notes.add(text)
    if others := [name for name in unused if name not in remarks]:
        text = Text(
            "{layer}: these columns were not used: {columns}. To limit a measure to some roads, "
            "call the column 'section' or 'road_class'",
            layer=table.layer,
            columns=", ".join(others),
        ).plainly(
            "Some columns of the table of measures were not used, so a measure may be "
            "allowed on more roads than was meant"
        )
        table.notes.warn(text)


def allowed_on(measures: Measures, roads: pd.DataFrame, edition: Edition) -> pd.DataFrame:
    """`measure`, `value`, `cost`, and one `section` and `road_class` or None in each row."""
    table, kind, notes = measures.table, measures.kind, measures.table.notes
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
    sections = _sections(table.texts("section"), roads["section"].to_numpy(object))
    table.refuse(
        "section",
        np.array([found is None for found in sections]),
        tr(
            "there is no such section among the roads in the open air. Name one, or leave it empty."
        ),
    )
    allowed = "expressway, national, prefectural, municipal, 1-7"
    classes = table.converted("road_class", _classes, tr("use one of: {allowed}.", allowed=allowed))
    rows = {"measure": kind, "value": measures.value, "cost": measures.cost, "section": sections}
    found = pd.DataFrame({**rows, "road_class": classes}).explode("section").explode("road_class")
    fits = [lines_for(row, roads).any() for row in found.itertuples()]
    idle = np.bincount(found.index, fits) == 0
    (notes.warn if idle.all() else notes.add)(
        Text(
            "{layer}: rows that fit no assessed road",
            layer=table.layer,
        )
        .plainly("Some of the allowed measures fit no assessed road")
        .remedied("Check their 'section' and 'road_class'"),
        idle.sum(),
    )
    return found.reset_index(drop=True)


def _sections(texts: np.ndarray, known: np.ndarray) -> list[list | None]:
    """Each text is one name or a list of them. None if one is unknown."""
    spelt = {folded(name): name for name in known}
    names = list({n for text in texts if text for n in (text, *_SEPARATORS.split(text))})
    spellings = np.array([spelt.get(folded(name), name) for name in names], dtype=object)
    meant = dict(zip(names, section_named(spellings, known)))

    def named(text: str) -> list | None:
        listed = [meant[n] for n in ([text] if meant[text] else _SEPARATORS.split(text))]
        return None if None in listed else listed

    return [named(text) if text else [None] for text in texts]


def _classes(value: object) -> list:
    text = folded(value)
    return [None] if text is None else [ROAD_CLASSES[word] for word in _SEPARATORS.split(text)]
