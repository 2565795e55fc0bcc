r"""What the land between a road and a place takes away: its crests, and its soft ground.

                 crest
          ______/\
         /        \___ P     The ground is sampled along each ray. Its `relief` is taken against
    S __/                    the straight line from the source's ground to the place's.
"""

from __future__ import annotations

import numpy as np

from ....acoustics.decibels import NEPERS
from ....acoustics.ground import ground_loss
from ...geometry.arrays import ramp
from ...geometry.plane import cross
from ...geometry.terrain import Terrain
from ...settings import RECEIVER_HEIGHT
from ..paths import Paths
from .edges import Edges, edges

# Closer towards both ends, where a low crest matters most.
_SAMPLES = np.array([0, 0.04, 0.12, 0.24, 0.4, 0.6, 0.78, 0.9, 0.97], dtype=np.float32)[:, None]
_AROUND = np.array([-0.6, -0.3, 0.3, 0.6], dtype=np.float32)[:, None]
_BUMPS, _HILLS = 0.8, 1.5  # m of relief; a source on the road grazes every bump, which is no edge
_CREST = 0.55, 0.8  # m of relief, from which a crest is no bump even without a dip beside it
_LEVEL_WITH_ROAD = 0.6, 0.2  # m above the source; a lower crest is an embankment's shoulder
_SOUGHT, _SOUGHT_AT = (15.0, 120.0), 24  # m from a road, and steps, for narrow ridges
_GRAZING = 0.15  # a line this times √(a b / (a + b)) above a wedge has no loss
_LAST = 0.99


class Profiles:
    """The ground along each ray of a view. Shares run from the source, 0, to the place, 1."""

    def __init__(self, paths: Paths, terrain: Terrain) -> None:
        rays, track = paths.rays, paths.scene.track
        self._paths, self._terrain = paths, terrain
        self._source, self._here = rays.surface + rays.lift, paths.ground.astype("f4")[rays.spot]
        self._place, self._offset = paths.xy.take(rays.spot, axis=0), rays.offset
        shoulder = rays.facing(track.shoulder)
        clear = shoulder / np.maximum(np.abs(rays.across), shoulder)
        # The terrain need not show a cutting that the attributes give, so it begins at the crest.
        self._from = np.where(track.height[rays.segment] < 0, clear, np.minimum(clear / 2, 0.1))
        self._from = np.minimum(self._from, _LAST)
        self.share = self._from + (1 - self._from) * _SAMPLES
        self._sample_ridges()
        self.ground = terrain.along(self._place, self._offset, 1 - self.share) - self._here
        self._road_ground = rays.surface - track.height[rays.segment].astype(np.float32)
        self.relief = self.ground - self._road_ground * (1 - self.share)

    def _sample_ridges(self) -> None:
        """A berm or a levee fits between two samples. Along a road it lies at one share of all
        rays, so it is sought on the shortest way alone, and the nearest sample is moved onto it."""
        paths, exposure = self._paths, self._paths.exposure
        rows = np.flatnonzero((exposure.distance > _SOUGHT[0]) & (exposure.distance < _SOUGHT[1]))
        way = np.linspace(exposure.foot[rows], paths.xy[exposure.spot[rows]], _SOUGHT_AT + 1)
        ground = self._terrain.height(way)
        rise = ground[2:-2] - (ground[:-4] + ground[4:]) / 2
        ridge = np.zeros(len(exposure), dtype=np.float32)
        ridge[rows] = (rise.argmax(axis=0) + 2) / _SOUGHT_AT * (rise.max(axis=0) > _CREST[0])
        ray = np.flatnonzero(ridge.take(paths.rays.row) > self._from)
        share = ridge.take(paths.rays.row[ray])
        self.share[1 + np.abs(self.share[1:, ray] - share).argmin(axis=0), ray] = share

    def crests(self) -> Edges:
        """The source's horizon, and what most hides it from the ground floor if that is another."""
        dip = np.minimum(self.relief.min(axis=0), 0)
        relief = np.maximum(self.relief.max(axis=0), 0) - dip
        above = self.ground - self._source * (1 - self.share)
        some = np.flatnonzero((relief > _CREST[0] * 0.75) & (above.max(axis=0) > -_BUMPS / 4))
        above, share = above.take(some, axis=1), self.share.take(some, axis=1)
        lowest = self._paths.height[0].astype(np.float32).take(self._paths.rays.spot.take(some))
        grazing = _GRAZING * np.sqrt(self._paths.rays.distance[some] * share * (1 - share))
        matters = (above + grazing + _BUMPS / 2 > lowest * share).any(axis=0)
        some, above, share = (v.compress(matters, axis=-1) for v in (some, above, share))
        differs = _most_hiding(above, share, None) != _most_hiding(above, share, RECEIVER_HEIGHT)
        found, rays = [], self._paths.rays
        for ear, ray in ((RECEIVER_HEIGHT, some), (None, some[differs])):
            source, distance, across = (
                column.take(ray) for column in (self._source, rays.distance, rays.across)
            )
            share, top = self._worst(ray, ear)
            toward = rays.lanes.take(ray, axis=1) * np.where(across < 0, np.int8(-1), np.int8(1))
            # A lane lies nearer to a crest that runs along the road than its centre line does.
            nearer = np.clip(toward / np.maximum(share * np.abs(across), 1), -2, 0.8)
            # Below the height at which the crest would just hide the source, it counts in full.
            hides = ramp((top - source * (1 - share)) / share, 0, RECEIVER_HEIGHT)
            crest = top - self._road_ground[ray] * (1 - share)
            uneven = ramp(np.maximum(relief[ray], crest - dip[ray]), _BUMPS, _HILLS)
            found.append(
                edges(
                    ray,
                    share * distance * (1 - nearer),
                    to_place=(1 - share) * distance,
                    source=source,
                    top=top,
                    weight=np.maximum(uneven, ramp(crest, *_CREST)) * hides,
                    wedge=True,
                    level=ramp(top - source, *_LEVEL_WITH_ROAD),
                )
            )
        return Edges.concat(found)

    def _worst(self, ray: np.ndarray, ear: float | None) -> tuple[np.ndarray, np.ndarray]:
        """Share and height of the best sample, after two closer looks around it."""
        share, ground = self.share.take(ray, axis=1), self.ground.take(ray, axis=1)
        column, step = np.arange(len(ray)), np.gradient(share, axis=0)
        source, nearest, here = (v.take(ray) for v in (self._source, self._from, self._here))
        place, offset = self._place.take(ray, axis=0), self._offset.take(ray, axis=0)
        for look in range(3):
            best = _most_hiding(ground - source * (1 - share), share, ear) * len(ray) + column
            at, top = share.take(best), ground.take(best)
            if look < 2:
                step = 0.3 * step if look else step.take(best)
                share = np.minimum(np.maximum(at + step * _AROUND, nearest), _LAST)
                ground = np.vstack([top, self._terrain.along(place, offset, 1 - share) - here])
                share = np.vstack([at, share])
        return at, top

    @property
    def hollow(self) -> np.ndarray:
        """By how much the ground lies lower on average than the straight line, bumps aside."""
        mean = (self.relief * np.gradient(self.share, axis=0)).sum(axis=0)
        return np.maximum(-mean - _BUMPS / 2, 0)


