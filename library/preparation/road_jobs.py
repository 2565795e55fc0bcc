"""The descriptions of the jobs that prepare roads."""

from __future__ import annotations

from ...common.messages import Text
from ...common.options import FILE, LINES, Input, Option
from ...inputs.fields import CENSUS_FIELDS, CENSUS_SPEEDS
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
