"""A year's standing results, in the shape in which the outputs and documents read an assessment."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar

import geopandas as gpd
import pandas as pd
import shapely

from ...common.labels import count_lines
from ...common.messages import Text, tr
from ...common.notes import Notes
from ..assess import Assessment, totals_of
from ..limits import RESULTS
from ..results.summary import total_rows, whole_sections
from ..uncertainty.basis import DWELLING_BASES, LEVEL_BASES, Basis, percent
from .results import BUILDING, DWELLING_BASIS, LEVEL_BASIS, Results, output_fields
from .sections import carried_names, renewed_names

# What describes this year's inputs. Anything else of `assessment` is not a standing result.
_OF_THIS_YEAR = (
    "settings", "scene", "evidence", "study", "metric_crs", "input_buildings", "corrections",
    "register", "railways", "area",
)  # fmt: skip


@dataclass(frozen=True)
class CarriedBasis(Basis):
    """Without the rates that other levels would give: carried results are not recalculated."""

    year: int
    as_of: pd.Series  # of each section

    def _doubts(self) -> list[Text]:
        earlier = self.as_of[self.as_of < self.year]
        carried = Text(
            "Sections assessed in {year}: {anew:,}. The results of the other {carried:,} are "
            "carried from {years}. The method and inputs described here are those of {year}.",
            year=self.year,
            anew=len(self.as_of) - len(earlier),
            carried=len(earlier),
            years=", ".join(map(str, sorted(set(earlier)))),
        )
        bare = Text(
            "For {share} % of the dwellings, the road's level is calculated from traffic alone. "
            "Such levels are usually too loud.",
            share=percent(share := max(period["calculated"] for period in self.levels)),
        )
        return [carried, *[bare] * bool(share), *super()._doubts()]


@dataclass(frozen=True)
class Standing:
    """`receivers`, `assessed`, `blocks` and `summary` say in `as_of` when each row was assessed."""

    year: int
    results: Results = field(repr=False)
    notes: Notes = field(repr=False)
    assessment: Assessment = field(repr=False)  # of all sections, from this year's inputs

    def __getattr__(self, name: str) -> Any:
        if name in _OF_THIS_YEAR:
            return getattr(self.assessment, name)
        return super().__getattribute__(name)

    @cached_property
    def receivers(self) -> gpd.GeoDataFrame:
        return output_fields(self.results.receivers)

    @property
    def assessed(self) -> gpd.GeoDataFrame:
        return self.results.assessed.reset_index(drop=True)

    worst = assessed

    @property
    def blocks(self) -> gpd.GeoDataFrame:
        return self.results.blocks

    @property
    def summary(self) -> pd.DataFrame:
        return self.results.summary

    @property
    def sections(self) -> gpd.GeoDataFrame:
        """What was done with each: its `action`, and the `former` sections that it follows."""
        return self.results.sections

    @property
    def totals(self) -> dict[str, float | None]:
        return totals_of(self.summary)

    numbers: ClassVar[Any] = Assessment.numbers
    by_area: ClassVar[Any] = Assessment.by_area

    @cached_property
    def area_counts(self) -> pd.DataFrame | None:
        """Carried buildings too count under this year's polygons."""
        if self.area is None or not carried_names(self.sections, self.year):
            return self.assessment.area_counts
        buildings = self.results.assessed.geometry.to_crs(self.metric_crs)
        polygon = self.area.holding(shapely.make_valid(buildings.to_numpy()))
        building = buildings.index.get_indexer(self.results.receivers[BUILDING])
        return self.area.counts(self.judged, polygon[building])

    @property
    def people(self) -> pd.arrays.IntegerArray:
        return self.receivers["people"].astype("Int64").array

    @property
    def interval(self) -> tuple[float, float] | None:
        ends = total_rows(self.summary).loc["all", ["rate_low", "rate_high"]]
        return None if ends.isna().any() else tuple(ends)

    @cached_property
    def judged(self) -> pd.DataFrame:
        """As of an assessment, without the positions in its tables of points and buildings."""
        names = ["dwellings", "proximal", "lanes", "limit_d", "limit_n"]
        numbered = {"section": self.scene.network.sections, "result": RESULTS}
        return pd.DataFrame(self.receivers[names]).assign(
            **{
                name: pd.Index(values, dtype=object).get_indexer(
                    self.receivers[name].astype(object)
                )
                for name, values in numbered.items()
            }
        )

    @cached_property
    def basis(self) -> Basis | None:
        if not carried_names(self.sections, self.year):
            return self.assessment.basis
        if (rate := self.totals["rate"]) is None:
            return None
        receivers = self.results.receivers

        def shares(names: Iterable[str], column: str) -> dict[str, float]:
            counts = receivers.groupby(column)["dwellings"].sum()
            return {name: 100 * counts.get(name, 0) / counts.sum() for name in names}

        stakes = whole_sections(self.summary).set_index("section")["at_stake"].fillna(0).astype(int)
        return CarriedBasis(
            year=self.year,
            as_of=whole_sections(self.summary)["as_of"],
            rate=rate,
            levels=tuple(shares(LEVEL_BASES, column) for column in LEVEL_BASIS),
            dwellings=shares(DWELLING_BASES, DWELLING_BASIS),
            calibration=self.evidence.calibration,
            calibrated_rate=None,
            quieter_rates=(),
            interval=self.interval,
            next_to_measure=stakes[stakes > 0].sort_values(ascending=False, kind="stable"),
        )

    @property
    def lines(self) -> list[str]:
        """What the log ends with."""
        recorded = tr(
            "Recorded {year}. Sections assessed anew: {anew:,}; carried: {carried:,}.",
            year=self.year,
            anew=len(renewed_names(self.sections, self.year)),
            carried=len(carried_names(self.sections, self.year)),
        )
        return [recorded, *(self.basis.lines() if self.basis else ()), *count_lines(self.numbers)]
