"""The corrections made by hand: counted in the report, and listed in the workbook."""

from __future__ import annotations

from typing import Any

import pandas as pd

from ...common.messages import Text, tr
from ..elements.markup import Markup, tag
from ..elements.page import section, table
from ..elements.xlsx import Table

STATUSES = {
    "applied": Text("Applied"),
    "different": Text("Applied, to a building that may have been rebuilt"),
    "unsure": Text("Applied, but as near to another building"),
    "overruled": Text("Overruled by a later correction"),
    "no_building": Text("Not applied: no building here"),
    "gone": Text("Not needed: the building is no longer on the map"),
    "note_only": Text("A note only"),
}
_APPLIED = ("applied", "different", "unsure", "overruled")
_VALUES = {
    "use": Text("Building use"),
    "dwellings": Text("Dwellings"),
    "floors": Text("Floors"),
    "height": Text("Height (m)"),
    "area_type": Text("Area type"),
}
_SWITCHES = {"remove": Text("Building removed"), "receiver": Text("Receiver placed")}


def corrections_section(assessment: Any) -> Markup | None:
    """None without corrections."""
    if (listed := getattr(assessment, "corrections", None)) is None:
        return None
    used = listed[listed["status"].isin(_APPLIED)]
    said = tr(
        "Of {count:,} corrections by hand, {used:,} were applied. The table counts what they "
        "correct; the workbook lists each with its reason.",
        count=len(listed),
        used=len(used),
    )
    counts = [*used[list(_VALUES)].notna().sum(), *used[list(_SWITCHES)].sum()]
    others = listed["status"].value_counts().reindex(list(STATUSES)[1:]).dropna()
    return section(
        tr("Corrections"),
        tag("p", said),
        table([*_VALUES.values(), *_SWITCHES.values()], [counts]),
        (tag("p", f"{STATUSES[name]}: {n:,.0f}", class_="small") for name, n in others.items()),
    )


def corrections_sheets(assessment: Any) -> list[Table]:
    """One sheet, or none without corrections."""
    if (listed := getattr(assessment, "corrections", None)) is None:
        return []
    listed = listed.astype({"dwellings": "Int64", "floors": "Int64"}).assign(
        status=[str(STATUSES[name]) for name in listed["status"]],
        **{name: listed[name].map({True: "○", False: ""}) for name in _SWITCHES},
    )
    labels = {
        "feature": tr("Feature"),
        "bldg_id": tr("Building ID"),
        **_VALUES,
        **_SWITCHES,
        "note": tr("Reason"),
        "status": tr("Outcome"),
        "latitude": tr("Latitude"),
        "longitude": tr("Longitude"),
    }
    listed["bldg_id"] = [None if pd.isna(one) else str(one) for one in listed["bldg_id"]]
    cells = listed[list(labels)].astype(object)
    rows = cells.where(cells.notna(), None).to_numpy().tolist()
    places = dict.fromkeys((len(labels) - 2, len(labels) - 1), 6)
    return [Table(tr("Corrections"), list(map(str, labels.values())), rows, places)]
