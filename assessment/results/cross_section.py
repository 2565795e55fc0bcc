"""What a vertical plane along a line cuts: ground, roads, railways, walls and buildings."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import shapely

from ..geometry.arrays import changes, expand, first_greatest, ramp, run_numbers, split_by
from ..geometry.plane import cross, dot, left_of, norm, segment_lines, segments_of
from ..roads.track import GIRDER
from ..settings import FLOOR_HEIGHT, RECEIVER_HEIGHT
from ..town.buildings import floor_receiver_height
from ..town.scene import Scene

_STATIONS = 2001  # at which the ground and the roads are traced
_WIDEST_EARTHWORK = 60.0  # m beyond a line's own edge that it may share with other carriageways
_SKY, _LOWEST_SKY = 10.0, 20.0  # m above the highest road or wall, and above the highest ground
_TALLEST_SHOWN = 60.0  # m; a tower would squeeze all else to the foot of the picture
_OFF_WALL = 0.05  # m


@dataclass(frozen=True)
class Paving:
    """One crossing of a road or a railway."""

    section: str
    distance: np.ndarray
    altitude: np.ndarray
    on_deck: bool
    is_railway: bool = False


@dataclass(frozen=True)
class Cut:
    """Distances run along the line. Altitudes are above the sea, or above the flat ground."""

    line: shapely.LineString
    distance: np.ndarray
    surface: np.ndarray  # at each distance: the ground with its earthworks
    pavings: list[Paving]
    walls: pd.DataFrame  # distance, bottom, top
    buildings: pd.DataFrame  # start, end, bottom, top, floors

    def xy(self, distance: np.ndarray) -> np.ndarray:
        return _along(self.line, distance)

    def top(self, above_ground: float | None = None) -> float:
        """Up to which altitude the section reaches."""
        ground = self.surface.max()
        if above_ground is not None:
            return ground + above_ground
        built = [*(paving.altitude.max() for paving in self.pavings), *self.walls["top"]]
        roofs = np.minimum(self.buildings["top"] + FLOOR_HEIGHT, ground + _TALLEST_SHOWN)
        return max(ground + _LOWEST_SKY, *(altitude + _SKY for altitude in built), *roofs, ground)

    def in_open_air(self, distance: np.ndarray, altitude: np.ndarray) -> np.ndarray:
        free = altitude > np.interp(distance, self.distance, self.surface)
        for house in self.buildings.itertuples():
            free &= (distance < house.start) | (distance > house.end) | (altitude > house.top)
        for deck in (paving for paving in self.pavings if paving.on_deck):
            below = np.interp(distance, deck.distance, deck.altitude, np.nan, np.nan) - altitude
            free &= ~((below >= 0) & (below <= GIRDER))
        return free


def cut_along(scene: Scene, line: shapely.LineString) -> Cut:
    distance = np.linspace(0, line.length, _STATIONS)
    surface, pavings = _roads(scene, distance, _along(line, distance))
    return Cut(line, distance, surface, pavings, _walls(scene, line), _buildings(scene, line))


def with_railways(cut: Cut, railways: Scene, has_roads: bool) -> Cut:
    """With their earthworks, decks and walls, and the buildings that were read for them."""
    own = cut_along(railways, cut.line)
    own = replace(own, pavings=[replace(paving, is_railway=True) for paving in own.pavings])
    if not has_roads:
        return own
    earthwork = own.surface - _ground(railways, own.xy(own.distance))
    surface = np.select(
        [earthwork < -0.01, earthwork > 0.01],
        [np.minimum(own.surface, cut.surface), np.maximum(own.surface, cut.surface)],
        cut.surface,
    )
    walls = pd.concat([cut.walls, own.walls]).round(2).drop_duplicates()
    buildings = pd.concat([cut.buildings, own.buildings]).drop_duplicates(["start", "end"])
    buildings = buildings.sort_values("start", ignore_index=True)
    return Cut(cut.line, cut.distance, surface, cut.pavings + own.pavings, walls, buildings)


def grid_places(scene: Scene, cut: Cut, cell_size: float, top: float) -> pd.DataFrame:
    """The open air in columns, each with the usual height of a receiver among its heights."""
    distance = (np.arange(np.floor(cut.line.length / cell_size + 1e-6) + 1) * cell_size).round(3)
    ground = _ground(scene, cut.xy(distance))
    floor = np.interp(distance, cut.distance, cut.surface)
    first = np.ceil((floor - ground - RECEIVER_HEIGHT) / cell_size)
    last = np.floor((top - ground - RECEIVER_HEIGHT) / cell_size)
    column, row = expand(np.maximum(last - first + 1, 0).astype(int))
    height = RECEIVER_HEIGHT + (first[column] + row) * cell_size
    return _places(scene, cut, distance[column], height)


def facade_places(scene: Scene, cut: Cut) -> pd.DataFrame:
    """Before both walls of each building, on every floor; with `building` and `floor`."""
    houses = cut.buildings
    building, floor = (np.tile(column, 2) for column in expand(houses["floors"].to_numpy(int)))
    side = np.repeat([0, 1], len(building) // 2)
    walls = houses[["start", "end"]].to_numpy(float) + np.array([-_OFF_WALL, _OFF_WALL])
    distance, bottom = walls[building, side], houses["bottom"].to_numpy(float)[building]
    height = floor_receiver_height(floor, bottom - _ground(scene, cut.xy(distance)))
    places = _places(scene, cut, distance, height)
    places = places.assign(building=building[places.index], floor=floor[places.index])
    return places[places["distance"].between(0, cut.line.length)]


def _places(scene: Scene, cut: Cut, distance: np.ndarray, height: np.ndarray) -> pd.DataFrame:
    """Those in the open air, indexed by their position among all."""
    distinct, which = np.unique(distance, return_inverse=True)
    xy = cut.xy(distinct)
    altitude = _ground(scene, xy)[which] + height
    columns = {"distance": distance, "height": height.round(3), "altitude": altitude.round(3)}
    places = pd.DataFrame({**columns, "x": xy[which, 0], "y": xy[which, 1]})
    return places[cut.in_open_air(distance, altitude)]


def _along(line: shapely.LineString, distance: np.ndarray) -> np.ndarray:
    return shapely.get_coordinates(shapely.line_interpolate_point(line, np.maximum(distance, 0)))


def _ground(scene: Scene, xy: np.ndarray) -> np.ndarray:
    return scene.terrain.height(xy) if scene.terrain else np.zeros(len(xy))


def _roads(scene: Scene, distance: np.ndarray, xy: np.ndarray) -> tuple[np.ndarray, list[Paving]]:
    track, surface = scene.track, _ground(scene, xy)
    reach = track.half_width + _WIDEST_EARTHWORK * (track.height != 0)
    segment, station = shapely.STRtree(shapely.points(xy)).query(track.lines(), "dwithin", reach)
    if not len(segment):
        return surface, []
    order = np.lexsort((station, track.road[segment]))
    segment, station = segment[order], station[order]
    offset, direction = xy[station] - track.start[segment], track.direction[segment]
    along, across = dot(offset, direction), cross(direction, offset)
    beyond = along - np.clip(along, 0, track.length[segment])
    away = np.hypot(across, beyond)
    nearest = first_greatest(run_numbers(track.road[segment], station), -away)
    ends = np.isnan(track.turn[segment, (beyond > 0).astype(int)]) & (np.abs(beyond) > 0.01)
    nearest = nearest[~ends[nearest]]
    if not len(nearest):
        return surface, []
    segment, station, along, across, beyond, away = (
        column[nearest] for column in (segment, station, along, across, beyond, away)
    )
    own = track.take(segment)
    level = track.surface_at(segment, own.measure + along - beyond)

    sunken, slope = own.height < 0, own.half_width - own.paved
    shoulder = np.where(across > 0, *own.shoulder.T)
    edge = np.where(own.height == 0, own.paved, np.where(sunken, shoulder, shoulder + slope))
    outward = left_of(own.direction) * (np.sign(across) * (edge - away))[:, None]
    beside = _ground(scene, xy[station] + outward)
    shaped = beside + (level - beside) * ramp((edge - away) / np.maximum(slope, 1e-6), 0, 1)
    earthwork = (away < edge) & ~own.on_deck
    # A cutting goes through whatever crosses it, and that is left as a bridge.
    for rows, extreme in ((earthwork & ~sunken, np.fmax), (earthwork & sunken, np.fmin)):
        found = np.full(len(xy), np.nan)
        extreme.at(found, station[rows], shaped[rows])
        surface = np.where(np.isnan(found), surface, found)

    paved = np.flatnonzero(away <= own.paved)
    runs = changes(own.road[paved], own.on_deck[paved], station[paved] - np.arange(len(paved)))
    return surface, [
        Paving(
            str(scene.network.sections[own.section[rows[0]]]),
            distance[station[rows]],
            level[rows],
            bool(own.on_deck[rows[0]]),
        )
        for rows in (paved[run] for run in (split_by(np.cumsum(runs)) if len(paved) else ()))
    ]


def _legs(line: shapely.LineString) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Straight legs with their starts and the distances to those, as a line may cross itself."""
    start, end, _ = segments_of(np.array([line]))
    length = norm(end - start)
    return segment_lines(start, end), start, np.cumsum(length) - length


