"""From paths to transfers: the losses along each ray, summed for each point and source."""

from __future__ import annotations

from dataclasses import replace
from functools import reduce

import numpy as np

from ...acoustics.air import air_loss
from ...acoustics.decibels import NEPERS
from ..flags import flag
from ..geometry.arrays import changes, run_numbers
from ..roads.emission import edge_spreading
from ..town.scene import Scene
from .methods import METHODS, Attenuation
from .paths import Paths, paths_to
from .reflections.gains import reflected_gain
from .screens.edges import passed_over
from .screens.land import Profiles, passed_over_ground
from .screens.structures import structure_edges
from .transfers import SPREADING, Pairs, Points, Transfers

_ITEMISED_WITHIN = 100.0  # m; beyond this and the depth, a road counts for no dwelling


def propagate(
    scene: Scene, points: Points, repaving: bool = False, itemised_within: float = _ITEMISED_WITHIN
) -> Transfers:
    """With `repaving`, also what is needed to change a road's pavement afterwards.

    Roads within the depth or `itemised_within` metres have their terms and a pair of their own.
    """
    reach = np.inf if scene.settings.peaks else max(scene.settings.depth, itemised_within)
    found = [_transfers(paths, repaving, reach) for paths in paths_to(scene, points)]
    return Transfers.joined([Transfers.none(0, scene.sources), *found], len(points))


def pavements(scene: Scene, repaving: bool) -> np.ndarray:
    """[pavement, source]: whether it is porous as it is, and with `repaving` as it might be."""
    porous = scene.sources.porous
    return np.stack([porous, ~porous]) if repaving else porous[None]


def screens_of(paths: Paths, porous: np.ndarray) -> dict[str, np.ndarray]:
    """The share of the energy that each kind of screen alone lets pass: [pavement, floor, ray]."""
    scene, porous = paths.scene, porous.take(paths.rays.source, axis=1)
    profiles = Profiles(paths, scene.terrain) if scene.terrain else None
    found = {"dl_bar": passed_over(paths.ear, structure_edges(paths), porous, paths.lane_gain)}
    if profiles:
        found["dl_terr"] = passed_over(paths.ear, profiles.crests(), porous, paths.lane_gain)
    if scene.settings.ground != "paved":
        found["dl_grnd"] = passed_over_ground(paths, scene.settings.ground, profiles)[None]
    return {term: passed for term, passed in found.items() if passed is not None}


def passed_after(
    paths: Paths, attenuation: Attenuation, screens: dict[str, np.ndarray]
) -> dict[str, np.ndarray]:
    """The share of the energy that is left after each term that acts: [pavement, floor, ray].

    Of the buildings, the edges and the ground, the greatest single loss stands on each ray.
    """
    scene, rays = paths.scene, paths.rays
    passed = attenuation.passed(None)[None]
    after, least = {"dl_bldg": passed}, None
    for term, screen in screens.items():
        least = screen if least is None else np.minimum(least, screen)
        after[term] = passed = np.stack([attenuation.passed(cap) for cap in least])
    if scene.settings.air:
        slant = np.sqrt(rays.distance**2 + (paths.ear - rays.surface - rays.lift) ** 2)
        after["dl_air"] = passed * np.exp(air_loss(slant) * NEPERS).astype(np.float32)
    return after


