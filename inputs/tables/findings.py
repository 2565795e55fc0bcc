"""Notes that also remember which features they are about, for the check of the inputs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...common.messages import Text
from ...common.notes import Features, Notes

ERROR, WARNING, REPAIRED = SEVERITIES = ("error", "warning", "repaired")


@dataclass(frozen=True)
class Finding:
    severity: str
    layer: Text | None
    problem: Any  # text
    features: pd.DataFrame | None = None  # rows of the input; None for the layer as a whole
    field: str | None = None


class Findings(Notes):
    """Readers that are given these in place of plain notes record a bad value and carry on."""

    def __init__(self) -> None:
        super().__init__()
        self.found: list[Finding] = []


def report(
    notes: Notes, severity: str, text: Text, layer: Text, frame: pd.DataFrame, where: np.ndarray
) -> None:
    """Notes a warning or a repair, with a count of the rows `where` (a mask, or positions)."""
    rows = np.flatnonzero(where) if where.dtype == bool else np.unique(where)
    (notes.warn if severity == WARNING else notes.add)(
        text, len(rows), features=features_of(layer, frame, rows)
    )
    if isinstance(notes, Findings) and len(rows):
        notes.found.append(Finding(severity, layer, text, frame.iloc[rows]))


def features_of(layer: Text, frame: pd.DataFrame, where: np.ndarray) -> Features:
    """The rows `where` (a mask, or positions), for a note."""
    shapes = getattr(frame, "geometry", None)
    has_shapes = hasattr(shapes, "crs")
    return Features(layer, frame.index[where], shapes.iloc[where] if has_shapes else None)  # type: ignore[union-attr]


def has_errors(notes: Notes) -> bool:
    return isinstance(notes, Findings) and any(found.severity == ERROR for found in notes.found)
