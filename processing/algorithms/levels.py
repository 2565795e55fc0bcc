from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterField

from ...common.messages import Text, tr
from .. import parameters as p
from .. import town
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..job import Job

_FIELDS = {
    "height": Text("Points: height above the ground (m)"),
    "meas_d": Text("Points: measured level, day (dB)"),
    "meas_n": Text("Points: measured level, night (dB)"),
}
_NUMBERS = {
    "mean_d": Text("Calculated less measured, day: mean (dB)"),
    "spread_d": Text("Calculated less measured, day: standard deviation (dB)"),
    "mean_n": Text("Calculated less measured, night: mean (dB)"),
    "spread_n": Text("Calculated less measured, night: standard deviation (dB)"),
}


class Levels(Algorithm):
    key = "levels"
    title = Text("Calculate levels at points")
    group_key = "assessment"
    manual = (
        Text(
            "Adds the day and night level, and the terms behind it, to any points. A field named "
            "height sets each point's height above the ground."
        ),
        Text(
            "Where the points have measured levels in meas_d or meas_n, it adds the differences "
            "and gives their mean and spread. In a model, it follows step 3."
        ),
    )

    def define(self) -> None:
        self.add(p.source("POINTS", tr("Points"), p.POINTS))
        town.add_layers(self)
        town.add_method(self)
        town.add_height(self)
        town.add_edited_blocks(self)
        town.add_rare_options(self)
        for name, label in _FIELDS.items():
            key, text = f"POINT_{name.upper()}_FIELD", f"{label} [{name}]"
            self.add(
                QgsProcessingParameterField(key, text, None, "POINTS", optional=True), advanced=True
            )
        self.add(p.sink("OUTPUT", tr("Levels"), p.POINTS))
        for name, label in _NUMBERS.items():
            self.addOutput(QgsProcessingOutputNumber(name.upper(), str(label)))

    def run_job(self, job: Job) -> None:
        from ...library.steps import PLACE_FIELDS, are_receivers, levels

        points, chosen = job.frame("POINTS"), job.fields(f"point_{name}" for name in _FIELDS)
        outcome = levels(
            points=points,
            height=job.number("HEIGHT"),
            point_fields={name.removeprefix("point_"): column for name, column in chosen.items()},
            **town.town_arguments(job),
        )
        renewed = PLACE_FIELDS if are_receivers(points) else ()
        job.output("OUTPUT", lambda: job.beside("POINTS", outcome.tables["output"], renewed))
        job.log(outcome.notes)
        for name, value in outcome.numbers.items():
            job.results[name.upper()] = value
            if value is not None:
                job.closing_lines.append(f"{_NUMBERS[name]}: {value:.1f}")
