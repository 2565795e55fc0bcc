"""The whole assessment: from a scene to receivers, results and counts."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..common.labels import count_lines
from ..common.messages import Text
from ..common.names import names_beside
from ..common.notes import Notes
from ..common.runner import Runner
from .dwellings.receivers import place_receivers
from .flags import OUT_OF_RANGE, flag
from .limits import RESULTS, exceeds, limits, result_names
from .propagation.parts import in_parts
from .results.point_table import in_field_order, with_names
from .results.summary import summarize, worst_by_building
from .settings import Settings
from .town.bands import band_table
from .town.buildings import Buildings
from .town.scene import Scene


@dataclass(frozen=True)
class Assessment:
    """The layers are in the buildings' CRS. Those not needed for the counts are made on demand."""

    receivers: gpd.GeoDataFrame
    summary: pd.DataFrame
    notes: Notes
    scene: Scene = field(repr=False)
    metric_crs: Any = field(repr=False)  # of the scene
    input_buildings: gpd.GeoDataFrame = field(repr=False)
    input_row: np.ndarray = field(repr=False)  # of each receiver's building
    runner: Runner = field(repr=False)

    @property
    def settings(self) -> Settings:
        return self.scene.settings

    @property
    def totals(self) -> dict[str, float | None]:
        """`dwellings`, the four result classes and `rate` for the whole area."""
        return totals_of(self.summary)

    numbers = totals

    @property
    def lines(self) -> list[str]:
        """What the log ends with."""
        return count_lines(self.totals)

    @property
    def share_out_of_range(self) -> float:
        """The percentage of dwellings to which the method's formula does not properly apply."""
        return 100 * _out_of_range(self.receivers) / max(int(self.receivers["dwellings"].sum()), 1)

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
        table = gpd.GeoDataFrame(band_table(self.scene, self.runner), crs=self.metric_crs)
        return table.to_crs(self.receivers.crs)


def find_receivers(scene: Scene, buildings: pd.DataFrame, runner: Runner) -> pd.DataFrame:
    """Receivers with levels, limits and results; `building` is the row in `buildings`."""
    homes = scene.buildings.take(scene.buildings.dwellings > 0)
    parts = in_parts(_place, scene, homes, shapely.bounds(homes.footprint), runner)
    found = [part for _, part in parts] or [place_receivers(scene, homes)]
    receivers = pd.concat([part for part in found if len(part)] or found[:1])
    receivers = receivers.sort_values(["building", "floor", "dist"], ignore_index=True)

    building = receivers["building"].to_numpy()
    receivers["flags"] |= flag("estimated", buildings["estimated"].to_numpy(bool)[building])
    receivers = with_names(receivers, scene).assign(
        bldg_id=buildings["bldg_id"].array[building],
        area_type=buildings["area_type"].to_numpy(object)[building],
    )
    return judge(receivers, scene.settings)


def totals_of(summary: pd.DataFrame) -> dict[str, float | None]:
    row = summary.iloc[-1]
    counts: dict[str, float | None] = {name: int(row[name]) for name in ("dwellings", *RESULTS)}
    return {**counts, "rate": float(row["rate"]) if row["dwellings"] else None}


def _out_of_range(receivers: pd.DataFrame) -> int:
    flagged = receivers["flags"].astype(str).str.contains("|".join(OUT_OF_RANGE))
    return int(receivers["dwellings"][flagged].sum())


def _place(part: tuple[Scene, Buildings]) -> pd.DataFrame:
    return place_receivers(*part)


def judge(receivers: pd.DataFrame, settings: Settings) -> pd.DataFrame:
    """With `limit_d`, `limit_n` and `result`, from levels, `area_type`, `lanes` and `proximal`."""
    limit = limits(
        receivers["area_type"].to_numpy(object),
        receivers["lanes"].to_numpy(),
        receivers["proximal"].to_numpy(bool),
        settings.standard,
    )
    over = exceeds(receivers[["laeq_d", "laeq_n"]].to_numpy(float), limit, settings.round)
    return receivers.assign(limit_d=limit[:, 0], limit_n=limit[:, 1], result=result_names(over))


def assess_scene(
    scene: Scene,
    buildings: gpd.GeoDataFrame,
    input_buildings: gpd.GeoDataFrame,
    notes: Notes,
    runner: Runner,
) -> Assessment:
    """`buildings` is the validated table; its `input_row` points into `input_buildings`."""
    found = find_receivers(scene, buildings, runner)
    building = found["building"].to_numpy()
    receivers = gpd.GeoDataFrame(
        in_field_order(found),
        geometry=shapely.points(found[["x", "y"]].to_numpy(float)),
        crs=buildings.crs,
    ).to_crs(input_buildings.crs)

    notes.add(
        Text("Dwellings not counted: in the part of an assessed building that lies beyond DEPTH"),
        scene.buildings.dwellings[np.unique(building)].sum() - found["dwellings"].sum(),
    )
    if not len(found):
        notes.warn(Text("No dwelling lies within DEPTH of a road, so there is nothing to count"))
    if outside := _out_of_range(found):
        notes.warn(
            Text(
                "{share:.1f} % of the dwellings lie outside the range of the method {method} "
                "(see their flags). The method path covers them",
                share=100 * outside / found["dwellings"].sum(),
                method=scene.settings.method,
            ),
            outside,
        )
    by_section, overall = scene.land.section_densities()
    summary = summarize(receivers, dict(zip(scene.network.sections, by_section)), overall)
    return Assessment(
        receivers=receivers,
        summary=summary,
        notes=notes,
        scene=scene,
        metric_crs=buildings.crs,
        input_buildings=input_buildings,
        input_row=buildings["input_row"].to_numpy()[building],
        runner=runner.stage(1, 1),
    )
