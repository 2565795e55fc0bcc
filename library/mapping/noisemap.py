"""Noise maps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import geopandas as gpd
import numpy as np

from ...assessment.results.grid import NODATA, Grid, Mapped, Tile, lay_grid, map_tiles
from ...assessment.settings import RECEIVER_HEIGHT
from ...common.notes import Notes
from ..job import described
from .jobs import NOISE_MAP
from .study import Study, study_of


@dataclass
class NoiseMap:
    """The work is done as `tiles` are taken, so that a map of any size needs little memory."""

    grid: Grid
    crs: Any
    height: float
    study: Study = field(repr=False)
    every_cell: bool = False
    _polygons: list[tuple] = field(default_factory=list, repr=False)

    @property
    def notes(self) -> Notes:
        return self.study.notes

    @property
    def bands(self) -> tuple[str, ...]:
        """`laeq_d` and `laeq_n`; with railways also `rail_d`, `rail_n` and `rail_max`."""
        return _mapped(self.study).bands

    @property
    def metadata(self) -> dict[str, str]:
        """For the GeoTIFF, so that a style can show the first band that has data."""
        return {} if self.study.has_roads else {"SOURCES": "railways"}

    @property
    def numbers(self) -> dict[str, int]:
        return {"columns": self.grid.columns, "rows": self.grid.rows}

    def tiles(self, contours: bool = False) -> Iterator[Tile]:
        """Those near a road or a railway; all other cells have no data."""
        self._polygons.clear()
        for tile in map_tiles(
            _mapped(self.study),
            self.grid,
            self.height,
            self.every_cell,
            contours,
            self.study.runner,
        ):
            self._polygons += tile.contours
            yield tile

    def contours(self) -> gpd.GeoDataFrame:
        """The 5 dB polygons gathered by `tiles(contours=True)`."""
        columns = ["period", "level_from", "level_to", "geometry"]
        table = {name: [row[place] for row in self._polygons] for place, name in enumerate(columns)}
        return gpd.GeoDataFrame(table, crs=self.crs).sort_values(columns[:2], ignore_index=True)

    def to_array(self) -> np.ndarray:
        """The whole map in memory: band, row, column; NaN for no data."""
        levels = np.full(
            (len(self.bands), self.grid.rows, self.grid.columns), NODATA, dtype=np.float32
        )
        for tile in self.tiles():
            _, rows, columns = tile.levels.shape
            levels[:, tile.row : tile.row + rows, tile.column : tile.column + columns] = tile.levels
        return np.where(levels == NODATA, np.nan, levels)


def _mapped(study: Study) -> Mapped:
    railways = study.railways.scene if study.railways else None
    return Mapped(study.scene if study.has_roads else None, railways)


@described(NOISE_MAP)
def noisemap(
    roads: gpd.GeoDataFrame | None,
    buildings: gpd.GeoDataFrame,
    method: str = "modal",
    *,
    cell_size: float = 2.0,
    height: float = RECEIVER_HEIGHT,
    extent: Sequence[float] | None = None,
    every_cell: bool = False,
    **options: Any,
) -> NoiseMap:
    """A day and night raster in the buildings' CRS; `extent` is (xmin, ymin, xmax, ymax) in it.

    With `railways` it has three more bands, and `roads` may be None. Cells are interpolated
    where the field is smooth, unless `every_cell` is set.
    """
    study = study_of(roads, buildings, method=method, share=0.1, **options)
    grid = lay_grid(_mapped(study), study.town.buildings.crs, buildings.crs, cell_size, extent)
    return NoiseMap(grid, buildings.crs, height, study, every_cell)
