"""The classes, colours and labels that the report and the QGIS styles share."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...common.messages import Text, tr
from ...common.tables import resource_table

ZONES = {"near": Text("Proximal space"), "far": Text("Non-proximal space"), "all": Text("Whole")}
ROAD_CLASSES = {
    "expressway": Text("Expressway"),
    "national": Text("National road"),
    "prefectural": Text("Prefectural road"),
    "municipal": Text("Municipal road"),
}
MEASURES = {"porous": Text("Porous pavement"), "speed": Text("Lower speed"), "wall": Text("Wall")}
STATUSES = {
    "improved": Text("Now meets a limit that it exceeded"),
    "worsened": Text("Now exceeds a limit that it met"),
    "mixed": Text("Better in one period, worse in the other"),
    "same": Text("Same result"),
    "added": Text("Only in the later run"),
    "removed": Text("Only in the earlier run"),
}
WINDOWS = {"ordinary": Text("Ordinary"), "no grade is enough": Text("No grade is enough")}
PERIODS = {"d": Text("Day (06–22 h)"), "n": Text("Night (22–06 h)")}


class Step(NamedTuple):
    """The numbers over `low`, up to and including `high`."""

    low: float
    high: float
    colour: str

    def label(self, unit: str = "") -> str:
        low, high = (f"{end:g}".replace("-", "−") for end in (self.low, self.high))
        if self.low == -math.inf:
            return tr("up to {high}", high=high + unit)
        if self.high == math.inf:
            return tr("over {low}", low=low + unit)
        return tr("over {low} to {high}", low=low, high=high + unit)


def colours(scale: str) -> dict[str, str]:
    return {row["value"]: row["colour"] for row in _rows(scale)}


def steps(scale: str) -> list[Step]:
    ends = [-math.inf, *(float(row["upto"]) for row in _rows(scale))]
    return [Step(*pair, row["colour"]) for pair, row in zip(zip(ends, ends[1:]), _rows(scale))]


def _rows(scale: str) -> list[dict[str, str]]:
    return [row for row in resource_table("styles/colours.csv") if row["scale"] == scale]
