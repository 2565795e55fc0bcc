"""The descriptions of the steps of an assessment, for models."""

from __future__ import annotations

from ...common.labels import COUNTS
from ...common.messages import Text
from ...common.options import LINES, POINTS, POLYGONS, TABLE, Input
from ..job import Job, Output
from ..topics import ANY_TOWN_OPTION, DWELLINGS, LAND, shared

EMISSION = Job(
    key="emission",
    title=Text("1. Calculate road emission"),
    group="steps",
    manual=(
        Text(
            "Adds each line's sound power per metre (lw_d, lw_n) and the level that it alone gives "
            "at its edge (edge_d, edge_n). The output serves as the roads of the later steps. "
            "They read the traffic, not these fields: to set a level yourself, fill in "
            "meas_d and meas_n."
        ),
    ),
    function="mapping.steps:emission",
    parameters=shared("roads", "emission"),
    outputs=(Output("output", Text("Roads with emission"), LINES, beside="roads"),),
    tolerated=ANY_TOWN_OPTION,
)

BLOCKS = Job(
    key="blocks",
    title=Text("2. Make blocks and bands"),
    group="steps",
    manual=(
        Text(
            "Divides the land beside each section into blocks and distance bands, and finds each "
            "block's building density. You may edit the density, in all bands of a block alike, "
            "and give the layer to the later steps."
        ),
    ),
    function="mapping.steps:blocks",
    parallel=True,
    parameters=shared(*LAND, "area"),
    outputs=(Output("output", Text("Blocks and bands"), POLYGONS),),
    tolerated=ANY_TOWN_OPTION,
)

RECEIVERS = Job(
    key="receivers",
    title=Text("3. Place receivers"),
    group="steps",
    manual=(
        Text(
            "Places a point for each building, floor and band that holds dwellings. You may move, "
            "add or delete points, or edit dwellings, height and area_type. Then calculate levels "
            "at the points with the same method, which here decides the loudest wall of a "
            "corner house."
        ),
    ),
    function="mapping.steps:receivers",
    parallel=True,
    parameters=shared(*DWELLINGS, "edited blocks"),
    outputs=(Output("output", Text("Receivers"), POINTS),),
    tolerated=ANY_TOWN_OPTION,
)

SUMMARIZE = Job(
    key="summarize",
    title=Text("4. Judge and count"),
    group="steps",
    manual=(
        Text(
            "Judges receivers that have levels against the limits, and counts the dwellings by "
            "section. The blocks only supply the density column."
        ),
    ),
    function="mapping.steps:summarize",
    parameters=(
        Input("receivers", Text("Receivers with levels"), TABLE, False, parameter="INPUT"),
        *shared("edited blocks", "judging"),
    ),
    outputs=(
        Output("output", Text("Counts by section")),
        Output("receivers", Text("Receivers"), POINTS, optional=True, beside="receivers"),
    ),
    numbers=COUNTS,
)
