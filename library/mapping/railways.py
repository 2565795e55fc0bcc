"""From the layer RAILWAYS to a scene of its own, with the town and the ground beside it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
import shapely

from ...assessment.flags import flag, flag_names
from ...assessment.geometry.plane import segment_lines
from ...assessment.geometry.terrain import Terrain
from ...assessment.propagation.transfers import Points
from ...assessment.railways.levels import Railways
from ...assessment.railways.power import with_power, with_trains
from ...assessment.settings import HEARING_RANGE, Settings
from ...assessment.town.scene import Scene, build_scene
from ...assessment.town.walls import Walls
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.layers.barriers import read_barriers
from ...inputs.layers.crs import metric_crs
from ...inputs.layers.geometry import LINES
from ...inputs.layers.layer import Layer
from ...inputs.layers.occupants import without_occupants
from ...inputs.layers.railways import read_railways
from ...inputs.layers.terrain.reading import read_terrain
from ...inputs.town import (
    NoBuildingNear,
    Town,
    checked_buildings,
    town_beside,
    without_buildings,
)

_GROUND_BEYOND = 150.0  # m further than the points, to which the terrain is read
_SAME_WALL = 0.1  # m


def railways_beside(
    layers: Layers, town: Town, roads: Scene, notes: Notes, runner: Runner
) -> Railways | None:
    """Everything is read a second time, so that nothing read for them can change a road's level."""
    if layers.railways is None or not len(layers.railways):
        notes.warn(Text("The railway layer has no features").operator_only())
        return None
    layer = Layer.checked(layers.railways, Text("Railways"), LINES, notes)
    lines = read_railways(layer, town.roads.crs, layers.chosen, notes, layers.terrain is not None)
    if lines is None:
        return None
    again, settings = Notes(), roads.settings
    buildings = checked_buildings(layers, again)
    own = _town(lines, layer, buildings, replace(layers, area=None), settings, again, HEARING_RANGE)
    if town.areas is not None and len(own.buildings):
        outside = town.areas.holding(np.asarray(own.buildings.geometry)) < 0
        own = replace(own, buildings=without_occupants(own.buildings, outside))
    _note_dwellings(own, notes)
    scene = _scene(layers, own, settings, notes, again, runner, HEARING_RANGE)
    scene = scene.with_walls(_with_walls_of(roads.walls, scene.walls))
    return Railways(with_trains(scene), own.buildings)


def railways_alone(
    layers: Layers, settings: Settings, notes: Notes, runner: Runner, farthest: float
) -> tuple[Town, Scene, Railways]:
    """The town beside them, their scene without any sound, and the railways."""
    if layers.railways is None:
        raise InputError(
            tr("Neither ROADS nor RAILWAYS was given. Choose a layer for one of them.")
        )
    for name in ("measurements", "blocks"):
        if getattr(layers, name) is not None:
            raise InputError(
                tr("{name} belongs to roads. Give ROADS too, or leave it out.", name=name.upper())
            )
    layer = Layer.checked(layers.railways, Text("Railways"), LINES, notes)
    buildings = checked_buildings(layers, notes)
    crs = metric_crs(buildings.crs, layer.shapes, layer.crs, layer.label, notes)
    lines = read_railways(layer, crs, layers.chosen, notes, layers.terrain is not None)
    if lines is None:
        raise InputError(
            tr(
                "{layer}: no line is a track in the open air. Give at least one, or ROADS.",
                layer=layer.label,
            )
        )
    town = _town(lines, layer, buildings, layers, settings, notes, farthest)
    scene = _scene(layers, town, settings, notes, notes, runner, farthest)
    return town, scene, Railways(with_trains(scene), town.buildings)


def without_roads(scene: Scene, points: Points) -> pd.DataFrame:
    """The fields that stand for the roads' where there are none."""
    inside = scene.buildings.index.query(shapely.points(points.xy), "within")[0]
    flags = flag("in_building", np.bincount(inside, minlength=len(points)) > 0)
    flags |= flag("no_road", np.array(True))
    empty = dict.fromkeys(("dist", "laeq_d", "laeq_n"), np.nan)
    return pd.DataFrame({"section": None, **empty, "flags": flag_names(flags)})


