from __future__ import annotations

from typing import TYPE_CHECKING

from ...common.messages import Text, tr
from .. import parameters as p
from .. import town
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ..job import Job


class CompareMethods(Algorithm):
    key = "comparemethods"
    title = Text("Compare the attenuation methods")
    group_key = "assessment"
    manual = (
        Text(
            "Assesses the same town by every building attenuation method, and lists the counts and "
            "achievement rates side by side. The column outside is the percentage of dwellings "
            "that lie outside the range for which a method was made."
        ),
    )

    def define(self) -> None:
        town.add_layers(self)
        town.add_zoning(self)
        town.add_standard(self)
        town.add_coefficients(self)
        town.add_rare_options(self)
        self.add(p.sink("OUTPUT", tr("Counts by method")))

    def run_job(self, job: Job) -> None:
        from ...library.mapping import compare_methods
        from ..writing import layer_of

        outcome = compare_methods(**town.town_arguments(job))
        table = outcome.tables["output"]
        job.output("OUTPUT", lambda: layer_of(table))
        job.log(outcome.notes)
        job.closing_lines += [
            tr("{method}: {rate:.1f} % meet both limits", method=row.method, rate=row.rate)
            for row in table.dropna(subset=["rate"]).itertuples()
        ]
