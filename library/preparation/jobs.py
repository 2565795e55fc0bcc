"""The descriptions of the jobs that prepare and check input."""

from __future__ import annotations

from ...common.messages import Text
from ...common.options import LINES, POINTS, POLYGONS
from ..job import Job, Number, Output
from ..topics import ANY_TOWN_OPTION, shared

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
        Text(
            "With census areas, their households and residents are shared among the buildings by "
            "use and size. The field basis says whether the dwellings are counted, shared or "
            "guessed."
        ),
    ),
    function="preparation.buildings:prepare_buildings",
    parameters=shared("buildings", "zoning", "households", buildings={"parameter": "INPUT"}),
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
    group="assessment",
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
    parameters=shared(
        "roads",
        "buildings",
        "zoning",
        "households",
        "depth",
        roads={"needs_all": False},
        buildings={"optional": True},
    ),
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
        Text(
            "Its roadside measurements are 3 to 5 dB under the calculation, as is usual. Give "
            "them as MEASUREMENTS, and its census areas as HOUSEHOLDS."
        ),
        Text(
            "The layers of the second year, 2026, let you try the ledger: one section is repaved "
            "and measured again, and a few buildings change or are corrected."
        ),
    ),
    function="preparation.sample:sample",
    outputs=(
        Output("zones", Text("Sample zoning"), POLYGONS, optional=True),
        Output("buildings", Text("Sample buildings"), POLYGONS, optional=True),
        Output("roads", Text("Sample roads"), LINES, optional=True),
        Output("measurements", Text("Sample measurements"), POINTS, optional=True),
        Output("households", Text("Sample census households"), POLYGONS, optional=True),
        Output("measures", Text("Sample measures, with example costs"), optional=True),
        Output("railways", Text("Sample railway"), LINES, optional=True, made=False),
        Output("next_buildings", Text("Second year: buildings"), POLYGONS, True, made=False),
        Output("next_roads", Text("Second year: roads"), LINES, True, made=False),
        Output("next_measurements", Text("Second year: measurements"), POINTS, True, made=False),
        Output("corrections", Text("Second year: corrections"), POINTS, True, made=False),
    ),
)
