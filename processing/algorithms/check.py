from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber

from ...assessment.settings import MAX_DEPTH
from ...common.messages import Text, tr
from .. import parameters as p
from ..algorithm import Algorithm
from ..input_options import add_input_options, layer_arguments

if TYPE_CHECKING:
    from ..job import Job

_COUNTS = {"ERRORS": Text("Errors"), "WARNINGS": Text("Warnings"), "REPAIRS": Text("Repairs")}


class Check(Algorithm):
    key = "check"
    title = Text("Check the inputs")
    group_key = "preparation"
    manual = (
        Text(
            "Reads the layers as the assessment does, calculates nothing, and returns a point "
            "for every problem. Open its attribute table and zoom to a row."
        ),
        Text(
            "An error stops the assessment. A warning deserves a look. What is marked repaired "
            "is put right for the calculation, and stays as it is in your layer."
        ),
    )

    def define(self) -> None:
        self.add(
            p.source("ROADS", tr("Roads with traffic"), p.LINES),
            p.source("BUILDINGS", tr("Building footprints"), p.POLYGONS, optional=True),
            p.source("ZONES", tr("Zoning"), p.POLYGONS, optional=True),
        )
        depth = p.number("DEPTH", tr("Depth from the road edge (m)"), 50, 1, MAX_DEPTH)
        self.add(depth, advanced=True)
        add_input_options(self)
        self.add(p.sink("OUTPUT", tr("Problems"), p.POINTS))
        for name, label in _COUNTS.items():
            self.addOutput(QgsProcessingOutputNumber(name, str(label)))

    def run_job(self, job: Job) -> None:
        from ...library.check import check
        from ..writing import layer_of

        runner = job.runner.stage(0.2, 0.9)
        result = check(**layer_arguments(job), depth=job.number("DEPTH"), runner=runner)
        placed_by = "BUILDINGS" if job.given("BUILDINGS") else "ROADS"
        crs = job.crs(placed_by) if job.crs(placed_by).isValid() else job.crs("ROADS")
        job.output("OUTPUT", lambda: layer_of(result.problems, "Point", crs))
        job.log(result.notes)
        for (name, label), count in zip(_COUNTS.items(), result.counts.values()):
            job.results[name] = count
            job.closing_lines.append(f"{label}: {count:,}")
