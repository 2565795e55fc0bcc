"""The road table: every field checked, every default filled in."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..assessment.settings import LANE_WIDTH, PERIODS
from ..common.messages import Text, tr
from .table import Table


def _synonyms(**meanings: str) -> dict[str, str]:
    return {word: key for key, words in meanings.items() for word in (key, *words.split())}


ROAD_CLASSES = _synonyms(
    expressway="1 2 高速自動車国道 都市高速道路 高速道路 自動車専用道路",
    national="3 一般国道 国道",
    prefectural="4 6 都道府県道 一般都道府県道 主要地方道 都道 道道 府道 県道 一般県道",
    municipal="5 7 市町村道 市区町村道 指定市の一般市道 市道 区道 町道 村道",
)
_FLOWS = _synonyms(steady="定常 定常走行", nonsteady="non-steady 非定常 非定常走行")
_PAVEMENTS = _synonyms(dense="密粒 密粒舗装", porous="排水性 排水性舗装 低騒音舗装")
_MOST_VEHICLES = 30_000  # an hour; a figure above it is a daily total


def read_roads(table: Table) -> pd.DataFrame:
    """One column for each road field. Tunnels must have been taken out."""
    roads = pd.DataFrame({"section": _sections(table)}, index=table.frame.index)
    _read_traffic(table, roads)

    lanes = table.filled("lanes", table.numbers("lanes", 1, 20, whole=True), 2, 2)
    roads["lanes"] = lanes.astype(int)
    width = table.numbers("width", 2, 150, unit="m")
    roads["width"] = table.filled(
        "width", width, LANE_WIDTH * lanes + 3, Text("3.25 m × lanes + 3 m")
    )
    road_class = table.choices(
        "road_class", ROAD_CLASSES, "expressway, national, prefectural, municipal, 1-7"
    )
    roads["road_class"] = table.filled("road_class", road_class, "national", "national")
    roads["road_h"] = table.filled("road_h", table.numbers("road_h", -30, 100, unit="m"), 0, "0 m")
    table.notes.warn(
        Text("{layer}: roads below ground level, whose cutting is not modelled", layer=table.layer),
        (roads["road_h"] < 0).sum(),
    )
    wall = table.numbers("wall_h", 0, 30, unit="m")
    roads["wall_h"] = table.filled("wall_h", wall, 0, Text("no wall"))
    roads["oneway"] = table.filled("oneway", table.booleans("oneway"), False, "false").astype(bool)

    counted = (roads["meas_d"].isna() | roads["meas_n"].isna()).to_numpy()
    flow = table.choices("flow", _FLOWS, "steady, nonsteady")
    usual = Text("steady flow on expressways and above 60 km/h, else non-steady")
    roads["flow"] = table.filled("flow", flow, "auto", usual, counted)
    pavement = table.choices("pavement", _PAVEMENTS, "dense, porous")
    roads["pavement"] = table.filled("pavement", pavement, "dense", "dense", counted)
    porous = counted & (roads["pavement"] == "porous").to_numpy()
    roads["pave_age"] = table.filled("pave_age", table.numbers("pave_age", 0, 100), 0, 0, porous)
    gradient = table.numbers("gradient", -50, 50, unit="%")
    roads["gradient"] = table.filled("gradient", gradient, 0, "0 %", counted)
    return roads


def in_tunnel(table: Table) -> np.ndarray:
    return table.filled("tunnel", table.booleans("tunnel"), False, "false").astype(bool)


def _sections(table: Table) -> np.ndarray:
    # With a mark where some lines are named, so that feature 3 never joins section "3".
    mark = "#" if table.has("section") else ""
    numbers = np.array([f"{mark}{number}" for number in table.frame.index], dtype=object)
    own = Text("each feature as a section of its own")
    return table.filled("section", table.texts("section"), numbers, own)


def _read_traffic(table: Table, roads: pd.DataFrame) -> None:
    day_speed = table.numbers("speed_d", 0, 200, unit="km/h")
    for period in PERIODS:
        measured = table.numbers(f"meas_{period}", 20, 120, unit="dB")
        needed = np.isnan(measured)
        for name in (f"light_{period}", f"heavy_{period}"):
            volume = table.numbers(name, 0, unit="台")
            table.refuse(
                name,
                volume > _MOST_VEHICLES,
                tr(
                    "no road carries so many in an hour. Give the mean number of vehicles per hour."
                ),
            )
            table.refuse(
                name,
                needed & np.isnan(volume),
                tr(
                    "give the vehicles per hour (0 for none), or a measured level in '{measured}'.",
                    measured=f"meas_{period}",
                ),
            )
            roads[name] = np.nan_to_num(volume)

        name = f"speed_{period}"
        moving = needed & (roads[f"light_{period}"] + roads[f"heavy_{period}"] > 0).to_numpy()
        own = table.numbers(name, 0, 200, unit="km/h")
        speed = own if period == "d" else table.filled(name, own, day_speed, "'speed_d'", moving)
        problem = tr("the road has traffic, so give a speed above 0 km/h.")
        table.refuse(name, moving & (own == 0), problem)
        table.refuse("speed_d", moving & ~(speed > 0), problem)
        roads[name] = np.where(speed > 0, speed, np.nan)
        roads[f"meas_{period}"] = measured
        residual = table.numbers(f"resid_{period}", 0, 120, unit="dB")
        roads[f"resid_{period}"] = table.filled(
            f"resid_{period}", residual, np.nan, Text("no residual noise")
        )
