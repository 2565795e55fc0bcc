"""Road values that can be calculated with, but are probably a mistake."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd

from ....common.messages import Text
from ....common.notes import Notes
from ...tables.findings import WARNING, has_errors, report
from ..layer import Layer

LANE_CAPACITY = 2200  # vehicles an hour: the most that a motorway lane carries at its peak
_BUSY, _LIVELY = 500, 100  # vehicles an hour
_NARROWEST_LANE = 2.25  # m
_WIDEST_WITH_ONE_LANE = 10.5  # m: two lanes of 2.75 m would leave two footways of 2.5 m
_WIDEST_WITH_TWO_LANES = 25.0  # m: the usual width of a four-lane street with a median
_Doubts = Iterator[tuple[Text, pd.Series]]


def warn_of_doubtful_roads(
    roads: pd.DataFrame, layer: Layer, fields: Mapping[str, str], notes: Notes
) -> None:
    """`roads` are the validated ones of `layer`."""
    if has_errors(notes):  # what stands in for a refused value would raise doubts of its own
        return
    given = layer.table(np.arange(0), fields, Notes()).has
    # A class or a number of lanes that is only the default proves little.
    road_class = roads["road_class"].where(np.full(len(roads), given("road_class")), "")
    lanes = roads["lanes"] if given("lanes") else 1
    doubts = [*_volumes(roads, road_class), *_speeds(roads, road_class), *_levels(roads)]
    narrow = Text(
        "roads too narrow for their lanes. Check 'width', in metres, and 'lanes'"
    ).plainly(
        "Some roads are recorded as too narrow for their lanes, so their width or lanes may "
        "be wrong"
    )
    doubts.append((narrow, roads["width"] < _NARROWEST_LANE * lanes))
    doubts += _too_few_lanes(roads)
    for doubt, where in doubts:
        text = Text("{layer}: {doubt}", layer=layer.label, doubt=doubt).plainly("{doubt}")
        report(notes, WARNING, text, layer.label, roads, where.to_numpy(bool))


def _too_few_lanes(roads: pd.DataFrame) -> _Doubts:
    two_way = ~roads["oneway"].astype(bool)
    yield (
        Text(
            "two-way roads with one lane that are wide enough for two. One lane makes the limits "
            "up to 15 dB stricter: check 'lanes', which counts both directions, and 'oneway'"
        ).plainly(
            "Some two-way roads are recorded with one lane, but are wide enough for two. "
            "With one lane the limits are up to 15 dB stricter"
        ),
        two_way & (roads["lanes"] == 1) & (roads["width"] >= _WIDEST_WITH_ONE_LANE),
    )
    yield (
        Text(
            "roads with two lanes that are wide enough for four. The proximal space depends on "
            "it: check 'lanes', which counts both directions, and 'width'"
        ).plainly(
            "Some roads are recorded with two lanes, but are wide enough for four. Their "
            "proximal space may be too narrow"
        ),
        two_way & (roads["lanes"] == 2) & (roads["width"] >= _WIDEST_WITH_TWO_LANES),
    )


def _volumes(roads: pd.DataFrame, road_class: pd.Series) -> _Doubts:
    day, night = (roads[f"light_{period}"] + roads[f"heavy_{period}"] for period in "dn")
    yield (
        Text(
            "more traffic than the lanes can carry ({most:,} vehicles an hour each). Give the mean "
            "for one hour, not a total, and check 'lanes'",
            most=LANE_CAPACITY,
        ).plainly(
            "Some roads are recorded with more traffic than their lanes can carry, so their "
            "levels may be too high"
        ),
        np.maximum(day, night) > LANE_CAPACITY * roads["lanes"],
    )
    trunk = ["expressway", "national"]
    yield (
        Text(
            "trunk or busy roads with next to no traffic at night, so that their dwellings meet "
            "the night limit. If the night was not counted, estimate it"
        ).plainly(
            "Some trunk or busy roads are recorded with next to no traffic at night, so "
            "their night levels may be too low"
        ),
        (roads["road_class"].isin(trunk) | (day >= _LIVELY))
        & (night < day / 100)
        & roads["meas_n"].isna(),
    )
    yield (
        Text("trunk roads with no traffic by day. If it was not counted, estimate it").plainly(
            "Some trunk roads are recorded with no traffic by day, so their day levels may "
            "be too low"
        ),
        road_class.isin(trunk) & (day == 0) & roads["meas_d"].isna(),
    )
    yield (
        Text(
            "far more traffic by night than by day. Check that the two are not swapped, and that "
            "both are for one hour"
        ).plainly(
            "Some roads are recorded with far more traffic by night than by day, which may "
            "be a mistake"
        ),
        (day > 0) & (night >= _LIVELY) & (night > 1.3 * day),
    )
    yield (
        Text("over 70 % heavy vehicles by day. Check that light and heavy are not swapped").plainly(
            "Some roads are recorded with over 70 % heavy vehicles by day, which may be a mistake"
        ),
        (day >= _LIVELY) & (roads["heavy_d"] > 0.7 * day),
    )
    yield (
        Text(
            "busy roads with less than one heavy vehicle an hour. Give their number, not a share"
        ).plainly(
            "Some busy roads are recorded with less than one heavy vehicle an hour, so "
            "their levels may be too low"
        ),
        (day >= _BUSY) & (roads["heavy_d"] > 0) & (roads["heavy_d"] < 1),
    )


def _speeds(roads: pd.DataFrame, road_class: pd.Series) -> _Doubts:
    fastest = np.fmax(roads["speed_d"], roads["speed_n"])
    ordinary = ~road_class.isin(["expressway", ""])
    # One street may crawl, but not an expressway or a whole town: those are metres a second.
    slow = (fastest < 5) | ((road_class == "expressway") & (fastest < 30)) | (fastest.max() < 17)
    yield (
        Text("speeds that are not credible for the road. Give the mean speed in km/h").plainly(
            "The speeds recorded for some roads are not credible"
        ),
        (fastest > np.where(ordinary, 100, 130)) | (slow & fastest.notna()),
    )


def doubtful_levels(day: pd.Series, night: pd.Series) -> _Doubts:
    """Of measured levels, in dB."""
    yield (
        Text(
            "measured over 3 dB louder by night than by day. Check that the two are not swapped"
        ).plainly(
            "Some measured levels are over 3 dB higher by night than by day, which may be a mistake"
        ),
        night > day + 3,
    )
    yield (
        Text(
            "measured above 85 dB. Give the period's LAeq, not a maximum or a power level"
        ).plainly("Some measured levels are above 85 dB, which may be a mistake"),
        np.fmax(day, night) > 85,
    )


def _levels(roads: pd.DataFrame) -> _Doubts:
    # Where points set both levels, each point has been tested by itself.
    own = roads["points_d"].isna() | roads["points_n"].isna()
    yield from doubtful_levels(roads["meas_d"].where(own), roads["meas_n"].where(own))
    yield (
        Text(
            "residual noise above 65 dB. Give the level away from the road, without its traffic"
        ).plainly(
            "The residual noise of some roads is above 65 dB, and may include their own traffic"
        ),
        np.fmax(roads["resid_d"], roads["resid_n"]) > 65,
    )
