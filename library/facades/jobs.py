"""The description of the facade study."""

from __future__ import annotations

from dataclasses import replace

from ...common.messages import Text
from ...common.options import FILE, POINTS, Input, Option
from ..job import REPORT, Job, Output
from ..mapping.documents import CHECKS
from ..topics import ANY_TOWN_OPTION, LAND, OR_RAILWAYS, shared

FACADES = Job(
    key="facades",
    title=Text("Study the facades of buildings"),
    group="studies",
    manual=(
        Text(
            "Calculates the day and the night level on every wall and floor of the chosen "
            "buildings. Each point gets the insulation that 45 dB by day and 40 dB by night "
            "indoors need, and the window grade that gives it."
        ),
        Text(
            "Choose the buildings by their IDs, or by polygons round them. To study a planned "
            "building, draw it into the buildings with its floors and height, and remove those "
            "that it replaces."
        ),
        Text(
            "With railways, the insulation is for roads and trains together. The roads may then "
            "be left out."
        ),
        Text(
            "The points have their true height, and show in a 3D map view. The report unfolds "
            "each building's walls beside a plan."
        ),
    ),
    function="facades.facades:facades",
    parallel=True,
    parameters=(
        *shared(*LAND, roads=OR_RAILWAYS),
        Option("bldg_id", Text("Building IDs, with commas between"), "", several=True),
        *shared("area", area={"label": Text("Area whose buildings to study")}),
        Option("spacing", Text("Spacing of the points along a wall (m)"), 3.0, 0.5, 100),
        *shared(
            "railways",
            "sound",
            "method",
            "edited blocks",
            method={"default": "path"},
            reflections={"default": True},
        ),
        Input("windows", Text("Own table of window grades (CSV)"), FILE, advanced=True),
        *shared("documents"),
    ),
    outputs=(
        Output("output", Text("Facade levels"), POINTS, layer="facades"),
        replace(REPORT, get=lambda found, inputs: found.report(inputs)),
        CHECKS,
    ),
    numbers={
        "points": Text("Points on the walls"),
        "need": Text("Greatest insulation needed (dB)"),
        "beyond": Text("Points for which no window grade is enough"),
    },
    tolerated=ANY_TOWN_OPTION,
)
