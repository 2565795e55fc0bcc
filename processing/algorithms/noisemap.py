from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterExtent, QgsProcessingParameterRasterDestination

from ...assessment.settings import LARGEST_CELL, SMALLEST_CELL
from ...common.errors import InputError
from ...common.messages import Text, tr
from .. import parameters as p
from .. import town
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class NoiseMap(Algorithm):
    key = "noisemap"
    title = Text("Draw a noise map")
    group_key = "assessment"
    manual = (
        Text(
            "Calculates the day and the night level on a grid, by the same methods as the "
            "assessment. The GeoTIFF has the day in band 1 and the night in band 2, and no data "
            "inside buildings or beyond the depth. The contours are its areas of equal 5 dB class."
        ),
        Text(
            "The method path shows sound in side streets and shadows behind buildings, "
            "but takes longest."
        ),
    )

    def define(self) -> None:
        town.add_layers(self)
        town.add_method(self)
        self.add(p.number("CELL_SIZE", tr("Cell size (m)"), 2, SMALLEST_CELL, LARGEST_CELL))
        town.add_height(self)
        self.add(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True))
        town.add_rare_options(self)
        self.add(
            QgsProcessingParameterRasterDestination("OUTPUT", tr("Noise map")),
            p.sink("CONTOURS", tr("Contours"), p.POLYGONS, optional=True, made=False),
        )

    def run_job(self, job: Job) -> None:
        from ...library.noisemap import noisemap
        from ..raster import write_geotiff
        from ..writing import layer_of

        if job.output_path("OUTPUT").suffix.lower() not in (".tif", ".tiff"):
            raise InputError(
                tr("The noise map is a GeoTIFF. Give OUTPUT a name that ends in .tif.")
            )
        arguments, crs = town.town_arguments(job), job.crs("BUILDINGS")
        if job.given("EXTENT"):
            box = self.parameterAsExtent(job.parameters, "EXTENT", job.context, crs)
            arguments["extent"] = (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        result = noisemap(
            cell_size=job.number("CELL_SIZE"), height=job.number("HEIGHT"), **arguments
        )
        job.log(result.notes)

        def write(path: Path) -> None:
            write_geotiff(result, path, result.crs.to_wkt(), job.given("CONTOURS"))
            job.output("CONTOURS", lambda: layer_of(result.contours(), "MultiPolygon", crs))

        job.output_file("OUTPUT", write)
