"""The description of the job that plans measures."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...common.messages import Text
from ...common.options import LINES, POINTS, TEXT, Input, Option
from ..job import REPORT, Job, Output
from ..mapping.documents import CHECKS
from ..topics import ANY_TOWN_OPTION, DWELLINGS, shared


def _report(plan: Any, inputs: Any) -> str:
    from ...reports.planning.report import plan_report_html

    return plan_report_html(plan, inputs=inputs)


_TOWN = shared(*DWELLINGS, "judging", "documents")

PLAN = Job(
    key="plan",
    title=Text("Plan measures (対策の検討)"),
    group="studies",
    manual=(
        Text(
            "Chooses among porous pavement, lower speeds and walls. For a budget it finds the "
            "measures that bring most dwellings within both limits, and for a target rate the "
            "cheapest that reach it. Give one of the two, and the same inputs as for the "
            "assessment."
        ),
        Text(
            "Each row of the table allows one measure: measure is porous, speed or wall; value is "
            "the pavement's age in years, the speed in km/h, or the wall's height in m; cost is "
            "for one metre. Optionally, section or road_class limit it. “Create a sample town” "
            "gives such a table, whose costs are only examples."
        ),
        Text(
            "The rate after the plan comes from a full assessment. To repeat it, assess the roads "
            "and barriers after the plan, with all other inputs as before."
        ),
    ),
    function="planning.plan:plan",
    parallel=True,
    parameters=(
        *_TOWN[:2],
        Input("measures", Text("Allowed measures with their unit costs"), TEXT, optional=False),
        Option("budget", Text("Budget (yen)"), None, 0, 1e15),
        Option("target", Text("Or the target achievement rate (%)"), None, 0, 100),
        *_TOWN[2:],
    ),
    outputs=(
        Output("output", Text("Measures"), LINES, get=lambda plan: plan.output, layer="measures"),
        Output(
            "roads_after",
            Text("Roads after the plan"),
            LINES,
            optional=True,
            get=lambda plan: plan.roads_after,
        ),
        Output(
            "barriers_after",
            Text("Barriers after the plan"),
            LINES,
            optional=True,
            get=lambda plan: plan.barriers_after,
        ),
        Output(
            "unhelped",
            Text("Dwellings that no measure brings within the limits"),
            POINTS,
            optional=True,
            made=False,
            get=lambda plan: plan.unhelped,
        ),
        replace(REPORT, get=_report),
        CHECKS,
    ),
    numbers={
        "cost": Text("Cost (yen)"),
        "rate_before": Text("Achievement rate before (%)"),
        "rate_after": Text("Achievement rate after (%)"),
        "gained": Text("Dwellings gained"),
        "rate_best": Text("Best rate possible (%)"),
        "dwellings_unhelped": Text("Dwellings that no measure brings within the limits"),
    },
    tolerated=ANY_TOWN_OPTION,
)
