"""How many of the counted dwellings a note about some features bears on."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
import shapely

from ..common.notes import Features, Note

if TYPE_CHECKING:
    from .assess import Assessment

_MEASURING_REACH = 100.0  # m from its road, beyond which a point is no measurement of it


def with_dwellings(notes: Iterable[Note], result: Assessment) -> list[Note]:
    """Notes that name features get their dwellings, unless they have them or have no bearing."""
    homes = _Homes(result)
    return [
        replace(note, dwellings=homes.touched_by(note.features))
        if note.dwellings is None and note.features and note.text.has_bearing
        else note
        for note in notes
    ]


class _Homes:
    def __init__(self, result: Assessment) -> None:
        self.result, self.judged = result, result.judged
        self._known: dict[tuple[str, tuple], int] = {}

    def touched_by(self, features: Features) -> int | None:
        """Those in a building or an area, beside a line, or on the section of a measuring point."""
        if features.role == "Buildings":
            own = self.result.input_buildings.index[self.result.input_row]
            return self._count(own.isin(features.ids))
        if features.role == "Sections":
            names = self.result.scene.network.sections[self.judged["section"].to_numpy()]
            return self._count(pd.Index(names).isin(features.ids))
        if getattr(features.shapes, "crs", None) is None:
            return None
        # Many notes are about the same lines.
        if (key := (str(features.layer), tuple(features.ids))) not in self._known:
            self._known[key] = self._count(self._near(features))
        return self._known[key]

    def _count(self, receivers: np.ndarray) -> int:
        return int(self.judged["dwellings"].to_numpy()[receivers].sum())

    @cached_property
    def _places(self) -> tuple[shapely.STRtree, np.ndarray]:
        """The receivers in plan, and each one's place among them."""
        xy = self.result.points.xy
        places, which = np.unique(xy @ np.array([1, 1j]), return_inverse=True)
        return shapely.STRtree(shapely.points(places.real, places.imag)), which

    def _near(self, features: Features) -> np.ndarray:
        scene, (tree, which) = self.result.scene, self._places
        shapes = np.asarray(features.shapes.to_crs(self.result.metric_crs))
        shapes = shapes[np.isfinite(shapely.bounds(shapes)).all(axis=1)]
        segments = scene.network.segments
        if features.role == "Measurements":
            _, nearest = scene.segment_index.query_nearest(shapes, _MEASURING_REACH)
            return np.isin(self.judged["section"], segments.section[nearest])
        reach = np.zeros(len(shapes))
        lines = np.flatnonzero(shapely.get_dimensions(shapes) == 1)
        middles = shapely.point_on_surface(shapes[lines])
        line, nearest = scene.segment_index.query_nearest(middles, all_matches=False)
        reach[lines[line]] = scene.settings.depth + segments.half_width[nearest]
        touched = np.zeros(len(tree), bool)
        touched[tree.query(shapes, "dwithin", reach)[1]] = True
        return touched[which]
