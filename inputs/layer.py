"""An input layer whose geometry and CRS have been checked."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from pyproj import CRS

from ..common.messages import Text
from ..common.notes import Notes
from .crs import crs_of, reprojected
from .geometry import shapes_of
from .table import Table, layer_label


@dataclass(frozen=True)
class Layer:
    frame: pd.DataFrame
    label: Text
    shapes: np.ndarray
    crs: CRS

    @classmethod
    def checked(cls, frame: pd.DataFrame, role: Text, dimension: int, notes: Notes) -> Layer:
        label = layer_label(role, frame)
        shapes = shapes_of(frame, label, dimension, notes)
        return cls(frame, label, shapes, crs_of(frame, shapes, label))

    def shapes_in(self, crs: CRS) -> np.ndarray:
        return reprojected(self.shapes, self.crs, crs, self.label)

    def table(self, rows: np.ndarray, fields: Mapping[str, str], notes: Notes) -> Table:
        return Table(self.frame.iloc[rows], self.label, fields, notes)
