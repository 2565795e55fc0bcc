"""All that one sheet says."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ...assessment.results.explanation import LEVELS, RAILWAY, ROAD, Steps
from ...assessment.settings import PERIODS
from ...assessment.town.scene import Scene
from ...common.messages import Text, tr
from ...common.notes import Note
from ..elements.legends import ROAD_CLASSES

NEARBY = 30.0  # m
_NUMBERS = "①②③④"
_LISTED, _MAIN = 1.0, 20.0  # % of the sound, from which a road is listed, and is described


@dataclass(frozen=True)
class Explanation:
    label: Text  # of the building or the point
    scene: Scene
    railways: Scene | None
    year: int | None  # fiscal
    receivers: pd.DataFrame  # the fields of `assess`, with `building`, `x` and `y`
    shown: int  # the one of them that the sheet is about
    sources: pd.DataFrame  # the `contributions` to them all, and rows for the railways
    building: pd.Series | None  # its validated row; None for a place in the open
    is_zoned: bool  # else its area type is assumed
    bias: np.ndarray | None  # the area's calculated less measured levels by period, dB
    corrections: list[pd.Series]  # the building's, as the assessment lists them
    corrected_nearby: int  # corrections to other buildings
    census: dict[Any, dict[str, Any]] = field(default_factory=dict)  # keys, by road feature
    notes: list[Note] = field(default_factory=list)  # that touch the building or its main roads
    reported_in: int | None = None  # the recorded year, which is later if the result was carried

    @cached_property
    def receiver(self) -> pd.Series:
        return self.receivers.iloc[self.shown]

    @property
    def xy(self) -> np.ndarray:
        return self.receiver[["x", "y"]].to_numpy(float)

    @property
    def levels(self) -> np.ndarray:
        return self.receiver[LEVELS].to_numpy(float)

    @property
    def limits(self) -> np.ndarray:
        return np.array([self.receiver[f"limit_{period}"] for period in PERIODS], int)

    @property
    def deciding(self) -> int:
        """The period that lies furthest over its limit, or least under."""
        return int(np.nan_to_num(self.levels - self.limits, nan=-np.inf).argmax())

    @cached_property
    def heard(self) -> pd.DataFrame:
        """The contributions to the receiver shown."""
        return self.sources[
            (self.sources["point"] == self.shown) & (self.sources["kind"] != RAILWAY)
        ]

    @property
    def trains(self) -> pd.DataFrame:
        """The railways that it hears."""
        return self.sources[
            (self.sources["point"] == self.shown) & (self.sources["kind"] == RAILWAY)
        ]

    @cached_property
    def roads(self) -> list[pd.Series]:
        """Those that get a number: the section under which it is counted, then the loudest."""
        rows = self.heard[self.heard["kind"] == ROAD].astype({"segment": int})
        rows = rows.iloc[np.argsort(rows["section"] != self.receiver["section"], kind="stable")]
        found = [row for _, row in rows.head(len(_NUMBERS)).iterrows()]
        return found[:1] + [row for row in found[1:] if _greatest_share(row) >= _LISTED]

    @property
    def main_roads(self) -> list[pd.Series]:
        return self.roads[:1] + [row for row in self.roads[1:3] if _greatest_share(row) >= _MAIN]

    @cached_property
    def steps(self) -> list[Steps]:
        return [Steps.of(self.heard, self.roads[0], *one) for one in zip(PERIODS, self.levels)]

    def number(self, section: Any) -> str:
        """Empty for a section that is not listed."""
        return next((n for n, road in zip(_NUMBERS, self.roads) if road["section"] == section), "")

    def name(self, road: pd.Series) -> str:
        """With its number. A section is named too where that tells it from the others."""
        line = self.scene.network.roads.iloc[self.scene.track.line[road["segment"]]]
        name = road["name"] if pd.notna(road["name"]) else ROAD_CLASSES[line["road_class"]]
        if line["named"] and road["section"] != name:
            name = tr("{name} (section {section})", name=name, section=road["section"])
        return f"{self.number(road['section'])} {name}"


def _greatest_share(road: pd.Series) -> float:
    return max(road[f"share_{period}"] for period in PERIODS)
