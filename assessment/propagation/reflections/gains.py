"""What the traced rays bring to each floor.

Unfolded, a reflected ray is a straight line to an image of the road. It counts as far as that line
stays below the tops of its faces, and is screened as a direct ray is.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....acoustics.air import air_loss
from ....acoustics.decibels import NEPERS, to_energy
from ....acoustics.leak import DEEPEST_SHADOW
from ...geometry.arrays import Columns, batches, ramp, ranges
from ...geometry.plane import cross, dot
from ...roads.sources import TRAFFIC
from ...town.walls import shoulder_weight
from ..images import off_underside
from ..methods import Attenuation
from ..paths import Paths
from ..rays import DIRECT
from ..screens.edges import Edges, edges, passed_over
from ..screens.structures import structure_edges
from .tracing import ON_LINE, Crossings, Legs, fans, traced

# The deepest shadow stands for all that is scattered into it, so what lies in it reflects no more.
_SCATTERED = 1.2 * float(to_energy(DEEPEST_SHADOW))
_ROADS_WITHIN = 300.0, 200.0  # m; over this stretch the reflections along a far road fade in
_GRAZING = 10.0  # m; a ray that runs along a road finds it this wide, and not a line
_DECK_IMAGES = (1, -1, 2, -2)  # reflections off the underside; negative with a last off the ground
_PLACES_AT_ONCE = 300


@dataclass(frozen=True)
class Images(Columns):
    """Points of road as they are heard by way of reflections. Lengths are in m."""

    leg: np.ndarray
    segment: np.ndarray
    way: np.ndarray  # unfolded, in plan
    sine: np.ndarray  # of the angle between the ray and the road
    surface: np.ndarray  # of the road, above the ground at the place
    lift: np.ndarray  # of the image above that, by a deck's underside
    highest: np.ndarray  # how high a point can be to hear it


def reflected_gain(
    paths: Paths,
    attenuation: Attenuation,
    over_land: np.ndarray | None,
    porous: np.ndarray,
    first: np.ndarray,
) -> np.ndarray:
    """[pavement, floor, transfer] in 1/m, for the transfers that begin at the rays `first`.

    `over_land` is what the terrain and the ground let pass, [pavement, floor, ray], and `porous`
    is [pavement, source].
    """
    scene, rays, exposure = paths.scene, paths.rays, paths.exposure
    along_direct = np.maximum(attenuation.passed(None) - _SCATTERED, 0) / (1 - _SCATTERED)
    along_direct *= (
        ramp(exposure.distance, *_ROADS_WITHIN)[rays.row]
        * (rays.mirror == DIRECT)
        * (paths.from_traffic & (np.abs(rays.across) > ON_LINE))
    )
    # A formula holds the reflections among the houses already.
    among_houses = np.broadcast_to(
        1 - attenuation.details.get("formula", 0), paths.height[:, exposure.spot].shape
    )
    land = np.ones((1, 1, len(exposure))) if over_land is None else paths.mean_by_row(over_land)
    screens = structure_edges(paths)
    screens = screens.take(np.argsort(screens.ray, kind="stable"))

    keys = rays.spot[first] * len(scene.sources) + rays.source[first]
    order, owners = np.argsort(keys), np.flatnonzero(along_direct.any(axis=0))
    total, spots = np.zeros((len(porous), len(paths.height), len(first))), np.unique(exposure.spot)
    for some in batches(np.ones(len(spots)), _PLACES_AT_ONCE):
        own = owners[slice(*rays.spot[owners].searchsorted([spots[some][0], spots[some][-1] + 1]))]
        legs, crossings = traced(paths, fans(paths, own, spots[some]))
        images, gain = _heard(paths, legs, _images(paths, legs, crossings))
        source = scene.sources.of_kind[TRAFFIC][scene.track.emitter[images.segment]]
        key, owner = legs.spot[images.leg] * len(scene.sources) + source, legs.owner[images.leg]
        transfer = order[keys[order].searchsorted(key).clip(max=len(keys) - 1)]
        row = rays.row[first[transfer]]

        passed = np.minimum(land[..., row], np.where(owner < 0, 1, along_direct[:, owner]))
        ear = paths.height[:, legs.spot[images.leg]].astype("f4")
        over = passed_over(ear, _edges(paths, legs, images, screens), porous[:, source])
        gain *= (keys[transfer] == key) * np.where(owner < 0, among_houses[:, row], 1)
        gain = gain * (passed if over is None else np.minimum(passed, over))
        sums = [[np.bincount(transfer, one, len(first)) for one in floors] for floors in gain]
        total += sums
    return total.astype("f4")


def _images(paths: Paths, legs: Legs, crossings: Crossings) -> Images:
    track, leg, segment, way = paths.scene.track, crossings.leg, crossings.segment, crossings.way
    heading, ground = legs.heading[leg], paths.ground[legs.spot[leg]]
    xy = legs.xy[leg] + heading * (way - legs.way[leg])[:, None]
    along = dot(xy - track.start[segment], track.direction[segment])
    surface = track.surface_at(
        segment, track.measure[segment] + along.clip(0, track.length[segment])
    )
    highest, rows, at = np.full(len(leg), np.inf), np.arange(len(leg)), leg
    while len(rows):
        share = np.maximum(1 - legs.way[at] / np.maximum(way[rows], 1e-3), 1e-3)
        highest[rows] = np.fmin(
            highest[rows], surface[rows] + (legs.top[at] - surface[rows]) / share
        )
        earlier = legs.before[at] >= 0
        rows, at = rows[earlier], legs.before[at[earlier]]
    sine = np.abs(cross(heading, track.direction[segment]))
    return Images(leg, segment, way, sine, surface - ground, 0 * way, highest - ground)


def _heard(paths: Paths, legs: Legs, images: Images) -> tuple[Images, np.ndarray]:
    """With the images in a deck's underside, and the gain of all in the open: [floor, image]."""
    track, order = paths.scene.track, legs.order[images.leg]
    plain, covered = images.take(order > 0), images.take(track.headroom[images.segment] > 0)
    ear = paths.height[:, legs.spot[plain.leg]]
    found = [(plain, ramp((plain.highest - ear) / (0.1 * ear + 0.3), -1, 1))]
    for count in _DECK_IMAGES if len(covered) else ():
        # The first image of the direct sound is among the direct rays.
        own = covered.take(legs.order[covered.leg] > 0) if count == 1 else covered
        ear, headroom = paths.height[:, legs.spot[own.leg]], track.headroom[own.segment]
        # Such a ray climbs to the deck, so its faces must reach that high as well.
        share = ramp(own.highest - own.surface, headroom / 2, headroom) * (
            ear < own.surface + headroom
        )
        low = slice(share.any(axis=1).sum())  # the floors under a deck
        below = own.surface + headroom - ear[low]
        climb = np.maximum(np.abs((2 * count - 1) * headroom + below), headroom)
        for bounce in range(1, 2 * abs(count), 2):
            aside = _aside(paths, legs, own, own.way * np.maximum(1 - bounce * headroom / climb, 0))
            share[low] *= off_underside(track, own.segment, aside, below)
        kept = share.any(axis=0)
        found.append((replace(own, lift=2 * count * headroom).take(kept), share[:, kept]))
    images, share = Images.concat([one for one, _ in found]), np.hstack([one for _, one in found])

    way, leg = np.maximum(images.way, 0.5), images.leg
    squared = way**2 + (paths.height[:, legs.spot[leg]] - images.surface - images.lift) ** 2
    across = np.maximum(way * images.sine, np.minimum(way, _GRAZING))
    gain = legs.reflected[leg] * legs.angle[leg] * way**2 / (2 * np.pi * across) * share / squared
    if paths.scene.settings.air:
        gain *= np.exp(air_loss(np.sqrt(squared)) * NEPERS)
    return images, gain