def _most_hiding(above: np.ndarray, share: np.ndarray, ear: float | None) -> np.ndarray:
    """The sample with the greatest δ for an ear at this height, or else the source's horizon."""
    score = above / share if ear is None else (above - ear * share) / np.sqrt(share * (1 - share))
    return score.argmax(axis=0)


def passed_over_ground(paths: Paths, kind: str, profiles: Profiles | None) -> np.ndarray:
    """The share of each ray's energy that soft ground beyond the road's edge lets pass."""
    rays, track = paths.rays, paths.scene.track
    paved = _paved_share(paths)
    source = (track.height[rays.segment].clip(0) + rays.lift).astype(np.float32)
    lifted = profiles.hollow if profiles else np.float32(0)
    at_edge = source + (paths.ear - source) * paved
    loss = ground_loss(kind, rays.distance * (1 - paved), at_edge + lifted, paths.ear + lifted)
    return np.exp(loss * NEPERS)


def _paved_share(paths: Paths) -> np.ndarray:
    """Of each ray, before it leaves its road.

    Outside a bend a stretch may point at the place, while the road turns away as a parabola does.
    """
    rays, exposure = paths.rays, paths.exposure
    edge = rays.facing(paths.scene.track.outer)
    to_foot = (exposure.foot - paths.xy[exposure.spot]).astype(np.float32)[rays.row]
    turned = np.abs(cross(rays.direction, to_foot - rays.offset))
    share = np.minimum(
        edge / np.maximum(np.abs(rays.across), edge), np.sqrt(edge / (turned + 1e-3))
    )
    on_land = exposure.setback.astype(np.float32)[rays.row] / rays.distance
    return np.minimum(share, np.maximum(1 - on_land, 0))
