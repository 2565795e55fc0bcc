"""The power of the trains, from one train's level at a stated distance.

The level is taken as measured beside the line as it is built, so its own viaduct, earthwork and
wall are in it already. Barriers, buildings and terrain are not, and come on top.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
import shapely

from ...acoustics.decibels import to_energy, to_level
from ...acoustics.railway import peak_level
from ...acoustics.spreading import endless_spreading
from ...common.messages import Text
from ...common.notes import Notes
from ...common.runner import Runner
from ..geometry.arrays import group_sum, split_by
from ..geometry.plane import norm
from ..propagation.propagate import propagate
from ..propagation.transfers import SPREADING, Points
from ..roads.emission import by_period
from ..roads.network import LABELS, kinds
from ..settings import HEARING_RANGE, RECEIVER_HEIGHT, Settings
from ..town.scene import Scene, build_scene
from .kinds import RAIL_HOURS

_OF_THE_TRAINS = ["geometry", "microphones", "kind", "trains_d", "trains_n", "lae", "lmp"]
_HALF_LENGTH = (
    200.0,
    5000.0,
)  # m, at least and at most, of the straight line on which a cross-section is tried
_APART = 3 * HEARING_RANGE
_ONE_RAILWAY = 10.0  # m; lines without a name are one railway if they come twice this near
_TELLING = 3.0  # dB of screening


def with_power(
    lines: pd.DataFrame, no_buildings: pd.DataFrame, settings: Settings, notes: Notes
) -> pd.DataFrame:
    """Adds `exposure`, one train's energy for each metre of line (pW·s/m), and `peak_power`,
    that of `acoustics.railway` as 10^(L / 10): 0 without trains, and NaN where it is not known."""
    distance, length = lines["ref_dist"].to_numpy(float), lines["train_len"].to_numpy(float)
    slant = np.hypot(distance, lines["road_h"].to_numpy() - RECEIVER_HEIGHT)
    used, in_open = by_period(lines, "trains").sum(axis=1) > 0, endless_spreading(slant)
    railway = _railways(lines)
    own = in_open * _passed_at_reference(lines, railway, no_buildings, settings)
    usual = _prevailing(lines, railway, own)
    gain = np.where(to_level(usual / own) > _TELLING, usual, own)
    _note_screening(to_level(in_open / gain)[used], to_level(gain / own)[used], notes)
    peak = lines["lmp"].to_numpy(float) - peak_level(0, slant, length) + to_level(in_open / gain)
    return lines.assign(
        exposure=to_energy(lines["lae"]) / gain * used,
        peak_power=np.where(used, 10 ** (peak / 10), 0.0),
    )


def with_trains(scene: Scene) -> Scene:
    """A scene of railway lines, whose sources have the trains' power in the railways' periods."""
    lines, seconds = scene.network.roads, 3600 * np.array(list(RAIL_HOURS.values()))
    power = lines["exposure"].to_numpy()[:, None] * by_period(lines, "trains") / seconds
    sources = scene.sources.with_power(power[scene.sources.line])
    return replace(scene, emission=replace(scene.emission, sources=sources))


def _railways(lines: pd.DataFrame) -> np.ndarray:
    """A number that lines share if they have one name, or have none and run into each other."""
    shapes, place = np.asarray(lines["geometry"]), np.full(len(lines), -1)
    if len(unnamed := np.flatnonzero(lines["name"].isna())):
        strips = shapely.union_all(shapely.buffer(shapes[unnamed], _ONE_RAILWAY, quad_segs=1))
        tree = shapely.STRtree(shapely.get_parts(strips))
        line, strip = tree.query(shapes[unnamed], "intersects")
        place[unnamed[line]] = strip
    return kinds(pd.DataFrame(lines[["section"]]).assign(place=place))


def _passed_at_reference(
    lines: pd.DataFrame, railway: np.ndarray, no_buildings: pd.DataFrame, settings: Settings
) -> np.ndarray:
    """The share of each line's sound that reaches `ref_dist`, were its whole railway built like
    it, straight and on flat ground. Behind a wall the far parts count, so the length matters."""
    bounds = pd.DataFrame(shapely.bounds(np.asarray(lines["geometry"]))).groupby(railway)
    low, high = (bounds.transform(end).to_numpy() for end in ("min", "max"))
    half = np.clip(norm(high[:, 2:] - low[:, :2]) / 2, *_HALF_LENGTH).round(-2)
    shape = lines.drop(columns=[*LABELS, *_OF_THE_TRAINS, "train_len"], errors="ignore")
    shape = kinds(pd.DataFrame(shape).assign(half=half))
    first = np.unique(shape, return_index=True)[1]
    tried, y = pd.DataFrame(lines).iloc[first], _APART * np.arange(len(first))
    straight = [shapely.LineString([(-x, at), (x, at)]) for x, at in zip(half[first], y)]
    settings = replace(settings, method="none", peaks=False, coefficients=None)
    scene = build_scene(tried.assign(geometry=straight), no_buildings, None, settings, Runner())
    xy = np.column_stack([0 * y, y + tried["ref_dist"].to_numpy()])
    transfers = propagate(scene, Points(xy, np.full(len(y), RECEIVER_HEIGHT)), False, np.inf)
    in_open = to_energy(transfers.table(scene.sources)[SPREADING])
    heard, in_open = (
        group_sum(transfers.point, one, len(y)) for one in (transfers.gains(scene.sources), in_open)
    )
    return (heard / in_open)[shape]


def _prevailing(lines: pd.DataFrame, railway: np.ndarray, gain: np.ndarray) -> np.ndarray:
    """The median gain, by length, among the lines of one railway that state the same level.

    One level for a whole railway was hardly measured behind its one short wall, and the trains
    are no louder there.
    """
    stated = kinds(pd.DataFrame(lines[["lae", "ref_dist"]]).assign(railway=railway))
    median, length = np.empty(len(lines)), shapely.length(np.asarray(lines["geometry"]))
    for rows in split_by(stated):
        rows = rows[np.argsort(-gain[rows])]
        so_far = np.cumsum(length[rows])
        median[rows] = gain[rows[so_far.searchsorted(so_far[-1] / 2 - 0.01)]]
    return median


def _note_screening(screened: np.ndarray, quieter: np.ndarray, notes: Notes) -> None:
    notes.warn(
        Text(
            "Railway lines whose level was taken as measured behind their own wall, deck or "
            "earthwork, so places that look onto the track are up to {most:.0f} dB louder for it. "
            "If the level is that of an open track, give the wall as BARRIERS, or state the level "
            "beside the line as it is built",
            most=screened.max(initial=0),
        ).plainly(
            "The level of {count:,} railway lines was taken as measured behind their own wall, "
            "deck or earthwork, which screens up to {most:.0f} dB."
        ),
        (screened > _TELLING).sum(),
    )
    notes.warn(
        Text(
            "Railway lines that state the same level as the greater, more open part of their "
            "railway. They got its power, and so are up to {most:.0f} dB under that level at "
            "'ref_dist'. If one was measured by itself, give it its own level",
            most=quieter.max(initial=0),
        ).plainly("{count:,} screened railway lines took the power of their open parts."),
        (quieter > _TELLING).sum(),
    )
