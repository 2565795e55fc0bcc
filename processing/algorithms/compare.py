from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber

from ...common.messages import Text, tr
from .. import parameters as p
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..job import Job

_NUMBERS = {
    "rate_before": Text("Achievement rate before (%)"),
    "rate_after": Text("Achievement rate after (%)"),
    "improved": Text("Dwellings with a better result"),
    "worsened": Text("Dwellings with a worse result"),
}


class Compare(Algorithm):
    key = "compare"
    title = Text("Compare two assessments")
    group_key = "assessment"
    manual = (
        Text(
            "Takes the receivers of two assessments, such as before and after porous pavement, "
            "and gives the change for each dwelling and in the counts. A negative change is "
            "quieter."
        ),
        Text(
            "Dwellings are paired by building, floor and place. Those found in one run only are "
            "kept, and marked as added or removed."
        ),
    )

    def define(self) -> None:
        self.add(
            p.source("BEFORE", tr("Receivers before"), p.POINTS),
            p.source("AFTER", tr("Receivers after"), p.POINTS),
            p.sink("OUTPUT", tr("Change by dwelling"), p.POINTS),
            p.sink("SUMMARY", tr("Change in the counts"), optional=True),
        )
        for name, label in _NUMBERS.items():
            self.addOutput(QgsProcessingOutputNumber(name.upper(), str(label)))

    def run_job(self, job: Job) -> None:
        from ...library.compare import compare
        from ..writing import layer_of

        outcome = compare(job.frame("BEFORE"), job.frame("AFTER"), job.runner)
        job.output("OUTPUT", lambda: layer_of(outcome.tables["output"], "Point", job.crs("AFTER")))
        job.output("SUMMARY", lambda: layer_of(outcome.tables["summary"]))
        job.log(outcome.notes)
        for name, value in outcome.numbers.items():
            job.results[name.upper()] = value
            shown = f"{value:,}" if isinstance(value, int) else f"{value:.1f}"
            job.closing_lines.append(f"{_NUMBERS[name]}: {shown}")