def _aside(paths: Paths, legs: Legs, images: Images, way: np.ndarray) -> np.ndarray:
    """How far to the left of its road each ray is, this `way` from its place: [floor, image]."""
    track, at = paths.scene.track, np.tile(images.leg, (len(way), 1))
    while (later := legs.way[at] > way).any():
        at[later] = legs.before[at[later]]
    xy = legs.xy[at] + legs.heading[at] * (way - legs.way[at])[..., None]
    return cross(track.direction[images.segment], xy - track.start[images.segment])


def _edges(paths: Paths, legs: Legs, images: Images, screens: Edges) -> Edges:
    """Those of the owner, the highest wall passed over, and for other rays the road's own."""
    track, owner = paths.scene.track, legs.owner[images.leg]
    ground, source = paths.ground[legs.spot[images.leg]], images.surface + np.abs(images.lift)
    first, stop = (screens.ray.searchsorted(owner, side) for side in ("left", "right"))
    image, own = ranges(first, stop - first)
    met = screens.take(own)
    to_source, further = (
        met.to_source.mean(axis=1),
        images.way[image] / np.maximum(legs.to_owner[images.leg[image]], 0.1),
    )
    borrowed = replace(
        met,
        ray=image,
        to_source=((met.to_place + to_source) * further - met.to_place)[:, None].astype("f4"),
        along=met.along * further.astype("f4"),
        source=met.source + np.abs(images.lift[image]).astype("f4"),
        weight=met.weight * (to_source > 0),
    )

    rows = np.flatnonzero(np.isfinite(legs.edge_top[images.leg]))
    way, rows = legs.edge_way[images.leg[rows]].ravel(), np.repeat(rows, 2)
    top = legs.edge_top[images.leg[rows]] - ground[rows]
    to_source = (images.way[rows] - way)[None]
    walls = edges(rows, to_source, to_place=way, source=source[rows], top=top, weight=1)

    rows = np.flatnonzero((owner < 0) & (track.height[images.segment] != 0))
    road, way = track.take(images.segment[rows]), images.way[rows]
    to_source = np.minimum(
        road.shoulder.mean(axis=1) / np.maximum(images.sine[rows], 0.05), 0.9 * way
    )
    top = images.surface[rows] - np.minimum(road.height, 0) + road.wall_height
    shape = {"wedge": ~road.on_deck, "level": (road.height > 0) & (road.wall_height == 0)}
    shape |= {"top": top, "weight": shoulder_weight(road.height), "source": source[rows]}
    return Edges.concat(
        [borrowed, walls, edges(rows, to_source[None], to_place=way - to_source, **shape)]
    )