def _transfers(paths: Paths, repaving: bool, reach: float) -> Transfers:
    scene, rays, exposure = paths.scene, paths.rays, paths.exposure
    attenuation = METHODS[scene.settings.method].attenuate(paths)
    porous = pavements(scene, repaving)
    screens = screens_of(paths, porous)
    after = passed_after(paths, attenuation, screens)
    is_far = (exposure.distance > reach) & (exposure.nearest <= scene.settings.depth)
    opens = ~is_far | changes(is_far)
    row = (np.cumsum(opens) - 1).take(rays.row)
    first = np.flatnonzero(changes(row, rays.source))
    gain = np.add.reduceat(paths.gain * list(after.values())[-1], first, axis=-1)
    if scene.settings.reflections:
        land = [screens[term] for term in ("dl_terr", "dl_grnd") if term in screens]
        gain = gain + reflected_gain(
            paths, attenuation, reduce(np.minimum, land) if land else None, porous, first
        )
    # NaN would pass for silence, and silence meets every limit.
    if not np.isfinite(gain).all():
        raise ArithmeticError("A level could not be calculated. Please report this with the data.")

    point = paths.point.take(exposure.spot[opens], axis=1)
    floor, own = np.nonzero(point >= 0)
    pairs = _pairs(paths, opens, is_far, np.bincount(row[first])).take(own)

    def of_pairs(values: np.ndarray | float, kind: str) -> np.ndarray:
        return np.broadcast_to(values, (len(point), len(opens)))[:, opens][floor, own].astype(kind)

    details = {name: of_pairs(values, "f4") for name, values in attenuation.details.items()}
    flags = pairs.flags | of_pairs(attenuation.flags, "i4") * pairs.itemised
    pairs = replace(pairs, point=point[floor, own].astype("i4"), flags=flags, **details)

    present, near = (point >= 0).take(row[first], axis=1), ~is_far.take(rays.row)
    terms = _terms(paths, after, np.flatnonzero(near), gain[..., near[first]])
    terms = {name: term[:, present[:, near[first]]] for name, term in terms.items()}
    source = rays.source[first].astype(np.min_scalar_type(len(scene.sources)))
    source = np.broadcast_to(source, present.shape)[present]
    return Transfers(0, pairs, source, gain[:, present], terms, scene.sources.porous)


def _terms(
    paths: Paths, after: dict[str, np.ndarray], rays: np.ndarray, gain: np.ndarray
) -> dict[str, np.ndarray]:
    """In dB, [pavement, floor, transfer], for the transfers of these rays, which have this gain."""
    first = np.flatnonzero(changes(paths.rays.row.take(rays), paths.rays.source.take(rays)))
    direct = paths.direct_gain.take(rays, axis=1)[None]
    gains = {
        SPREADING: direct,
        **{name: direct * a.take(rays, axis=-1) for name, a in after.items()},
    }
    gains = {name: np.add.reduceat(one, first, axis=-1) for name, one in gains.items()}
    if paths.scene.settings.reflections or paths.rays.mirror.take(rays).any():
        gains["dl_refl"] = gain
    levels = [0, *(10 * np.log10(one + np.float32(1e-30)) for one in gains.values())]
    return {name: level - before for name, level, before in zip(gains, levels[1:], levels)}


def _pairs(
    paths: Paths,
    opens: np.ndarray,
    is_far: np.ndarray,
    transfers: np.ndarray,
) -> Pairs:
    """For one floor, from the rows of the exposure that open a pair."""
    track, rows = paths.scene.track, np.flatnonzero(opens)
    near, own = paths.exposure.take(rows), np.arange(len(rows))
    section = np.where(is_far[rows], -1, track.section[near.segment])
    front = np.where(is_far[rows], own, (np.cumsum(opens) - 1)[near.front])
    at_front = _first_alike(front, section)
    from_edge = track.half_width[near.segment] + near.distance - near.distance[at_front]
    edge = edge_spreading(from_edge, track.source_offset[near.segment], track.height[near.segment])
    flags = flag("past_end", near.past_end) | flag("near_end", near.near_end & ~near.past_end)
    unknown = np.full(len(rows), np.nan, "f4")
    return Pairs(
        point=near.spot,
        transfers=transfers.astype("i4"),
        itemised=~is_far[rows],
        segment=near.segment.astype("i4"),
        distance=near.distance,
        to_section=(own - _first_alike(near.spot, section)).astype("i2"),
        to_front=(own - front).astype("i2"),
        edge_gain=edge.astype("f4"),
        block=near.block.astype("i4"),
        density=near.density.astype("f4"),
        formula=np.zeros(len(rows), "f4"),
        phi=unknown,
        xi=unknown,
        flags=flags.astype("i4"),
    )


def _first_alike(major: np.ndarray, minor: np.ndarray) -> np.ndarray:
    """For each row, the first that has the same two keys."""
    order = np.lexsort((minor, major))
    first = np.empty_like(order)
    run = run_numbers(major[order], minor[order])
    first[order] = order[changes(run)][run]
    return first
