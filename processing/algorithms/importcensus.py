from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFile

from ...common.messages import Text, tr
from ...inputs.fields import CENSUS_FIELDS, CENSUS_SPEEDS
from .. import parameters as p
from ..algorithm import Algorithm
from ..input_options import TABLE_FILES, add_fields, read_layer, with_expressions

if TYPE_CHECKING:
    from ..job import Job

_NUMBERS = {
    "MATCHED_LINES": Text("Lines with traffic from the census"),
    "UNMATCHED_LINES": Text("Lines without"),
    "ERROR_D": Text("Error of an estimated day (dB)"),
    "ERROR_N": Text("Error of an estimated night (dB)"),
}


class ImportCensus(Algorithm):
    key = "importcensus"
    title = Text("Import the road traffic census (道路交通センサス)")
    group_key = "preparation"
    manual = (
        Text(
            "Gives road lines their vehicles per hour for 06–22 h and 22–06 h from the census of "
            "2021 or 2015, read as published. The section table adds lanes, width and speed."
        ),
        Text(
            "Lines are matched by the area code in cen_area and the unit number in cen_unit, or "
            "by the section number in cen_sect. A one-way line gets half of a two-way road."
        ),
        Text(
            "Most units were counted from 07 to 19 h only. Their other hours are estimated; "
            "cen_status says so, and cen_err_n gives the likely error by night in dB. Lines that "
            "find no match are kept and listed."
        ),
    )

    def define(self) -> None:
        self.add(
            p.source("ROADS", tr("Roads with census keys"), p.LINES),
            QgsProcessingParameterFile(
                "HOURLY", tr("Hourly table (時間帯別交通量表)"), fileFilter=TABLE_FILES
            ),
            QgsProcessingParameterFile(
                "SECTIONS",
                tr("Section table (箇所別基本表)"),
                optional=True,
                fileFilter=TABLE_FILES,
            ),
        )
        speed = p.choice("SPEED", tr("Speed from the section table"), CENSUS_SPEEDS.values())
        self.add(speed, advanced=True)
        add_fields(self, "ROADS", tr("Roads"), CENSUS_FIELDS)
        self.add(
            p.sink("OUTPUT", tr("Roads with traffic"), p.LINES),
            p.sink("UNMATCHED", tr("Unmatched roads"), p.LINES, optional=True, made=False),
        )
        for name, label in _NUMBERS.items():
            self.addOutput(QgsProcessingOutputNumber(name, str(label)))

    def run_job(self, job: Job) -> None:
        from ...library.census import import_census

        fields = job.fields(CENSUS_FIELDS)
        result = import_census(
            with_expressions(job, "ROADS", read_layer(job, "ROADS"), fields),
            job.path("HOURLY"),
            job.path("SECTIONS") if job.given("SECTIONS") else None,
            fields=fields,
            speed=job.choice("SPEED", list(CENSUS_SPEEDS)),
            runner=job.runner.stage(0.1, 0.9),
        )
        unmatched = result.unmatched
        job.output("OUTPUT", lambda: job.beside("ROADS", result.added))
        job.output(
            "UNMATCHED", lambda: job.beside("ROADS", result.added[["cen_status"]][unmatched])
        )
        job.log(result.notes)
        numbers = int((~unmatched).sum()), int(unmatched.sum()), *map(result.error, "dn")
        job.results.update(zip(_NUMBERS, numbers))
        job.closing_lines += [f"{label}: {n:,}" for label, n in zip(_NUMBERS.values(), numbers[:2])]
