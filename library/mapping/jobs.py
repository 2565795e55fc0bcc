"""The descriptions of the jobs that assess and map."""

from __future__ import annotations

from dataclasses import replace

from ...assessment.settings import RECEIVER_HEIGHT
from ...common.labels import COUNTS, INTERVAL, PEOPLE, RAIL_COUNTS
from ...common.messages import Text
from ...common.options import LINES, POINTS, POLYGONS, Input, Option
from ...inputs.fields import POINT_FIELDS
from ..job import RASTER, REPORT, WORKBOOK_OUTPUT, Job, Output
from ..topics import ANY_TOWN_OPTION, DWELLINGS, LAND, OR_RAILWAYS, SOUND, shared
from .documents import CHECKS, report, workbook

HEIGHT = Option("height", Text("Height above the ground (m)"), RECEIVER_HEIGHT, 0, 500)
RAILWAYS_TOO = Text(
    "Railways need the numbers of trains in trains_d (07–22 h) and trains_n (22–07 h), and one "
    "train's level: lae, or lmp with speed and cars. Their levels are given apart from the "
    "roads', as rail_d, rail_n and rail_max."
)
_OF_RAILWAYS = Output("", Text("Railways"), optional=True, made=False, needs="railways")
RAIL_OUTPUTS = (
    replace(
        _OF_RAILWAYS,
        name="rail_receivers",
        label=Text("Receivers beside railways"),
        kind=POINTS,
        get=lambda found: found.railways.receivers,
    ),
    replace(
        _OF_RAILWAYS,
        name="rail_summary",
        label=Text("Counts by railway"),
        get=lambda found: found.railways.summary,
    ),
)

ASSESS = Job(
    key="assess",
    title=Text("Assess road noise (面的評価)"),
    group="assessment",
    manual=(
        Text(
            "Calculates a day (06–22 h) and a night (22–06 h) level for every dwelling within "
            "50 m of the roads, and counts the dwellings that meet the limits."
        ),
        Text(
            "Roads need vehicles per hour in light_d, heavy_d, light_n and heavy_n and a speed in "
            "speed_d, or levels measured at the road edge in meas_d and meas_n. Give section, "
            "lanes, width and road_class too if you have them."
        ),
        Text(
            "Buildings need no fields; dwellings, floors, height and use make the count better. "
            "Include those that nobody lives in, because they shield the others."
        ),
        Text(
            "Fields of these names are found by themselves. Choose others under the advanced "
            "parameters. The log and the page of checks list the defaults that were used."
        ),
        Text(
            "Levels from traffic alone are usually too loud, so give your roadside measurements "
            "and tick the correction. Census households make up for unknown dwellings."
        ),
        RAILWAYS_TOO,
        Text(
            "The report opens from the Results Viewer and prints on A4. The workbook holds the "
            "same tables for Excel."
        ),
    ),
    function="mapping.assess:assess_once",
    parallel=True,
    parameters=shared(
        *DWELLINGS,
        *("railways", "judging", "peaks", "documents"),
        # So that the basic dialog holds only what a first year needs.
        **{n: {"advanced": True} for n in ("railways", "corrections", "standard", "authority")},
    ),
    outputs=(
        Output("receivers", Text("Receivers"), POINTS, get=lambda found: found.receivers),
        Output(
            "assessed",
            Text("Assessed buildings"),
            POLYGONS,
            optional=True,
            get=lambda found: found.worst.set_axis(found.input_buildings.index[found.worst.index]),
            beside="buildings",
        ),
        Output(
            "blocks",
            Text("Blocks and bands"),
            POLYGONS,
            optional=True,
            made=False,
            get=lambda found: found.blocks,
        ),
        Output(
            "summary", Text("Counts by section"), optional=True, get=lambda found: found.summary
        ),
        Output(
            "by_area",
            Text("Counts by municipality or district"),
            optional=True,
            made=False,
            get=lambda found: found.by_area,
            needs="area",
        ),
        *RAIL_OUTPUTS,
        replace(REPORT, get=report),
        replace(WORKBOOK_OUTPUT, get=workbook),
        CHECKS,
    ),
    numbers={**COUNTS, **INTERVAL, **PEOPLE, **RAIL_COUNTS},
    tolerated=ANY_TOWN_OPTION,
)

CALIBRATE = Job(
    key="calibrate",
    title=Text("Calibrate by measurements"),
    group="studies",
    manual=(
        Text(
            "Levels calculated from traffic are often several decibels too loud. This learns how "
            "much from the sections that have both traffic and a measurement, and gives every road "
            "a correction (corr_d, corr_n) and its uncertainty (sigma_d, sigma_n)."
        ),
        Text(
            "Measurements are points, or meas_d and meas_n on the roads. Each of them, and each "
            "section, is left out in turn to test the result. Read the report before you use it."
        ),
        Text(
            "Assess the output together with the measurements. The switch CALIBRATE does both in "
            "one run. Corrections of your own are kept, and an earlier calibration is replaced."
        ),
    ),
    function="mapping.calibrate:calibrate",
    parallel=True,
    parameters=tuple(
        one
        for one in shared(*SOUND, "documents", buildings={"optional": True})
        if one.name != "calibrate"
    ),
    outputs=(
        Output("output", Text("Calibrated roads"), LINES, beside="roads", layer="roads"),
        Output("residuals", Text("Residuals at the measurements"), POINTS, optional=True),
        REPORT,
        CHECKS,
    ),
    numbers={
        "bias_d": Text("Calculated less measured before calibration, day (dB)"),
        "bias_n": Text("Calculated less measured before calibration, night (dB)"),
        "rmse_d": Text("RMSE at points left out, day (dB)"),
        "rmse_n": Text("RMSE at points left out, night (dB)"),
        "sect_rmse_d": Text("RMSE at sections left out, day (dB)"),
        "sect_rmse_n": Text("RMSE at sections left out, night (dB)"),
        "mean_rmse_d": Text("RMSE there of the other sites' mean level, day (dB)"),
        "mean_rmse_n": Text("RMSE there of the other sites' mean level, night (dB)"),
        "error_d": Text("Error to expect on an unmeasured section, day (dB)"),
        "error_n": Text("Error to expect on an unmeasured section, night (dB)"),
    },
    tolerated=ANY_TOWN_OPTION,
)

