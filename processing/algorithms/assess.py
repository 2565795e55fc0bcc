from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.messages import Text, tr
from .. import parameters as p
from .. import reporting, town
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class Assess(Algorithm):
    key = "assess"
    title = Text("Assess road noise (面的評価)")
    group_key = "assessment"
    manual = (
        Text(
            "Calculates a day (06–22 h) and a night (22–06 h) level for every dwelling within "
            "50 m of the roads, and counts the dwellings that meet the limits."
        ),
        Text(
            "Roads need vehicles per hour in light_d, heavy_d, light_n and heavy_n and a speed in "
            "speed_d, or levels measured at the road edge in meas_d and meas_n. Give section, "
            "lanes, width and road_class too if you have them."
        ),
        Text(
            "Buildings need no fields; dwellings, floors, height and use make the count better. "
            "Include those that nobody lives in, because they shield the others."
        ),
        Text(
            "Fields of these names are found by themselves. Choose others under the advanced "
            "parameters. The log lists every default that was used."
        ),
        Text(
            "The report opens from the Results Viewer and prints on A4. The workbook holds the "
            "same tables for Excel."
        ),
    )

    def define(self) -> None:
        town.add_layers(self)
        town.add_zoning(self)
        town.add_method(self)
        town.add_standard(self)
        reporting.add_language(self)
        town.add_rare_options(self)
        self.add(
            p.sink("RECEIVERS", tr("Receivers"), p.POINTS),
            p.sink("ASSESSED", tr("Assessed buildings"), p.POLYGONS, optional=True),
            p.sink("BLOCKS", tr("Blocks and bands"), p.POLYGONS, optional=True, made=False),
            p.sink("SUMMARY", tr("Counts by section"), optional=True),
        )
        reporting.add_documents(self)
        town.add_counts(self)

    def run_job(self, job: Job) -> None:
        from ...library.mapping import assess
        from ..writing import layer_of

        reporting.check_documents(job)
        result = assess(**town.town_arguments(job))
        crs, ids = job.crs("BUILDINGS"), result.input_buildings.index
        job.output("RECEIVERS", lambda: layer_of(result.receivers, "Point", crs))
        job.output(
            "ASSESSED",
            lambda: job.beside("BUILDINGS", result.worst.set_axis(ids[result.worst.index])),
        )
        job.output("BLOCKS", lambda: layer_of(result.blocks, "MultiPolygon", crs))
        job.output("SUMMARY", lambda: layer_of(result.summary))
        reporting.give_documents(job, result)
        job.log(result.notes)
        town.give_counts(job, result.totals)
