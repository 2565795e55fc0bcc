"""Points that say what is true of the building at their place."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ...assessment.geometry.plane import grown_boxes
from ...common.messages import Text, tr
from ...common.notes import Notes
from ..given import Layers
from ..tables.findings import Findings
from ..tables.table import Table
from .buildings import SMALLEST_FLAT, read_buildings, uncorrected
from .crs import reprojected
from .geometry import POINTS, valid_polygons
from .layer import Layer
from .overlaps import shared_part
from .uses import stated_uses
from .zones import own_area_types

VALUES = ("use", "dwellings", "floors", "height", "area_type")
# How far outside a footprint a point still finds it, in m. Next year's outline may be a little
# off; but the neighbour of a building that has left the map must not be removed in its place.
_REACH, _REACH_TO_REMOVE, _REACH_OF_RECEIVER = 2.0, 1.0, 5.0
_AS_NEAR = 0.2  # m
_COPY = 0.01  # m
_LARGEST_SHED = 1000.0  # m²; a larger polygon without walls is a park or a yard
_LARGEST_FLAT = 1000.0  # m² of floor
_ALIKE = 0.5  # of the larger footprint
_MOST_NAMED = 10


@dataclass(frozen=True)
class Corrections:
    # Indexed by position in the building layer, with the columns of `uncorrected`. `receiver`
    # holds points in the CRS that the corrections were read in.
    by_building: pd.DataFrame
    # A row for each point, or None without a layer: `feature`, `bldg_id`, its fields, `status`,
    # `latitude` and `longitude`.
    listed: pd.DataFrame | None = None

    def of(self, rows: np.ndarray) -> pd.DataFrame:
        """A row for each of these positions in the building layer."""
        return self.by_building.reindex(rows)

    @property
    def of_homes(self) -> pd.DataFrame:
        """Those that bear on how households are shared."""
        return self.by_building[["kind", "dwellings", "floors", "height"]].dropna(how="all")

    def before_removals(self) -> Corrections:
        return replace(self, by_building=self.by_building.assign(remove=np.nan))


def read_corrections(buildings: Layer, layers: Layers, crs: CRS, notes: Notes) -> Corrections:
    """`crs` is metric. An empty layer is allowed: it is how a layer of corrections begins."""
    if layers.corrections is None or not len(layers.corrections):
        return Corrections(uncorrected(0))
    layer = Layer.checked(layers.corrections, Text("Corrections"), POINTS, notes)
    points, rows = shapely.get_parts(layer.shapes_in(crs), return_index=True)
    table = layer.table(rows, {}, notes)
    said = _statements(table, points)
    removes, receives = said["remove"].notna().to_numpy(), said["receiver"].notna().to_numpy()
    reach = np.select([removes, receives], [_REACH_TO_REMOVE, _REACH_OF_RECEIVER], _REACH)
    found, unsure = _buildings_at(points, reach, buildings, layers, crs)
    own = found.drop_duplicates("point").set_index("point").reindex(range(len(points)))

    lost, empty = own["row"].isna().to_numpy(), said.isna().all(axis=1).to_numpy()
    stated = said.iloc[found["point"]].set_axis(found["row"].to_numpy())
    by_building = _merged(stated)
    final = by_building.reindex(own["row"]).reset_index(drop=True)
    overruled = (said.notna() & (said != final))[list(VALUES)].any(axis=1).to_numpy() & ~lost
    different = _is_different(table, points, own, final, layers, crs) & ~lost
    status = {
        "gone": lost & removes,
        "no_building": lost & ~removes,
        "note_only": empty,
        "different": different,
        "unsure": unsure,
        "overruled": overruled,
    }
    _tell(table, status, said)
    listed = said[list(VALUES)].assign(
        remove=removes,
        receiver=receives,
        note=table.texts("note"),
        status=np.select(list(status.values()), list(status), "applied"),
    )
    earth = crs.geodetic_crs  # None for a local grid
    places = reprojected(points, crs, earth, layer.label) if earth else np.full(len(points), None)
    listed = listed.assign(latitude=shapely.get_y(places), longitude=shapely.get_x(places))
    listed.insert(0, "feature", table.frame.index)
    listed.insert(1, "bldg_id", own["bldg_id"])
    return Corrections(by_building, listed)


def _statements(table: Table, points: np.ndarray) -> pd.DataFrame:
    """Null where a point says nothing."""
    kind, use = stated_uses(table)
    remove, receiver = (table.booleans(name).astype(bool) for name in ("remove", "receiver"))
    problem = tr("a building that is gone has no receiver. Clear 'remove' or 'receiver'.")
    table.refuse("receiver", remove & receiver, problem)
    return pd.DataFrame(
        {
            "use": pd.Series(use, dtype=object),
            "kind": pd.Series(kind, dtype=object),
            "dwellings": table.numbers("dwellings", 0, 10_000, unit="戸", whole=True),
            "floors": table.numbers("floors", 1, 200, unit="階", whole=True),
            "height": table.numbers("height", 1, 1000, unit="m"),
            "area_type": pd.Series(own_area_types(table), dtype=object),
            "remove": np.where(remove, 1.0, np.nan),
            "receiver": np.where(receiver, points, None),
        }
    )


def _buildings_at(
    points: np.ndarray, reach: np.ndarray, buildings: Layer, layers: Layers, crs: CRS
) -> tuple[pd.DataFrame, np.ndarray]:
    """Each `point` with the `row` of its building and of any copy of it, in the points' order.

    Also whether another building is about as near to each point.
    """
    boxes = grown_boxes(shapely.bounds(points), reach + 1)
    boxes = reprojected(boxes, crs, buildings.crs, buildings.label)
    row, point = shapely.STRtree(boxes).query(buildings.shapes)
    shapes = reprojected(buildings.shapes[row], buildings.crs, crs, buildings.label)
    shapes = valid_polygons(shapes, buildings.label, Notes())
    distance = shapely.distance(shapes, points[point])
    near = distance <= reach[point]
    row, point, shapes, distance = row[near], point[near], shapes[near], distance[near]
    found = pd.DataFrame({"point": point, "row": row, "footprint": shapes, "distance": distance})
    if not len(found):
        return found.assign(bldg_id=None, floors=np.nan), np.zeros(len(points), dtype=bool)
    # Faults of these buildings are reported where the buildings themselves are read.
    read = read_buildings(buildings.table(row, layers.chosen, Findings()), shapes)
    found = found.assign(
        bldg_id=read["bldg_id"].to_numpy(object),
        floors=read["floors"].to_numpy(),
        open=~read["walls"].to_numpy(),
        area=shapely.area(shapes),
    )
    found = found[~found["open"] | (found["area"] <= _LARGEST_SHED)]
    found = found.sort_values(["point", "distance", "open", "area"])
    best = found.drop_duplicates("point").set_index("point").loc[found["point"]]
    apart = shapely.hausdorff_distance(found["footprint"].to_numpy(), best["footprint"].to_numpy())
    least = best["distance"].to_numpy()
    rival = (found["distance"] <= least + _AS_NEAR * (least > 0)) & ~found["open"] & (apart > _COPY)
    return found[apart <= _COPY], np.isin(np.arange(len(points)), found["point"][rival])


def _merged(stated: pd.DataFrame) -> pd.DataFrame:
    """A row for each building: the last value of each field, and all its receivers."""
    merged = stated.drop(columns="receiver").groupby(level=0).last()
    points = stated["receiver"].dropna().sort_index(kind="stable")
    which, rows = pd.factorize(points.index)
    receivers = shapely.multipoints(points.to_numpy(), indices=which) if len(rows) else []
    return merged.assign(receiver=pd.Series(receivers, rows, dtype=object))


def _is_different(
    table: Table,
    points: np.ndarray,
    own: pd.DataFrame,
    final: pd.DataFrame,
    layers: Layers,
    crs: CRS,
) -> np.ndarray:
    """Whether each point's building is hardly the one that it was made for."""
    footprints = np.where(own["footprint"].isna(), None, own["footprint"])
    area, then = shapely.area(footprints), table.numbers("bldg_area", 0, unit="m2")
    different = np.minimum(area, then) < _ALIKE * np.maximum(area, then)
    dwellings = final["dwellings"].where(final["dwellings"] > 0)
    each = (area * final["floors"].fillna(own["floors"]) / dwellings).to_numpy(float)
    different |= (each < SMALLEST_FLAT / 2) | (each > _LARGEST_FLAT)
    if (earlier := layers.earlier_buildings) is not None:
        before = np.asarray(earlier[earlier["corrected"].astype(bool)].geometry.to_crs(crs))
        point, old = shapely.STRtree(before).query_nearest(points, _REACH_OF_RECEIVER)
        now = shapely.distance(footprints[point], points[point])
        # A new point on the house next door lies well outside last year's corrected building.
        was_its = shapely.distance(before[old], points[point]) <= now + _AS_NEAR
        point, old = point[was_its], old[was_its]
        different[point[shared_part(before[old], footprints[point]) < _ALIKE]] = True
    return different


