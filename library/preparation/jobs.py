"""The descriptions of the jobs that prepare and check input."""

from __future__ import annotations

from ...common.messages import Text
from ...common.options import FILE, LINES, POINTS, POLYGONS, Input, Option
from ...inputs.fields import CENSUS_FIELDS, CENSUS_SPEEDS
from ..job import Job, Number, Output
from ..topics import ANY_TOWN_OPTION, shared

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
            "Most units were counted from 07 to 19 h only. Their other hours are estimated; "
            "cen_status says so, and cen_err_n gives the likely error by night in dB. Lines that "
            "find no match are kept and listed."
        ),
    ),
    function="preparation.census:import_census",
    parameters=(
        Input(
            "roads",
            Text("Roads with census keys"),
            LINES,
            optional=False,
            role=Text("Roads"),
            fields=CENSUS_FIELDS,
        ),
        Input("hourly", Text("Hourly table (時間帯別交通量表)"), FILE, optional=False),
        Input("sections", Text("Section table (箇所別基本表)"), FILE),
        Option(
            "speed",
            Text("Speed from the section table"),
            "limit",
            choices=CENSUS_SPEEDS,
            advanced=True,
        ),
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

PREPARE_BUILDINGS = Job(
    key="preparebuildings",
    title=Text("Prepare buildings"),
    group="preparation",
    manual=(
        Text(
            "Derives use, floors, height and dwellings from the attributes of PLATEAU, "
            "基盤地図情報 or OpenStreetMap, so that you can look them over and correct them. The "
            "assessment derives the same by itself."
        ),
        Text(
            "Apartments are estimated from the floor area. The field flags says which values are "
            "estimates. For CityGML or 基盤地図情報 GML, choose the file, or the zip it came in."
        ),
    ),
    function="preparation.buildings:prepare_buildings",
    parameters=shared("buildings", "zoning", buildings={"parameter": "INPUT"}),
    outputs=(
        Output(
            "output",
            Text("Prepared buildings"),
            POLYGONS,
            get=lambda found: found.added,
            beside="buildings",
            layer="buildings",
        ),
    ),
    numbers={"dwellings": Text("Dwellings")},
)

CHECK = Job(
    key="check",
    title=Text("Check the inputs"),
    group="preparation",
    manual=(
        Text(
            "Reads the layers as the assessment does, calculates nothing, and returns a point "
            "for every problem. Open its attribute table and zoom to a row."
        ),
        Text(
            "An error stops the assessment. A warning deserves a look. What is marked repaired "
            "is put right for the calculation, and stays as it is in your layer."
        ),
    ),
    function="preparation.check:check",
    parameters=shared("roads", "buildings", "zoning", "depth", buildings={"optional": True}),
    outputs=(
        Output(
            "output", Text("Problems"), POINTS, get=lambda found: found.problems, layer="problems"
        ),
    ),
    numbers={
        "error": Number(Text("Errors"), "ERRORS"),
        "warning": Number(Text("Warnings"), "WARNINGS"),
        "repaired": Number(Text("Repairs"), "REPAIRS"),
    },
    tolerated=ANY_TOWN_OPTION,
)

SAMPLE = Job(
    key="sample",
    title=Text("Create a sample town"),
    group="preparation",
    manual=(
        Text(
            "Makes up a small town to try things on: a divided highway with a bend, two cross "
            "streets, houses, shops, apartments and zoning. Its layers show the fields that an "
            "assessment reads."
        ),
    ),
    function="preparation.sample:sample",
    outputs=(
        Output("zones", Text("Sample zoning"), POLYGONS, optional=True),
        Output("buildings", Text("Sample buildings"), POLYGONS, optional=True),
        Output("roads", Text("Sample roads"), LINES, optional=True),
    ),
)
