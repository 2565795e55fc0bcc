"""The steps of the assessment, for models."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.messages import Text, tr
from .. import parameters as p
from .. import town
from ..algorithm import Algorithm
from ..input_options import add_input_options

if TYPE_CHECKING:
    from ..job import Job


class Emission(Algorithm):
    key = "emission"
    title = Text("1. Calculate road emission")
    group_key = "steps"
    manual = (
        Text(
            "Adds each line's sound power per metre (lw_d, lw_n) and the level that it alone gives "
            "at its edge (edge_d, edge_n). The output serves as the roads of the later steps. "
            "They read the traffic, not these fields: to set a level yourself, fill in "
            "meas_d and meas_n."
        ),
    )

    def define(self) -> None:
        self.add(p.source("ROADS", tr("Roads with traffic"), p.LINES))
        town.add_edition(self)
        add_input_options(self)
        self.add(p.sink("OUTPUT", tr("Roads with emission"), p.LINES))

    def run_job(self, job: Job) -> None:
        from ...library.steps import emission

        outcome = emission(**town.town_arguments(job))
        job.output("OUTPUT", lambda: job.beside("ROADS", outcome.tables["output"]))
        job.log(outcome.notes)


class Blocks(Algorithm):
    key = "blocks"
    title = Text("2. Make blocks and bands")
    group_key = "steps"
    manual = (
        Text(
            "Divides the land beside each section into blocks and distance bands, and finds each "
            "block's building density. You may edit the density, in all bands of a block alike, "
            "and give the layer to the later steps."
        ),
    )

    def define(self) -> None:
        town.add_layers(self, barriers=False)
        town.add_rare_options(self)
        self.add(p.sink("OUTPUT", tr("Blocks and bands"), p.POLYGONS))

    def run_job(self, job: Job) -> None:
        from ...library.steps import blocks
        from ..writing import layer_of

        outcome = blocks(**town.town_arguments(job))
        job.output(
            "OUTPUT",
            lambda: layer_of(outcome.tables["output"], "MultiPolygon", job.crs("BUILDINGS")),
        )
        job.log(outcome.notes)


class Receivers(Algorithm):
    key = "receivers"
    title = Text("3. Place receivers")
    group_key = "steps"
    manual = (
        Text(
            "Places a point for each building, floor and band that holds dwellings. You may move, "
            "add or delete points, or edit dwellings, height and area_type. Then calculate levels "
            "at the points with the same method, which here decides the loudest wall of a "
            "corner house."
        ),
    )

    def define(self) -> None:
        town.add_layers(self)
        town.add_zoning(self)
        town.add_method(self)
        town.add_edited_blocks(self)
        town.add_rare_options(self)
        self.add(p.sink("OUTPUT", tr("Receivers"), p.POINTS))

    def run_job(self, job: Job) -> None:
        from ...library.steps import receivers
        from ..writing import layer_of

        outcome = receivers(**town.town_arguments(job))
        job.output(
            "OUTPUT", lambda: layer_of(outcome.tables["output"], "Point", job.crs("BUILDINGS"))
        )
        job.log(outcome.notes)


class Summarize(Algorithm):
    key = "summarize"
    title = Text("4. Judge and count")
    group_key = "steps"
    manual = (
        Text(
            "Judges receivers that have levels against the limits, and counts the dwellings by "
            "section. The blocks only supply the density column."
        ),
    )

    def define(self) -> None:
        self.add(p.source("INPUT", tr("Receivers with levels")))
        town.add_edited_blocks(self)
        town.add_standard(self)
        self.add(
            p.sink("OUTPUT", tr("Counts by section")),
            p.sink("RECEIVERS", tr("Receivers"), p.POINTS, optional=True),
        )
        town.add_counts(self)

    def run_job(self, job: Job) -> None:
        from ...library.steps import summarize
        from ..writing import layer_of

        blocks = job.frame("BLOCKS") if job.given("BLOCKS") else None
        outcome = summarize(job.frame("INPUT"), blocks, **town.settings_arguments(job))
        judged = outcome.tables["receivers"]
        job.output("OUTPUT", lambda: layer_of(outcome.tables["output"]))
        job.output("RECEIVERS", lambda: job.beside("INPUT", judged, tuple(judged.columns)))
        job.log(outcome.notes)
        town.give_counts(job, outcome.numbers)