def _tell(table: Table, status: dict[str, np.ndarray], said: pd.DataFrame) -> None:
    def named(name: str) -> dict[str, object]:
        where = status[name]
        return {"layer": table.layer, "features": where.any() and _first_names(table, where)}

    problems = {
        "no_building": Text(
            "{layer}: points that find no building were not used: {features}. Move or delete them",
            **named("no_building"),
        ).plainly("Corrections that found no building, and were not used"),
        "gone": Text(
            "{layer}: points that remove a building find none: {features}. If it has left the "
            "map, delete them",
            **named("gone"),
        ).plainly("Corrections that remove a building that is no longer on the map"),
        "different": Text(
            "{layer}: points whose building is very different from the one that they describe: "
            "{features}. They were used; check whether it was rebuilt",
            **named("different"),
        ).plainly("Corrections applied to a building that may have been rebuilt"),
        "unsure": Text(
            "{layer}: points that are as near to another building: {features}. Move them inside "
            "the one that is meant",
            **named("unsure"),
        ).plainly("Corrections that could also be meant for a neighbouring building"),
        "overruled": Text(
            "{layer}: points that a later point on the same building overrules: {features}. "
            "Delete the one that is wrong",
            **named("overruled"),
        ).operator_only(),
    }
    for name, problem in problems.items():
        table.warn(problem, status[name])
    if said.isna().all(axis=None):
        table.notes.warn(
            Text(
                "{layer} changes nothing. Fill in 'use', 'dwellings', 'floors', 'height', "
                "'area_type', 'remove' or 'receiver'",
                layer=table.layer,
            ).operator_only()
        )
    used = ~(status["gone"] | status["no_building"] | status["note_only"])
    table.notes.add(
        Text("{layer}: points that were used", layer=table.layer).plainly(
            "Corrections by hand that were applied to the buildings"
        ),
        used.sum(),
    )


def _first_names(table: Table, where: np.ndarray) -> str:
    """The numbers of the first few features, each with the start of its note."""
    part = table.take(np.flatnonzero(where)[:_MOST_NAMED])
    names = [
        f"{feature} ({note[:30]})" if note else str(feature)
        for feature, note in zip(part.frame.index, part.texts("note"))
    ]
    return ", ".join(names + ["…"] * int(where.sum() > _MOST_NAMED))
