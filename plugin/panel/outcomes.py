"""What the background hands to the pages, in plain values."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple


class Place(NamedTuple):
    label: str
    wkb: bytes | None  # in degrees


class Problem(NamedTuple):
    severity: str  # error, warning or repaired
    text: str
    places: list[Place]


@dataclass(frozen=True)
class Checked:
    problems: list[Problem]
    tall_share: float = 0.0  # of the dwellings, in buildings of four floors or more

    def count(self, severity: str) -> int:
        return sum(one.severity == severity for one in self.problems)


@dataclass(frozen=True)
class Assessed:
    result: Any = field(repr=False)  # the library's assessment
    arguments: dict[str, Any] = field(repr=False)  # that it came from
    numbers: dict[str, Any]
    year: int | None
    buildings: Any = field(repr=False)  # a `NewLayer`
    problems: list[Problem]
    corrections: list[Place]


@dataclass(frozen=True)
class Building:
    place: Place  # its footprint
    inside: Any  # a point in it, as a GeoDataFrame
    values: dict[str, Any]  # bldg_id, dwellings, floors, height, area_type and bldg_area
    page: str | None  # None without an assessed dwelling
    remark: str = ""  # why there is no page
