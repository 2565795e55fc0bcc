"""What an assessment says about the dwellings that it left out, or is unsure of."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..common.messages import Text
from ..common.notes import Notes
from .flags import OUT_OF_RANGE

if TYPE_CHECKING:
    from .assess import Assessment


def all_notes(result: Assessment) -> Notes:
    notes, choice, homes = Notes(result.earlier_notes), result.choice, result.candidates.homes
    beside = np.isin(homes.building, result.judged["building"])
    notes.add(
        Text("Dwellings not counted: in the part of an assessed building that lies beyond DEPTH"),
        result.scene.buildings.dwellings[np.unique(homes.building[beside])].sum()
        - homes.dwellings[beside & choice.has_band].sum(),
    )
    notes.add(
        Text("Dwellings not counted: beyond the end of a road"),
        homes.dwellings[~beside & ~choice.has_band].sum(),
    )
    notes.add(
        Text("Dwellings not counted: their loudest road is not assessed"),
        homes.dwellings[choice.has_band & ~choice.counted].sum(),
    )
    if not (unknown := result.people.isna()).all():
        notes.warn(
            Text("Dwellings whose residents are not known, and so are missing from PEOPLE"),
            result.judged["dwellings"][unknown].sum(),
        )
    if not result.settings.calibrate and result.prepared.evidence.calibration:
        result.prepared.evidence.calibration.warn_of_wild(notes)
    if not len(result.rows):
        notes.warn(Text("No dwelling lies within DEPTH of a road, so there is nothing to count"))
    notes.warn(
        Text(
            "Dwellings so near the end of a road line that they are too quiet if the road goes "
            "on (flag near_end). Draw it further, with 'assessed' false"
        ),
        result.flagged("near_end"),
    )
    notes.warn(
        Text(
            "{share:.1f} % of the dwellings lie outside the range of the method {method} "
            "(see their flags). The method path covers them",
            share=result.share_out_of_range,
            method=result.settings.method,
        ),
        result.flagged(*OUT_OF_RANGE),
    )
    return notes