def _walls(scene: Scene, line: shapely.LineString) -> pd.DataFrame:
    (legs, start, before), index = _legs(line), scene.walls.index
    leg, wall = index.query(legs, "intersects")
    leg, wall = leg[~scene.walls.wedge[wall]], wall[~scene.walls.wedge[wall]]
    met = shapely.intersection(legs[leg], index.geometries[wall])
    xy, pair = shapely.get_coordinates(met, return_index=True)
    leg, walls = leg[pair], scene.walls.take(wall[pair])
    share = norm(xy - walls.start) / norm(walls.end - walls.start)
    top = walls.top[:, 0] * (1 - share) + walls.top[:, 1] * share
    distance = before[leg] + norm(xy - start[leg])
    return pd.DataFrame({"distance": distance, "bottom": top - walls.height, "top": top})


def _buildings(scene: Scene, line: shapely.LineString) -> pd.DataFrame:
    (legs, start, before), houses = _legs(line), scene.buildings
    leg, house = houses.index.query(legs, "intersects")
    inside = shapely.intersection(legs[leg], houses.footprint[house])
    pieces, pair = shapely.get_parts(inside, return_index=True)
    long = shapely.length(pieces) > 0
    pieces, leg, house = pieces[long], leg[pair[long]], house[pair[long]]
    near = before[leg] + shapely.distance(pieces, shapely.points(start[leg]))
    found = pd.DataFrame({"house": house, "start": near, "end": near + shapely.length(pieces)})
    found = found.sort_values(["house", "start"])
    # A building in which the line bends is still one.
    opens = (found["house"].diff() != 0) | (found["start"] - found["end"].shift() > 1e-6)
    found = found.groupby(opens.cumsum()).agg({"house": "first", "start": "min", "end": "max"})
    met = houses.take(found.pop("house").to_numpy(int))
    found = found.assign(bottom=met.top - met.height, top=met.top, floors=met.floors)
    return found.sort_values("start", ignore_index=True)
