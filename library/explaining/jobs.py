"""The description of the explanation."""

from __future__ import annotations

from dataclasses import replace

from ...common.messages import Text
from ...common.options import POINTS, Input, Option
from ...inputs.fields import POINT_FIELDS
from ..job import REPORT, Job, Output
from ..ledger.jobs import LEDGER
from ..mapping.jobs import ASSESS
from ..topics import ANY_TOWN_OPTION

_SPARED = {"optional": True, "positional": True}
_CHANGED: dict[str, dict] = {"roads": _SPARED, "buildings": _SPARED, "year": {"advanced": False}}
_OF_ASSESS = [
    replace(one, **_CHANGED.get(one.name, {})) for one in ASSESS.parameters if one.name != "peaks"
]

EXPLAIN = Job(
    key="explain",
    title=Text("Explain a dwelling's result"),
    group="assessment",
    manual=(
        Text(
            "Answers “Why does my house fail?” on one page that can be handed to the resident: a "
            "map, a cross-section, each road's share, the steps from the road's level to the "
            "dwelling's, what they rest on, and how sure the result is."
        ),
        Text(
            "Name the buildings by their IDs, or give points: one in a building means its "
            "dwelling, and any other the place itself. A building's page is about the dwelling "
            "that fares worst, unless you choose a floor."
        ),
        Text(
            "Give the inputs and options of the assessment, or else the ledger and a recorded "
            "year. The table has a row for each receiver and source."
        ),
    ),
    function="explaining.explain:explain",
    parallel=True,
    parameters=(
        Option("bldg_id", Text("Building IDs, with commas between"), "", several=True),
        Input(
            "points",
            Text("Or points, in buildings or in the open"),
            POINTS,
            fields={"point_height": POINT_FIELDS["point_height"]},
            prefix="point_",
        ),
        Option("floor", Text("Floor (empty for the worst)"), None, 1, 200, is_whole=True),
        replace(LEDGER, optional=True, label=Text("Ledger, in place of the inputs below")),
        *_OF_ASSESS,
    ),
    outputs=(
        Output("output", Text("Levels by receiver and source"), optional=True, layer="sources"),
        REPORT,
    ),
    tolerated=ANY_TOWN_OPTION,
)
