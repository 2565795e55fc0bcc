from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber

from ...common.messages import Text, tr
from .. import parameters as p
from ..algorithm import Algorithm
from ..input_options import add_input_options, layer_arguments

if TYPE_CHECKING:
    from ..job import Job


class PrepareBuildings(Algorithm):
    key = "preparebuildings"
    title = Text("Prepare buildings")
    group_key = "preparation"
    manual = (
        Text(
            "Derives use, floors, height and dwellings from the attributes of PLATEAU, "
            "基盤地図情報 or OpenStreetMap, so that you can look them over and correct them. The "
            "assessment derives the same by itself."
        ),
        Text(
            "Apartments are estimated from the floor area. The field flags says which values are "
            "estimates. For CityGML or 基盤地図情報 GML, choose the file, or the zip it came in."
        ),
    )

    def define(self) -> None:
        self.add(
            p.source("INPUT", tr("Building footprints"), p.POLYGONS),
            p.source("ZONES", tr("Zoning"), p.POLYGONS, optional=True),
        )
        add_input_options(self, buildings="INPUT")
        self.add(p.sink("OUTPUT", tr("Prepared buildings"), p.POLYGONS))
        self.addOutput(QgsProcessingOutputNumber("DWELLINGS", tr("Dwellings")))

    def run_job(self, job: Job) -> None:
        from ...library.buildings import prepare_buildings

        arguments = layer_arguments(job, buildings="INPUT")
        result = prepare_buildings(**arguments, runner=job.runner.stage(0.2, 0.9))
        job.output("OUTPUT", lambda: job.beside("INPUT", result.added))
        job.log(result.notes)
        job.results["DWELLINGS"] = dwellings = int(result.added["dwellings"].sum())
        job.closing_lines.append(f"{tr('Dwellings')}: {dwellings:,}")
