from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem

from ...common.messages import Text, tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class Sample(Algorithm):
    key = "sample"
    title = Text("Create a sample town")
    group_key = "preparation"
    manual = (
        Text(
            "Makes up a small town to try things on: a divided highway with a bend, two cross "
            "streets, houses, shops, apartments and zoning. Its layers show the fields that an "
            "assessment reads."
        ),
    )

    def define(self) -> None:
        self.add(
            p.sink("ZONES", tr("Sample zoning"), p.POLYGONS, optional=True),
            p.sink("BUILDINGS", tr("Sample buildings"), p.POLYGONS, optional=True),
            p.sink("ROADS", tr("Sample roads"), p.LINES, optional=True),
        )

    def run_job(self, job: Job) -> None:
        from ...inputs.sample import sample_town
        from ..writing import layer_of

        town = sample_town()
        crs = QgsCoordinateReferenceSystem(town.roads.crs.to_string())
        job.output("ZONES", lambda: layer_of(town.zones, "Polygon", crs))
        job.output("BUILDINGS", lambda: layer_of(town.buildings, "Polygon", crs))
        job.output("ROADS", lambda: layer_of(town.roads, "LineString", crs))
        if not any(map(job.given, ("ZONES", "BUILDINGS", "ROADS"))):
            job.feedback.pushWarning(tr("Nothing was written. Name ROADS, BUILDINGS and ZONES."))