def _note_dwellings(town: Town, notes: Notes) -> None:
    """What the roads' notes cannot say of the dwellings that are counted beside the railways."""
    homes = town.buildings[town.buildings["dwellings"] > 0]
    footprints, tracks = np.asarray(homes.geometry), np.asarray(town.roads.geometry)
    notes.warn(
        Text(
            "Buildings that a track runs through, counted as homes beside the railway. Give "
            "stations their 'use'; if they are many, a layer is shifted"
        ).plainly("{count:,} buildings over or under a track were counted as homes beside it."),
        len(np.unique(shapely.STRtree(footprints).query(tracks, "intersects")[1])),
    )
    notes.warn(
        Text(
            "Buildings beside the railways that are far too large for the one dwelling they were "
            "given. Give them 'use' or 'dwellings', or give HOUSEHOLDS"
        ).plainly("{count:,} large buildings beside railways count as one dwelling each."),
        homes["use_unknown"].sum(),
    )


def _town(
    lines: pd.DataFrame,
    layer: Layer,
    buildings: Layer,
    layers: Layers,
    settings: Settings,
    notes: Notes,
    farthest: float,
) -> Town:
    try:
        return town_beside(lines, layer, buildings, layers, settings, notes, farthest)
    except NoBuildingNear:
        town = without_buildings(lines)
        return replace(town, buildings=town.buildings.assign(area_type=settings.area_type))


def _scene(
    layers: Layers,
    town: Town,
    settings: Settings,
    notes: Notes,
    about_others: Notes,
    runner: Runner,
    farthest: float,
) -> Scene:
    """Still silent. What is said of the other layers goes to `about_others`."""
    if not len(town.buildings):
        notes.warn(
            Text(
                "No building lies near the railways. Check that both cover the same place, and "
                "that each has the CRS it was drawn in"
            )
        )
    lines, barriers = with_power(town.roads, town.buildings[:0], settings, notes), None
    if layers.barriers is not None:
        field = layers.barrier_height_field
        barriers = read_barriers(layers.barriers, lines, HEARING_RANGE, field, about_others)
    terrain = _terrain(layers, town, max(settings.depth, farthest), notes, runner.stage(0, 0))
    settings = replace(settings, peaks=False, calibrate=False)
    return build_scene(lines, town.buildings, barriers, settings, runner, terrain)


def _terrain(
    layers: Layers, town: Town, depth: float, notes: Notes, runner: Runner
) -> Terrain | None:
    if layers.terrain is None:
        return None
    lines, footprints, said = town.roads, np.asarray(town.buildings.geometry), Notes()
    reach, shapes = lines["edge"].max() + depth + _GROUND_BEYOND, np.asarray(lines.geometry)
    terrain = read_terrain(layers.terrain, lines.crs, shapes, reach, said, runner, footprints)
    notes.warn(
        Text(
            "Railway lines on which TERRAIN has no height. They take the heights around them"
        ).plainly("The ground heights do not cover {count:,} railway lines."),
        sum(not terrain.known(shapely.get_coordinates(one)).all() for one in shapes),
    )
    for note in said if layers.roads is None else ():
        notes.repeat(note)
    return terrain


def _with_walls_of(roads: Walls, own: Walls) -> Walls:
    """The roads' walls and embankments screen a railway too, as do the barriers on their decks."""
    lining = (roads.segment >= 0) & ((roads.barrier < 0) | (roads.clearance > 0))
    roads = roads.take(lining)
    # Such a barrier is among the railways' walls as well, but stands on the ground there.
    carried = roads.take(roads.barrier >= 0)
    twice, _ = shapely.STRtree(segment_lines(carried.start, carried.end)).query(
        shapely.points((own.start + own.end) / 2), "dwithin", _SAME_WALL
    )
    own = own.take(~np.isin(np.arange(len(own)), twice) | (own.segment >= 0))
    nothing = np.full(len(roads), -1)
    return Walls.concat([own, replace(roads, segment=nothing, barrier=nothing)])
