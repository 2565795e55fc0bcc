"""The town as the calculation sees it, and how it is cut into parts."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import shapely

from ...acoustics.emission import Edition
from ...common.caching import cached
from ...common.runner import Runner
from ..geometry.arrays import changes
from ..geometry.plane import grown_boxes
from ..geometry.terrain import Terrain
from ..roads.chords import Chords, chords_of
from ..roads.emission import Emission, traffic_emission
from ..roads.microphones import Microphones, measuring_points, setting_groups
from ..roads.network import Network, build_network
from ..roads.sources import Sources
from ..roads.track import Track, lay_track, survey_roads
from ..roads.works import after_works
from ..settings import Settings
from .blocks import Land, survey_land
from .buildings import Buildings
from .obstacles.reflectors import Reflectors
from .obstacles.roadside import Roadside
from .walls import Walls, find_walls

_BESIDE_WALL = 20.0  # m from a road's edge


@dataclass(frozen=True)
class Scene:
    settings: Settings
    edition: Edition
    network: Network
    segment_index: shapely.STRtree
    track: Track
    emission: Emission
    points: Microphones  # where levels were measured
    set_by: np.ndarray  # for each emitter and period: the group of points that speaks for it
    walls: Walls
    chords: Chords
    land: Land
    buildings: Buildings
    roadside: Roadside
    terrain: Terrain | None
    area: shapely.Geometry | None = None  # AREA, if one was given

    @property
    def sources(self) -> Sources:
        return self.emission.sources

    @cached
    def reflectors(self) -> Reflectors:
        return Reflectors(self.buildings, self.walls, self.track)

    def with_traffic(self, roads: pd.DataFrame) -> Scene:
        """With another table for the same lines, and its emission as if nothing were measured."""
        emission = traffic_emission(roads, self.track, self.edition)
        return replace(self, network=replace(self.network, roads=roads), emission=emission)

    def after_works(self, roads: pd.DataFrame) -> Scene:
        """With other pavements or speeds, and its own emission changed by the difference."""
        emission = after_works(self.emission, self.network.roads, roads, self.track, self.edition)
        return replace(self, network=replace(self.network, roads=roads), emission=emission)

    def with_walls(self, walls: Walls) -> Scene:
        return replace(self, walls=walls, chords=_chords(self.track, walls))

    def within(self, boxes: np.ndarray) -> Scene:
        """With only the buildings that reach into these rectangles."""
        return replace(self, buildings=self.buildings.within(boxes))

    def segments_near(self, shapes: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of shape and segment whose edge may be within `reach`; a superset, sorted."""
        boxes = grown_boxes(shapely.bounds(shapes), reach)
        shape, segment = self.segment_index.query(boxes)
        order = np.lexsort((segment, shape))
        return shape[order], segment[order]


def build_scene(
    roads: pd.DataFrame,
    buildings: pd.DataFrame,
    barriers: pd.DataFrame | None,
    settings: Settings,
    runner: Runner,
    terrain: Terrain | None = None,
    edition: Edition | None = None,
    survey_land: Callable[..., Land] = survey_land,
) -> Scene:
    """From validated tables in one metric CRS. Its emission is that of the traffic alone."""
    houses, edition = Buildings.from_table(buildings, terrain), edition or settings.edition
    network = build_network(roads, houses.footprint, settings)
    survey = survey_roads(network)
    points = measuring_points(roads, network, survey)
    set_by = setting_groups(
        network, survey, points, survey.stations.measure + survey.stations.length / 2
    )
    track = lay_track(network, survey, set_by, terrain)
    runner.report(0.1)
    houses = houses.crossed_by(track.lines())
    walls, segments = find_walls(track, barriers, terrain), network.segments
    middle = (track.measure + track.length / 2)[changes(track.emitter)]
    return Scene(
        settings=settings,
        edition=edition,
        network=network,
        segment_index=shapely.STRtree(
            grown_boxes(shapely.bounds(segments.lines()), segments.half_width)
        ),
        track=track,
        emission=traffic_emission(network.roads, track, edition),
        points=points,
        set_by=setting_groups(network, survey, points, middle),
        walls=walls,
        chords=_chords(track, walls),
        land=survey_land(network, houses, settings, runner.stage(0.1, 1)),
        buildings=houses,
        roadside=Roadside(track, houses),
        terrain=terrain,
    )


def _chords(track: Track, walls: Walls) -> Chords:
    beside = walls.index.query(track.lines(), "dwithin", track.half_width + _BESIDE_WALL)[0]
    return chords_of(track, np.bincount(beside, minlength=len(track)) > 0)