NOISE_MAP = Job(
    key="noisemap",
    title=Text("Draw a noise map"),
    group="studies",
    manual=(
        Text(
            "Calculates the day and the night level on a grid, by the same methods as the "
            "assessment. The GeoTIFF has the day in band 1 and the night in band 2, and no data "
            "inside buildings or beyond the depth. The contours are its areas of equal 5 dB class."
        ),
        Text(
            "The method path shows sound in side streets and shadows behind buildings, "
            "but takes longest."
        ),
        Text(
            "Where the level changes smoothly, cells are interpolated. 99 % of all cells are "
            "within 0.5 dB of the full calculation, which an advanced parameter gives."
        ),
        RAILWAYS_TOO,
    ),
    function="mapping.noisemap:noisemap",
    parallel=True,
    parameters=(
        *shared(*SOUND, "railways", roads=OR_RAILWAYS),
        Option("cell_size", Text("Cell size (m)"), 2.0, 0.25, 100),
        HEIGHT,
        Option("extent", Text("Extent"), None, is_extent=True),
        Option("every_cell", Text("Calculate every cell (slower)"), False, advanced=True),
    ),
    outputs=(
        Output("output", Text("Noise map"), RASTER, get=lambda found: found),
        Output(
            "contours",
            Text("Contours"),
            POLYGONS,
            optional=True,
            made=False,
            get=lambda found: found.contours(),
        ),
    ),
    tolerated=ANY_TOWN_OPTION,
)

LEVELS = Job(
    key="levels",
    title=Text("Calculate levels at points"),
    group="studies",
    manual=(
        Text(
            "Adds the day and night level, and the terms behind it, to any points. A field named "
            "height sets each point's height above the ground."
        ),
        Text(
            "Where the points have measured levels in meas_d or meas_n, it adds the differences "
            "and gives their mean and spread. In a model, it follows step 3."
        ),
        RAILWAYS_TOO,
    ),
    function="mapping.steps:levels",
    parallel=True,
    parameters=(
        *shared(*LAND, roads=OR_RAILWAYS),
        Input("points", Text("Points"), POINTS, False, fields=POINT_FIELDS, prefix="point_"),
        *shared("railways", "sound", "method", "edited blocks"),
        HEIGHT,
    ),
    outputs=(Output("output", Text("Levels"), POINTS, beside="points", layer="levels"),),
    numbers={
        "mean_d": Text("Calculated less measured, day: mean (dB)"),
        "spread_d": Text("Calculated less measured, day: standard deviation (dB)"),
        "mean_n": Text("Calculated less measured, night: mean (dB)"),
        "spread_n": Text("Calculated less measured, night: standard deviation (dB)"),
    },
    tolerated=ANY_TOWN_OPTION,
)

COMPARE_METHODS = Job(
    key="comparemethods",
    title=Text("Compare the attenuation methods"),
    group="studies",
    manual=(
        Text(
            "Assesses the same town by every building attenuation method, and lists the counts and "
            "achievement rates side by side. The column outside is the percentage of dwellings "
            "that lie outside the range for which a method was made."
        ),
    ),
    function="mapping.assess:compare_methods",
    parallel=True,
    parameters=shared(*(topic for topic in DWELLINGS if topic != "method"), "judging"),
    outputs=(Output("output", Text("Counts by method"), layer="methods"),),
    tolerated=tuple(one for one in ANY_TOWN_OPTION if one.name != "method"),
)

COMPARE = Job(
    key="compare",
    title=Text("Compare two assessments"),
    group="studies",
    manual=(
        Text(
            "Takes the receivers of two assessments, such as before and after porous pavement, "
            "and gives the change for each dwelling and in the counts. A negative change is "
            "quieter."
        ),
        Text(
            "Dwellings are paired by building, floor and place. Those found in one run only are "
            "kept, and marked as added or removed."
        ),
        Text(
            "The report splits the change by cause: dwellings added or removed, road levels, "
            "limits, and all else."
        ),
    ),
    function="mapping.compare:compare",
    parameters=(
        Input("before", Text("Receivers before"), POINTS, optional=False),
        Input("after", Text("Receivers after"), POINTS, optional=False),
        *shared("documents"),
    ),
    outputs=(
        Output("output", Text("Change by dwelling"), POINTS, layer="changes"),
        Output("summary", Text("Change in the counts"), optional=True),
        Output("causes", Text("Change by cause"), optional=True, made=False),
        replace(REPORT, get=lambda found, inputs: found.page(inputs)),
        replace(
            WORKBOOK_OUTPUT,
            get=lambda found, inputs: found.workbook(inputs),
        ),
    ),
    numbers={
        "rate_before": Text("Achievement rate before (%)"),
        "rate_after": Text("Achievement rate after (%)"),
        "improved": Text("Dwellings with a better result"),
        "worsened": Text("Dwellings with a worse result"),
    },
)
