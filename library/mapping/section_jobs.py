"""The description of the cross-section."""

from __future__ import annotations

from dataclasses import replace

from ...common.messages import Text
from ...common.options import LINES, Input, Option
from ..job import REPORT, Job, Output
from ..topics import ANY_TOWN_OPTION, LAND, OR_RAILWAYS, shared
from .documents import CHECKS
from .jobs import RAILWAYS_TOO

CROSS_SECTION = Job(
    key="crosssection",
    title=Text("Draw a cross-section"),
    group="studies",
    manual=(
        Text(
            "Calculates the day and the night level in the vertical plane along a line, and draws "
            "them with the ground, roads, walls, buildings and floors. Draw the line across the "
            "road, from the picture's left to its right. Each line of the layer gets its pictures."
        ),
        Text(
            "The table has a row for each point in the open air. The method path shows the "
            "shadows of single buildings; the density methods give the average of a block."
        ),
        RAILWAYS_TOO,
    ),
    function="mapping.cross_section:cross_section",
    parallel=True,
    parameters=(
        *shared(*LAND, roads=OR_RAILWAYS),
        Input("line", Text("Line of the cross-section"), LINES, False),
        *shared("railways", "sound", "method", "edited blocks"),
        Option(
            "cell_size", Text("Spacing of the points (m; empty to suit the line)"), None, 0.1, 50
        ),
        Option(
            "top", Text("Height of the picture above the ground (m; empty to fit)"), None, 2, 500
        ),
        *shared("documents"),
    ),
    outputs=(
        Output("output", Text("Levels in the cross-section"), layer="cross_section"),
        replace(REPORT, get=lambda found, inputs: found.report(inputs)),
        CHECKS,
    ),
    tolerated=ANY_TOWN_OPTION,
)
