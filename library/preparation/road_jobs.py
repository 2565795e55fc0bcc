"""The descriptions of the jobs that prepare roads."""

from __future__ import annotations

from ...common.messages import Text
from ...common.options import FILE, LINES, POLYGONS, Input, Option
from ...inputs.fields import CENSUS_FIELDS, CENSUS_SPEEDS, ROAD_FIELDS
from ..job import Job, Number, Output

IMPORT_CENSUS = Job(
    key="importcensus",
    title=Text("Import the road traffic census (道路交通センサス)"),
    group="preparation",
    manual=(
        Text(
            "Gives road lines their vehicles per hour for 06–22 h and 22–06 h from the census of "
            "2021 or 2015, read as published. The section table adds lanes, width and speed."
        ),
        Text(
            "Lines are matched by the area code in cen_area and the unit number in cen_unit, or "
            "by the section number in cen_sect. A one-way line gets half of a two-way road."
        ),
        Text(
            "Lines without a key get a typical count of their route, found by route and "
            "road_class, or by OpenStreetMap's ref and highway. That needs only the area code. "
            "Lines that run side by side share the traffic."
        ),
        Text(
            "An expressway is found by its name in the section table, and cen_road says which "
            "road was matched. If none is, the log lists the candidates: pair the names in a "
            "table with the columns sign_name and census_name."
        ),
        Text(
            "Most units were counted from 07 to 19 h only. Their other hours are estimated; "
            "cen_status says so, and cen_err_n gives the likely error by night in dB. Lines that "
            "find no match are kept and listed."
        ),
    ),
    function="preparation.census:import_census",
    parameters=(
        Input(
            "roads",
            Text("Roads with census keys or route numbers"),
            LINES,
            optional=False,
            role=Text("Roads"),
            fields=CENSUS_FIELDS,
        ),
        Input("hourly", Text("Hourly table (時間帯別交通量表)"), FILE, optional=False),
        Input("sections", Text("Section table (箇所別基本表)"), FILE),
        Option("cen_area", Text("Code of the census area or the municipality, such as 13100"), ""),
        Option(
            "speed",
            Text("Speed from the section table"),
            "limit",
            choices=CENSUS_SPEEDS,
            advanced=True,
        ),
        Input("road_names", Text("Own table of expressways' names (CSV)"), FILE, advanced=True),
    ),
    outputs=(
        Output(
            "output",
            Text("Roads with traffic"),
            LINES,
            get=lambda found: found.added,
            beside="roads",
            layer="roads",
        ),
        Output(
            "unmatched",
            Text("Unmatched roads"),
            LINES,
            optional=True,
            made=False,
            get=lambda found: found.added[["cen_status"]][found.unmatched],
            beside="roads",
        ),
    ),
    numbers={
        "matched": Number(Text("Lines with traffic from the census"), "MATCHED_LINES"),
        "unmatched": Number(Text("Lines without"), "UNMATCHED_LINES"),
        "error_d": Text("Error of an estimated day (dB)"),
        "error_n": Text("Error of an estimated night (dB)"),
    },
)

PREPARE_ROADS = Job(
    key="prepareroads",
    title=Text("Prepare roads"),
    group="preparation",
    manual=(
        Text(
            "Fills in the widths and the assessment sections that road lines lack, and name and "
            "route from OpenStreetMap's tags. What a line already has stays."
        ),
        Text(
            "Widths are taken from road polygons or edge lines, or else from the building lines. "
            "They are estimates, and width_src says where each is from. The road's edge decides "
            "the bands and the proximal space, so look them over."
        ),
        Text(
            "A section is a continuous stretch of one route with like traffic, lanes and "
            "structure. Import the census first, so that the traffic is known."
        ),
    ),
    function="preparation.roads:prepare_roads",
    parameters=(
        Input(
            "roads",
            Text("Roads"),
            LINES,
            optional=False,
            role=Text("Roads"),
            fields={
                name: ROAD_FIELDS[name]
                for name in (
                    *("section", "width", "lanes", "oneway", "road_class", "route", "name"),
                    *("light_d", "heavy_d", "light_n", "heavy_n", "road_h", "tunnel", "structure"),
                )
            },
        ),
        Input("buildings", Text("Building footprints"), POLYGONS, positional=True),
        Input("edges", Text("Road polygons or edge lines (道路縁)"), POLYGONS),
    ),
    outputs=(
        Output(
            "output",
            Text("Prepared roads"),
            LINES,
            get=lambda found: found.added,
            beside="roads",
            layer="roads",
        ),
    ),
    numbers={
        "sections": Text("Sections to assess"),
        "estimated": Text("Lines with an estimated width"),
    },
)
