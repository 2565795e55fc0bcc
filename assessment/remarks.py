"""What an assessment says about the dwellings that it left out, or is unsure of."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import geopandas as gpd
import numpy as np
import shapely

from ..common.messages import Text
from ..common.notes import Features, Notes, by_weight
from .flags import OUT_OF_RANGE
from .limits import judge
from .touched import with_dwellings

if TYPE_CHECKING:
    from .assess import Assessment

_DECISIVE = 1.0  # points of the rate
_ROOM_FOR_TWO_LANES = 8.5  # m: 5.5 m of carriageway, and the usual 3 m beside it
_TOO_BUSY_FOR_ONE_LANE = 500  # vehicles an hour that would have to pass each other
_NAMED = 5  # sections


def all_notes(result: Assessment) -> Notes:
    notes, loudest, homes = Notes(result.earlier_notes), result.heard.loudest, result.heard.homes
    beside = np.isin(homes.building, result.judged["building"])
    notes.add(
        Text(
            "Dwellings not counted: in the part of an assessed building that lies beyond DEPTH"
        ).plainly(
            "Dwellings not counted: in the part of an assessed building that lies beyond "
            "the assessed distance from the road"
        ),
        **_dwellings(
            result.scene.buildings.dwellings[np.unique(homes.building[beside])].sum()
            - homes.dwellings[beside & loudest.has_band].sum()
        ),
    )
    notes.add(
        Text("Dwellings not counted: beyond the end of a road"),
        **_dwellings(homes.dwellings[~beside & ~loudest.has_band].sum()),
    )
    notes.add(
        Text("Dwellings not counted: their loudest road is not assessed"),
        **_dwellings(homes.dwellings[loudest.has_band & ~loudest.included].sum()),
    )
    if not (unknown := result.people.isna()).all():
        notes.warn(
            Text("Dwellings whose residents are not known, and so are missing from PEOPLE")
            .plainly(
                "The residents of some dwellings are not known, and are missing from the "
                "number of residents"
            )
            .remedied("Give 'people' or HOUSEHOLDS"),
            **_at(result, unknown),
        )
    if not result.settings.calibrate and result.evidence.calibration:
        result.evidence.calibration.warn_of_outliers(notes)
    if len(result.rows):
        _warn_of_unzoned(result, notes)
        _warn_of_single_lanes(result, notes)
    else:
        notes.warn(
            Text("No dwelling lies within DEPTH of a road, so there is nothing to count")
            .plainly(
                "No dwelling lies within the assessed distance from a road, so there is nothing "
                "to count"
            )
            .remedied("Check that the layers cover the same place")
        )
    notes.warn(
        Text(
            "Dwellings so near the end of a road line that they are too quiet if the road goes "
            "on (flag near_end). Draw it further, with 'assessed' false"
        ).plainly(
            "Some dwellings lie near the place where the road data end. If the road goes "
            "on, their levels are too low"
        ),
        **_at(result, result.with_flag("near_end")),
    )
    notes.warn(
        Text(
            "{share:.1f} % of the dwellings lie outside the range of the method {method} "
            "(see their flags). The method path covers them",
            share=result.share_out_of_range,
            method=result.settings.method,
        ).plainly(
            "{share:.1f} % of the dwellings lie outside the range for which the formula for "
            "building attenuation was made"
        ),
        **_at(result, result.with_flag(*OUT_OF_RANGE)),
    )
    return by_weight(with_dwellings(notes, result))


def _dwellings(count: Any) -> dict[str, Any]:
    return {"count": count, "dwellings": count}


def _at(result: Assessment, receivers: np.ndarray) -> dict[str, Any]:
    """The dwellings and places of some receivers, given by a mask, for a note."""
    judged = result.judged[receivers].drop_duplicates("building")
    places = shapely.points(result.points.xy[judged.index])
    return {
        **_dwellings(result.judged["dwellings"][receivers].sum()),
        "features": Features(None, judged.index, gpd.GeoSeries(places, crs=result.metric_crs)),
    }


def _rate_with(result: Assessment, area_type: np.ndarray, lanes: np.ndarray) -> float:
    """In percent, if the same levels were judged with these values for each receiver."""
    judged = result.judged
    levels, proximal = result.laeq, judged["proximal"].to_numpy(bool)
    met = judge(levels, area_type, lanes, proximal, result.settings)["result"] == 0
    return 100 * float(np.average(met, weights=judged["dwellings"]))


def _of_receivers(result: Assessment, name: str, kind: Any) -> np.ndarray:
    return result.buildings[name].to_numpy(kind)[result.judged["building"]]


def _warn_of_unzoned(result: Assessment, notes: Notes) -> None:
    """If the zoning misses most of the dwellings, or enough of them to move the rate."""
    if not (unzoned := _of_receivers(result, "unzoned", bool)).any():
        return
    dwellings, lanes = (result.judged[name].to_numpy() for name in ("dwellings", "lanes"))
    own = _of_receivers(result, "area_type", "U2")
    rates = {name: _rate_with(result, np.where(unzoned, name, own), lanes) for name in "ABC"}
    share = 100 * dwellings[unzoned].sum() / dwellings.sum()
    if share >= 50 or rates["C"] - rates["A"] >= _DECISIVE:
        notes.warn(
            Text(
                "The zoning gives no area type to {share:.1f} % of the counted dwellings, so they "
                "were taken as type {default}. The rate is {a:.1f} % if they are type A, {b:.1f} % "
                "if B and {c:.1f} % if C. Give ZONES that cover them, or their 'area_type'",
                share=share,
                default=result.settings.area_type,
                a=rates["A"],
                b=rates["B"],
                c=rates["C"],
            ).plainly(
                "The area type of {share:.1f} % of the dwellings is not known, and was "
                "taken as {default}. The rate is {a:.1f} % if they are type A, {b:.1f} % if "
                "B and {c:.1f} % if C"
            ),
            **_at(result, unzoned),
        )


def _warn_of_single_lanes(result: Assessment, notes: Notes) -> None:
    """Beside one lane the limits are up to 15 dB stricter, so a wrong 1 fails a whole street."""
    judged, scene = result.judged, result.scene
    roads, lanes = scene.network.roads, judged["lanes"].to_numpy()
    wide = roads["width"] >= _ROOM_FOR_TWO_LANES
    busy = roads["light_d"] + roads["heavy_d"] >= _TOO_BUSY_FOR_ONE_LANE
    doubtful = (~roads["oneway"].astype(bool) & (wide | busy)).to_numpy(bool)
    segment = judged["segment"].to_numpy()
    line = scene.emission.line[scene.track.emitter[segment]]
    if not (beside := doubtful[line] & (lanes == 1) & (judged["result"].to_numpy() > 0)).any():
        return
    area_type = _of_receivers(result, "area_type", "U2")
    rate, other = (_rate_with(result, area_type, n) for n in (lanes, np.where(beside, 2, lanes)))
    if other - rate >= _DECISIVE:
        failing = judged[beside].groupby("section")["dwellings"].sum()
        worst = scene.network.sections[failing.nlargest(_NAMED).index]
        notes.warn(
            Text(
                "Dwellings that fail beside two-way roads given one lane, but wide or busy enough "
                "for two: {sections}. With the limits for two lanes the rate is {other:.1f} %, not "
                "{rate:.1f} %. Check 'lanes' and 'oneway'",
                sections=", ".join([*map(str, worst), *["…"] * (len(failing) > _NAMED)]),
                other=other,
                rate=rate,
            ).plainly(
                "Some dwellings fail beside roads that are recorded with one lane, but are "
                "wide or busy enough for two: {sections}. With the limits for two lanes the "
                "rate is {other:.1f} %, not {rate:.1f} %"
            ),
            **_at(result, beside),
        )
