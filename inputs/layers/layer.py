"""An input layer whose geometry and CRS have been checked."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ...assessment.geometry.plane import grown_boxes, segment_lines, segments_of
from ...common.messages import Text
from ...common.notes import Notes
from ..sources.osm import with_tags_unpacked
from ..sources.point_tables import as_points, note_placing
from ..tables.table import Table, layer_label
from .crs import crs_of, reprojected, warn_if_far_from_home
from .geometry import POINTS, shapes_of, within_reach


@dataclass(frozen=True)
class Layer:
    frame: pd.DataFrame
    label: Text
    shapes: np.ndarray
    crs: CRS

    @classmethod
    def checked(cls, frame: pd.DataFrame, role: Text, dimension: int, notes: Notes) -> Layer:
        frame = as_points(frame, role) if dimension == POINTS else frame
        label = layer_label(role, frame)
        if dimension == POINTS:
            note_placing(frame, label, notes)
        shapes = shapes_of(frame, label, dimension, notes)
        crs = crs_of(frame, shapes, label)
        warn_if_far_from_home(shapes, crs, label, notes)
        return cls(frame, label, shapes, crs)

    def shapes_in(self, crs: CRS) -> np.ndarray:
        return reprojected(self.shapes, self.crs, crs, self.label)

    def near(self, lines: np.ndarray, reach: np.ndarray, crs: CRS) -> tuple[np.ndarray, np.ndarray]:
        """The rows within the `reach` of lines in `crs`, and their shapes in it."""
        rows = np.arange(len(self.shapes))
        if crs != self.crs:  # a few boxes are brought to the layer, not all of it to the lines
            parts, line = shapely.get_parts(shapely.segmentize(lines, 500), return_index=True)
            start, end, part = segments_of(parts)
            boxes = grown_boxes(shapely.bounds(segment_lines(start, end)), reach[line[part]] + 5)
            boxes = reprojected(boxes, crs, self.crs, self.label)
            rows = np.unique(shapely.STRtree(self.shapes).query(boxes)[1])
        shapes = reprojected(self.shapes[rows], self.crs, crs, self.label)
        near = within_reach(shapes, lines, reach)
        return rows[near], shapes[near]

    def table(
        self, rows: np.ndarray, fields: Mapping[str, str], notes: Notes, prefix: str = ""
    ) -> Table:
        return Table(with_tags_unpacked(self.frame.iloc[rows]), self.label, fields, notes, prefix)
