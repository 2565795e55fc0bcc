"""The path of a raster, with what the user has set on its layer in QGIS."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple


class LayerSettings(NamedTuple):
    no_data: tuple[tuple[float, float], ...] = ()  # ranges of values, with both ends
    scale: float = 1.0  # metres for each unit
    offset: float = 0.0  # m


class LayerPath(type(Path())):  # type: ignore[misc]
    """A path wherever one is expected. Only the reader of heights looks at `settings`."""

    settings = LayerSettings()
