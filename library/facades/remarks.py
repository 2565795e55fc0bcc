"""What a facade study says about its buildings and its points."""

from __future__ import annotations

import re
from collections.abc import Iterable

import pandas as pd

from ...assessment.facades.cells import storey_height
from ...assessment.facades.insulation import NO_GRADE, Grades
from ...assessment.flags import OUT_OF_RANGE
from ...assessment.settings import FLOOR_HEIGHT
from ...assessment.town.buildings import Buildings
from ...common.messages import Text
from ...common.notes import Note, Notes

_ABOUT_OCCUPANTS = re.compile(r"\b(dwellings?|homes|people|area_type)\b")


def bearing_on_levels(notes: Iterable[Note]) -> list[Note]:
    """Without the notes on who lives in the buildings around: nobody is counted here."""

    def words(note: Note) -> str:
        return f"{note.text.template} {note.text.values.get('field', '')}"

    return [note for note in notes if not _ABOUT_OCCUPANTS.search(words(note))]


def remark_on_buildings(
    studied: Buildings, chosen: int, of_unknown_size: int, notes: Notes
) -> None:
    notes.warn(
        Text(
            "Studied buildings with neither floors nor a height, which were taken to be low. "
            "Give them 'floors' or 'height'"
        ).plainly("The size of {count:,} of the studied buildings is not known, and was assumed."),
        of_unknown_size,
    )
    notes.warn(
        Text(
            "Chosen footprints that were left out: too far from all traffic, without walls, "
            "removed by a correction, or copies of another"
        ).plainly(
            "{count:,} of the chosen buildings were left out: they are too far from all traffic, "
            "have no walls, are gone, or are drawn twice."
        ),
        chosen - len(studied),
    )
    notes.warn(
        Text(
            "Studied buildings too low for their floors at 3 m each, whose floors were spread "
            "over their height. Check 'floors' and 'height'"
        ).plainly("In {count:,} of the studied buildings, the floors are less than 3 m high."),
        (storey_height(studied) < FLOOR_HEIGHT).sum(),
    )
    notes.warn(
        Text(
            "Studied buildings that rise more than 6 m above their floors at 3 m each. The wall "
            "above those has no points: clear 'floors' to study all of it"
        ).plainly(
            "Floors were taken to be 3 m high, so {count:,} of the buildings were not studied up "
            "to the roof."
        ),
        (studied.height > FLOOR_HEIGHT * (studied.floors + 2)).sum(),
    )


def remark_on_points(points: pd.DataFrame, grades: Grades, notes: Notes) -> None:
    def flagged(*names: str) -> int:
        return int(points["flags"].str.contains("|".join(names), na=False).sum())

    best = [*grades][-1]
    notes.warn(
        Text(
            "Points that need more insulation than the best window grade gives: up to {need:.1f} "
            "dB, against the {insulation:g} dB of {best}",
            need=points["need"].max(),
            insulation=grades[best],
            best=best,
        ).operator_only(),  # the report opens with it
        (points["window"] == NO_GRADE).sum(),
    )
    notes.warn(
        Text("Points without a level: no traffic is heard").plainly(
            "{count:,} points hear no traffic, and have no level."
        ),
        points["need"].isna().sum(),
    )
    notes.warn(
        Text(
            "Points near or beyond the end of a road line, which are too quiet if the road goes "
            "on. Draw it further"
        ).plainly(
            "{count:,} points lie near or beyond the end of a road as drawn, and are too quiet if "
            "it goes on."
        ),
        flagged("near_end", "past_end"),
    )
    notes.warn(
        Text("Points on a road's surface. Check its 'width'").plainly(
            "{count:,} points lie within the width taken for a road."
        ),
        flagged("on_road"),
    )
    notes.warn(
        Text(
            "Points outside the range for which the method of building attenuation was made (see "
            "their flags). The method path covers them"
        ).plainly(
            "{count:,} points lie outside the range for which the method of building attenuation "
            "was made."
        ),
        flagged(*OUT_OF_RANGE),
    )
