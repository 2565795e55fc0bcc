"""The descriptions of the jobs that write and read a ledger."""

from __future__ import annotations

from dataclasses import replace

from ...common.labels import COUNTS
from ...common.messages import Text
from ...common.options import POINTS, Input, Option
from ..job import GEOPACKAGE, REPORT, WORKBOOK_OUTPUT, Job, Output
from ..mapping.jobs import ASSESS

LEDGER = Input("ledger", Text("Ledger (GeoPackage)"), GEOPACKAGE, optional=False)
_YEAR = next(one for one in ASSESS.options if one.name == "year")
_OF_ASSESS = [one for one in ASSESS.parameters if one is not _YEAR]
_AFTER_BUILDINGS = 1 + [one.name for one in _OF_ASSESS].index("buildings")


RECORD_YEAR = Job(
    key="recordyear",
    title=Text("Record a year in the ledger"),
    group="assessment",
    manual=(
        Text(
            "Assesses the sections that are due this fiscal year, carries the others as they were "
            "recorded, and adds the year to the ledger. The outputs are the standing results of "
            "all sections; as_of says in which year each was assessed."
        ),
        Text(
            "Give all roads every year. A section is due if its field year is this year, if it has "
            "a measurement of this year, or if it is new or its line has changed. A section that "
            "is left out is closed."
        ),
        Text(
            "The ledger is one GeoPackage, made if it does not exist. It keeps each year's "
            "results, inputs and settings. A recorded year never changes. The last one can be "
            "replaced, and the ledger then keeps the old record too."
        ),
    ),
    function="ledger.record_year:pending_year",
    parallel=True,
    parameters=(
        *_OF_ASSESS[:_AFTER_BUILDINGS],
        replace(LEDGER, label=Text("Ledger (GeoPackage; a new path begins one)")),
        replace(_YEAR, advanced=False),
        Option("replace", Text("Replace this year if it is already recorded"), False),
        *_OF_ASSESS[_AFTER_BUILDINGS:],
    ),
    # A carried building may no longer be among this year's footprints.
    outputs=tuple(
        replace(one, beside="", get=lambda found: found.assessed) if one.name == "assessed" else one
        for one in ASSESS.outputs
    ),
    numbers=ASSESS.numbers,
    tolerated=ASSESS.tolerated,
)

HISTORY = Job(
    key="history",
    title=Text("Show the ledger's history"),
    group="assessment",
    manual=(
        Text(
            "Lists the counts of every recorded year, by section and in total, and splits each "
            "year's change by cause: dwellings added or removed, road levels, limits, and all else."
        ),
        Text("Nothing is recalculated, and the ledger is only read."),
    ),
    function="ledger.history:history",
    parameters=(
        LEDGER,
        replace(_YEAR, label=Text("Year of the receivers (empty for the last)"), advanced=False),
    ),
    outputs=(
        Output(
            "output",
            Text("Counts by year and section"),
            get=lambda found: found.output,
            layer="history",
        ),
        Output("changes", Text("Changes by cause"), optional=True, get=lambda found: found.changes),
        Output(
            "receivers",
            Text("Receivers"),
            POINTS,
            optional=True,
            made=False,
            get=lambda found: found.receivers,
        ),
        REPORT,
        replace(
            WORKBOOK_OUTPUT,
            get=lambda found, _: found.workbook(),
        ),
    ),
    numbers=COUNTS,
)
