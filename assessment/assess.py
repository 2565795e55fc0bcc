"""The whole assessment: from a scene to receivers, results and counts."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..common.labels import count_lines
from ..common.names import names_beside
from ..common.notes import Notes
from ..common.runner import Runner
from .dwellings.places import Homes
from .dwellings.receivers import Candidates, Choice
from .flags import OUT_OF_RANGE, any_flag, flag
from .geometry.arrays import changes
from .hearing.alternatives import Alternatives
from .hearing.hearing import Digest, Hearing, Loudest
from .limits import RESULTS, judge, result_names
from .propagation.transfers import Points
from .railways.dwellings import RailDwellings
from .remarks import all_notes
from .results.areas import Areas, whole_areas
from .results.point_table import FIELD_ORDER, named
from .results.register import Register, register_of
from .results.summary import (
    count_by_section,
    total_rows,
    whole_sections,
    with_totals,
    without_interval,
    worst_by_building,
)
from .settings import PERIODS, Settings
from .town.area import track_in_area
from .town.bands import band_table
from .town.scene import Scene
from .uncertainty.basis import (
    DWELLING_BASES,
    LEVEL_BASES,
    Basis,
    level_basis,
)
from .uncertainty.calibration import Evidence
from .uncertainty.interval import Interval, draw_interval


@dataclass(frozen=True)
class Assessment:
    """The layers are in the buildings' CRS. Everything is worked out when it is first asked for."""

    scene: Scene = field(repr=False)
    propagated: Candidates | Digest = field(repr=False)
    buildings: gpd.GeoDataFrame = field(repr=False)  # validated, in the scene's CRS
    input_buildings: gpd.GeoDataFrame = field(repr=False)
    earlier_notes: Notes = field(repr=False)
    runner: Runner = field(repr=False)
    evidence: Evidence = field(repr=False)  # the measurements, and the scene without them

    @property
    def settings(self) -> Settings:
        return self.scene.settings

    @property
    def totals(self) -> dict[str, float | None]:
        """`dwellings`, the four result classes and `rate` for the whole area."""
        return totals_of(self.counts)

    @property
    def numbers(self) -> dict[str, float | None]:
        """The totals with the interval, which takes longer, and the residents. None is unknown."""
        ends = total_rows(self.summary).loc["all", ["rate_low", "rate_high"]]
        people = pd.Series(self.people)
        over = people[self.judged["result"].to_numpy() > 0]
        return {
            **self.totals,
            **{name: None if np.isnan(end) else float(end) for name, end in ends.items()},
            "people": int(people.sum()) if people.notna().any() else None,
            "people_over": int(over.sum()) if people.notna().any() else None,
            **(self.railways.numbers if self.railways else {}),
        }

    @property
    def lines(self) -> list[str]:
        """What the log ends with."""
        return [*(self.basis.lines() if self.basis else ()), *count_lines(self.numbers)]

    @property
    def corrections(self) -> pd.DataFrame | None:
        """A row for each point of CORRECTIONS, with its `bldg_id` and `status`; else None."""
        return None

    @property
    def area(self) -> Areas | None:
        """The polygons of AREA."""
        return None

    @cached_property
    def area_counts(self) -> pd.DataFrame | None:
        """`by_area` with rows for the proximal space and the rest as well."""
        if self.area is None:
            return None
        building, receiver = np.unique(self.judged["building"], return_inverse=True)
        polygon = self.area.holding(self.scene.buildings.footprint[building])
        return self.area.counts(self.judged, polygon[receiver])

    @property
    def by_area(self) -> pd.DataFrame | None:
        """The counts for each `name` of AREA, which add up to the total; None without AREA."""
        return whole_areas(self.area_counts)

    @cached_property
    def railways(self) -> RailDwellings | None:
        """The dwellings beside RAILWAYS, with their `receivers` and `summary`; else None."""
        return None

    @property
    def metric_crs(self) -> Any:
        return self.buildings.crs

    @cached_property
    def _alternatives(self) -> Alternatives:
        return Alternatives(self.scene, self.evidence)

    @cached_property
    def heard(self) -> Hearing | Digest:
        if isinstance(self.propagated, Digest):
            return self.propagated
        return Hearing(self.scene, self.propagated, self._alternatives)

    @property
    def choice(self) -> Choice:
        """With the transfers at every facade, which only the library's `assess` keeps."""
        if isinstance(self.heard, Digest):
            raise TypeError("This result has kept no transfers. Use that of menteki.assess.")
        return self.heard.choice

    @property
    def candidates(self) -> Candidates:
        return self.choice.candidates

    @cached_property
    def rows(self) -> np.ndarray:
        """The homes that are counted, in the order of `receivers`."""
        rows = np.flatnonzero(self.heard.loudest.included)
        return rows[np.argsort(self.heard.homes.building[rows], kind="stable")]

    @property
    def points(self) -> Points:
        """Where each receiver stands, in the scene's CRS."""
        return self.heard.points.take(self.rows)

    @property
    def laeq(self) -> np.ndarray:
        """[receiver, period], dB."""
        return self.heard.loudest.laeq[self.rows]

    @cached_property
    def judged(self) -> pd.DataFrame:
        """For each receiver, the little that the counts need. Names are still numbers."""
        return pd.DataFrame(self._judge(self.heard.loudest, self.rows))

    def _judge(self, loudest: Loudest, rows: np.ndarray) -> dict[str, np.ndarray]:
        homes, loudest = self.heard.homes.take(rows), loudest.take(rows)
        area_type = self.buildings["area_type"].to_numpy("U2")[homes.building]
        return {
            "building": homes.building,
            "segment": loudest.segment,
            "section": self.scene.track.section[loudest.segment],
            "dwellings": homes.dwellings,
            "proximal": loudest.proximal,
            "lanes": loudest.lanes,
            **judge(loudest.laeq, area_type, loudest.lanes, loudest.proximal, self.settings),
        }

    def _rate_with(self, loudest: Loudest | None) -> float | None:
        """In percent, with the levels of another emission."""
        if loudest is None or not loudest.included.any():
            return None
        judged = self._judge(loudest, np.flatnonzero(loudest.included))
        dwellings = judged["dwellings"]
        return float(100 * dwellings[judged["result"] == 0].sum() / dwellings.sum())

    @cached_property
    def listed(self) -> np.ndarray:
        """The sections of the summary: those in the area, and any that a dwelling counts under."""
        track, inside = track_in_area(self.scene)
        return np.union1d(track.section[inside], self.judged["section"])

    @cached_property
    def counts(self) -> pd.DataFrame:
        """The summary without the interval."""
        network, (densities, overall) = self.scene.network, self.scene.land.section_densities()
        shown = self.listed
        section, proximal, result, dwellings = (
            self.judged[name].to_numpy() for name in ("section", "proximal", "result", "dwellings")
        )
        density = dict(zip(network.sections[shown], densities[shown]))
        return count_by_section(
            shown.searchsorted(section), proximal, result, dwellings, density, overall
        )

    @cached_property
    def summary(self) -> pd.DataFrame:
        counts, judged = self.counts, self.judged
        if self.interval is None:
            return without_interval(counts)
        cell = 2 * self.listed.searchsorted(judged["section"]) + ~judged["proximal"].to_numpy(bool)
        stakes = judged["dwellings"].to_numpy() * self.interval.at_stake
        stakes = with_totals(np.bincount(cell, stakes, 2 * len(self.listed)))
        low, high = self._true_rates.T
        return counts.assign(
            rate_low=np.minimum(low, counts["rate"]),
            rate_high=np.maximum(high, counts["rate"]),
            at_stake=pd.array(stakes.astype(int), "Int64"),
        )

    @cached_property
    def interval(self) -> Interval | None:
        """Of the true counts, so it lies around the calibrated levels even with CALIBRATE off."""
        stretches, shares = self._alternatives.stretches, self.heard.shares
        if stretches is None or shares is None:
            return None
        scene = replace(self.scene, emission=self._alternatives.calibrated or self.scene.emission)
        return draw_interval(
            self.evidence,
            scene,
            stretches,
            shares.take(self.rows),
            self.judged,
            self.runner.workers,
        )

    @cached_property
    def _true_rates(self) -> np.ndarray:
        dwellings = self.counts["dwellings"].to_numpy()
        return self.interval.rates(self.listed, dwellings) if self.interval else np.zeros((0, 2))

    @cached_property
    def basis(self) -> Basis | None:
        """None without a rate."""
        if (rate := self.totals["rate"]) is None:
            return None
        judged, scene, found = self.judged, self.scene, self.evidence.calibration
        dwellings = judged["dwellings"].to_numpy()

        def shares(names: Any, place: np.ndarray) -> dict[str, float]:
            return dict(
                zip(names, 100 * np.bincount(place, dwellings, len(names)) / dwellings.sum())
            )

        bases = level_basis(scene)
        own = bases[scene.track.emitter[judged["segment"]]]
        levels = tuple(shares(LEVEL_BASES, period) for period in own.T)
        homes = pd.Index(list(DWELLING_BASES)).get_indexer(self.buildings["basis"])
        unchecked = any(period["calculated"] for period in levels)
        quieter = map(self._rate_with, self.heard.quieter if unchecked else ())
        stakes = whole_sections(self.summary).set_index("section")["at_stake"].fillna(0).astype(int)
        return Basis(
            rate=rate,
            levels=levels,
            dwellings=shares(DWELLING_BASES, homes[judged["building"]]),
            calibration=found,
            calibrated_rate=self._rate_with(self.heard.calibrated),
            quieter_rates=tuple(one for one in quieter if one is not None),
            interval=tuple(self._true_rates[-1]) if self.interval else None,
            next_to_measure=stakes[stakes > 0].sort_values(ascending=False, kind="stable"),
        )

    @cached_property
    def people(self) -> pd.arrays.IntegerArray:
        """For each receiver; null where they are not known."""
        homes = self.heard.homes.take(self.rows)
        people, dwellings = (self.buildings[n].to_numpy() for n in ("people", "dwellings"))
        return _shared_out(people[homes.building], dwellings[homes.building], homes)

    def _of_building(self, name: str) -> np.ndarray:
        return self.buildings[name].to_numpy()[self.judged["building"]]

    @cached_property
    def _flags(self) -> np.ndarray:
        flags = self.heard.flags[self.rows]
        for name in ("estimated", "use_unknown"):
            flags |= flag(name, self._of_building(name).astype(bool))
        return flags | flag("on_road", self.heard.homes.on_road[self.rows])

    @cached_property
    def receivers(self) -> gpd.GeoDataFrame:
        judged, points = self.judged, self.points
        columns = {
            **{name: column[self.rows] for name, column in self.heard.table.items()},
            **{name: judged[name].to_numpy(copy=True) for name in judged if name != "section"},
            **{f"laeq_{period}": level for period, level in zip(PERIODS, self.laeq.T)},
            "result": result_names(judged["result"].to_numpy()),
            "p_over": self.interval.p_over.copy()
            if self.interval
            else np.full(len(judged), np.nan),
            "bldg_id": self.buildings["bldg_id"].array[judged["building"].to_numpy()],
            "area_type": self._of_building("area_type"),
            "people": self.people.copy(),
            "floor": self.heard.homes.floor[self.rows] + 1,
            "height": points.height,
            "flags": self._flags,
        }
        columns |= named(columns, self.scene)
        # The floors of a building mostly share a place, and a shape is dearer than all the fields.
        places, place = np.unique(points.xy @ np.array([1, 1j]), return_inverse=True)
        shapes = gpd.array.GeometryArray(shapely.points(places.real, places.imag), self.metric_crs)
        table = pd.DataFrame({n: columns[n] for n in FIELD_ORDER if n in columns}, copy=False)
        return gpd.GeoDataFrame(table, geometry=shapes.to_crs(self.input_buildings.crs)[place])

    @property
    def input_row(self) -> np.ndarray:
        """Of each receiver's building."""
        return self._of_building("input_row")

    @property
    def share_out_of_range(self) -> float:
        """The percentage of dwellings to which the method's formula does not properly apply."""
        return 100 * self.flagged(*OUT_OF_RANGE) / max(int(self.judged["dwellings"].sum()), 1)

    def flagged(self, *names: str) -> int:
        """The dwellings that have any of these flags."""
        return int(self.judged["dwellings"][self.with_flag(*names)].sum())

    def with_flag(self, *names: str) -> np.ndarray:
        """For each receiver, whether it has any of these flags."""
        return any_flag(self._flags, names)

    @cached_property
    def notes(self) -> Notes:
        return all_notes(self)

    @cached_property
    def register(self) -> Register:
        others, receiver = self.heard.other_sections, np.zeros(len(self.heard.homes), int)
        receiver[self.rows] = np.arange(len(self.rows))
        others = replace(others, home=receiver[others.home])
        return register_of(self.scene, self.judged["segment"].to_numpy(), others, self.listed)

    @cached_property
    def worst(self) -> pd.DataFrame:
        """The fields that `assessed` adds, indexed by position in the input."""
        return worst_by_building(self.receivers, self.input_row)

    @cached_property
    def assessed(self) -> gpd.GeoDataFrame:
        footprints = self.input_buildings.iloc[self.worst.index]
        footprints = footprints.rename(columns=names_beside(footprints.columns, self.worst.columns))
        return footprints.assign(**{name: self.worst[name].to_numpy() for name in self.worst})

    @cached_property
    def blocks(self) -> gpd.GeoDataFrame:
        table = band_table(self.scene, self.runner)
        table = table[table["section"].isin(self.scene.network.sections[self.listed])]
        table = gpd.GeoDataFrame(table.reset_index(drop=True), crs=self.metric_crs)
        return table.to_crs(self.input_buildings.crs)


def _shared_out(
    people: np.ndarray, of_dwellings: np.ndarray, homes: Homes
) -> pd.arrays.IntegerArray:
    """Each building's residents by dwellings, in whole numbers; null where they are not known."""
    opens, so_far = changes(homes.building), np.cumsum(homes.dwellings)
    so_far = so_far - (so_far - homes.dwellings)[opens][np.cumsum(opens) - 1]
    each = people.astype(float) / of_dwellings
    whole = np.floor(each * so_far + 0.5) - np.floor(each * (so_far - homes.dwellings) + 0.5)
    return pd.arrays.IntegerArray(np.nan_to_num(whole).astype(np.int64), np.isnan(whole))


def totals_of(summary: pd.DataFrame) -> dict[str, float | None]:
    row = total_rows(summary).loc["all"]
    counts: dict[str, float | None] = {name: int(row[name]) for name in ("dwellings", *RESULTS)}
    return {**counts, "rate": float(row["rate"]) if row["dwellings"] else None}
