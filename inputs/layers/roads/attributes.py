"""The road table: every field checked, every default filled in."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ....assessment.settings import DECK_ABSORPTION, LANE_WIDTH, PERIODS, WALL_ABSORPTION
from ....common.messages import Text, tr
from ...sources import osm
from ...sources.census.tables import for_motor_vehicles_only
from ...tables.findings import features_of
from ...tables.table import BOOLEANS, Table
from ...tables.values import folded
from .identity import read_routes, read_years


def _synonyms(**meanings: str) -> dict[str, str]:
    return {word: key for key, words in meanings.items() for word in (key, *words.split())}


ROAD_CLASSES = _synonyms(
    expressway="1 2 高速自動車国道 都市高速道路 高速道路 自動車専用道路",
    national="3 一般国道 国道",
    prefectural="4 6 都道府県道 一般都道府県道 主要地方道 主要地方道(都道府県道) "
    "都道 道道 府道 県道 一般県道",
    municipal="5 7 市町村道 市区町村道 指定市の一般市道 主要地方道(指定市市道) 市道 区道 町道 村道",
)
FLOWS = _synonyms(steady="定常 定常走行", nonsteady="non-steady 非定常 非定常走行")
PAVEMENTS = _synonyms(dense="密粒 密粒舗装", porous="排水性 排水性舗装 低騒音舗装")
# With OpenStreetMap's values. A road whose direction changes by the hour carries both.
_ONEWAY = {
    **BOOLEANS,
    **dict.fromkeys(osm.AGAINST_THE_LINE, True),
    **dict.fromkeys(("reversible", "alternating"), False),
}
_TUNNEL = {
    **BOOLEANS,
    **dict.fromkeys(("building_passage", "avalanche_protector", "covered", "culvert"), True),
}
VOLUMES = [f"{kind}_{period}" for period in PERIODS for kind in ("light", "heavy")]
_LISTED = 20  # roads or features named in a note
_MOST_VEHICLES = 30_000  # an hour; a figure above it is a daily total


def read_roads(
    table: Table,
    sections: np.ndarray | None = None,
    measured: np.ndarray | None = None,
    length: np.ndarray | None = None,
    on_terrain: bool = False,
) -> pd.DataFrame:
    """One column for each road field. Tunnels must have been taken out.

    `sections` and `measured` stand for those fields where the caller has worked them out.
    `length`, in metres, tells a viaduct from a bridge over a stream.
    `on_terrain` says that ground heights will give the gradients that are missing.
    """
    sections = read_sections(table) if sections is None else sections
    roads = pd.DataFrame({"section": sections}, index=table.frame.index)
    _read_traffic(table, roads, own_measured(table) if measured is None else measured)

    two = Text("{value}", value=2).plainly(
        "Roads with an unknown number of lanes were taken to have two"
    )
    lanes = table.filled("lanes", _or_census(table, "lanes", own_lanes(table)), 2, two)
    roads["lanes"] = lanes.astype(int)
    tagged = osm.tagged_widths(table)
    with_footways = Text("OpenStreetMap's width from kerb to kerb, plus footways").plainly(
        "The widths of some roads are OpenStreetMap's from kerb to kerb, plus footways"
    )
    width = table.filled("width", own_width(table), tagged, with_footways, ~np.isnan(tagged))
    width = _or_census(table, "width", width)
    roads["width"] = table.filled(
        "width",
        width,
        usual_width(lanes),
        Text("3.25 m × lanes + 3 m").plainly(
            "Roads of unknown width were taken as 3.25 m for each lane, plus 3 m"
        ),
    )
    road_class = own_road_class(table)
    if osm.is_osm_roads(table):
        tagged = osm.highway_trait(table, "road_class")
        by_tag = Text("{value}", value="'highway'").plainly(
            "The classes of roads are those of OpenStreetMap"
        )
        road_class = table.filled("road_class", road_class, tagged, by_tag, pd.notna(tagged))
    national = Text("{value}", value="national").plainly(
        "Roads of unknown class were taken as national roads, and so as trunk roads"
    )
    roads["road_class"] = table.filled("road_class", road_class, "national", national)
    roads["road_h"] = _road_heights(table, np.zeros(len(table)) if length is None else length)
    wall = table.numbers("wall_h", 0, 30, unit="m")
    roads["wall_h"] = table.ordinary("wall_h", wall, 0, Text("no wall"))
    for name, usual in (("wall_abs", WALL_ABSORPTION), ("deck_abs", DECK_ABSORPTION)):
        roads[name] = np.nan_to_num(table.numbers(name, 0, 1), nan=usual)
    roads["oneway"] = is_oneway(table)

    counted = (roads["meas_d"].isna() | roads["meas_n"].isna()).to_numpy()
    flow = _choices(table, "flow", FLOWS, "steady, nonsteady")
    by_speed = Text("steady flow on expressways and above 60 km/h, else non-steady")
    roads["flow"] = table.ordinary("flow", flow, "auto", by_speed, counted)
    pavement = _choices(table, "pavement", PAVEMENTS, "dense, porous")
    roads["pavement"] = table.ordinary(
        "pavement", pavement, "dense", Text("dense pavement"), counted
    )
    porous = counted & (roads["pavement"] == "porous").to_numpy()
    age = table.numbers("pave_age", 0, 100, unit="年")
    new = Text("{value}", value=0).plainly(
        "Porous pavement of unknown age was taken as new, when it is quietest"
    )
    roads["pave_age"] = table.filled("pave_age", age, 0, new, porous)
    gradient = table.numbers("gradient", -50, 50, unit="%")
    if on_terrain:
        instead = Text("the slope of the ground heights").plainly(
            "The gradients of roads were taken from the ground heights"
        )
        gradient = table.filled("gradient", gradient, 0, instead, counted)
    roads["gradient"] = table.ordinary("gradient", gradient, 0, Text("no gradient"), counted)
    # As objects, or pandas 3 would turn None into NaN.
    called = {name: table.texts(name) for name in ("name", "place_from", "place_to")}
    for name, texts in {**called, "route": read_routes(table)}.items():
        roads[name] = pd.Series(texts, roads.index, dtype=object)
    roads["year"] = read_years(table)
    for period in PERIODS:
        roads[f"cen_err_{period}"] = table.numbers(f"cen_err_{period}", 0, 50, unit="dB")
    _note_estimates(table, counted)
    return roads


def _note_estimates(table: Table, counted: np.ndarray) -> None:
    """What earlier steps guessed belongs in the report too, whose reader never saw their logs."""
    table.warn(
        Text(
            "{layer}: lines whose traffic is a typical count of their route, and not one of the "
            "place itself. Give them census keys or measured levels",
            layer=table.layer,
        ).plainly(
            "The traffic of some roads is a typical count of their route, and was not "
            "counted at the place itself"
        ),
        counted & (table.texts("cen_status") == "by_route"),
    )
    guessed = np.isin(table.texts("width_src"), ("edges", "buildings", "osm", "unit", "default"))
    table.notes.add(
        Text("{layer}: lines whose width is an estimate (width_src)", layer=table.layer).plainly(
            "The widths of some roads are estimates"
        ),
        guessed.sum(),
        features=features_of(table.layer, table.frame, guessed),
    )


def census_estimate(table: Table, name: str) -> np.ndarray:
    """The usual `lanes`, `width` or `speed_d` of a census unit along which they vary."""
    return table.numbers(f"cen_{name.removesuffix('_d')}", 1, 500)


def _or_census(table: Table, name: str, own: np.ndarray) -> np.ndarray:
    usual = census_estimate(table, name)
    what = {"lanes": Text("lanes"), "width": Text("width")}.get(name, Text("speed"))
    shown = Text("the census unit's usual value", what=what).plainly(
        "For the {what} of some roads, the usual value of their census section stands in"
    )
    return table.filled(name, own, usual, shown, ~np.isnan(usual))


def usual_width(lanes: np.ndarray) -> np.ndarray:
    return LANE_WIDTH * lanes + 3


def _choices(table: Table, name: str, meanings: Mapping[str, Any], allowed: str) -> np.ndarray:
    """Anyone may write anything in OpenStreetMap, so there a strange value is only a warning."""
    if osm.is_tag(table, name):
        return osm.tag_choices(table, name, meanings)
    return table.choices(name, meanings, allowed)


def in_tunnel(table: Table) -> np.ndarray:
    table.warn(
        Text(
            "{layer}: roads tagged as covered or underground, which were taken as tunnels. Give "
            "'tunnel' no to those that are open at the side",
            layer=table.layer,
        ).plainly(
            "Roads recorded as covered or underground were taken as tunnels, from which no "
            "sound comes"
        ),
        osm.is_covered(table) & pd.isna(table.texts("tunnel")),
    )
    return table.ordinary("tunnel", own_tunnel(table), False, Text("no tunnel")).astype(bool)


def own_tunnel(table: Table) -> np.ndarray:
    tunnel = _choices(table, "tunnel", _TUNNEL, "true, false, yes, no, 1, 0")
    return np.where(pd.isna(tunnel) & osm.is_covered(table), np.array(True, dtype=object), tunnel)


def is_oneway(table: Table) -> np.ndarray:
    return table.ordinary("oneway", own_oneway(table), False, Text("two-way traffic")).astype(bool)


def own_oneway(table: Table) -> np.ndarray:
    """None where the layer does not say."""
    oneway = _choices(table, "oneway", _ONEWAY, "true, false, yes, no, 1, 0, -1")
    if osm.is_osm_roads(table):
        oneway = np.where(pd.isna(oneway), osm.implied_oneway(table), oneway)
    return oneway


def drawn_backwards(table: Table) -> np.ndarray:
    """Whether a one-way line's traffic runs against the direction it was drawn in."""
    said = table.converted("oneway", lambda value: folded(value) or "")
    return np.isin(said, osm.AGAINST_THE_LINE)


def own_lanes(table: Table) -> np.ndarray:
    if osm.is_osm_roads(table):
        return np.floor(osm.tag_numbers(table, "lanes", 1, 20))
    return table.numbers("lanes", 1, 20, unit="車線", whole=True)


def own_width(table: Table) -> np.ndarray:
    """From edge to edge, so not OpenStreetMap's tag."""
    if osm.width_is_tag(table):
        return np.full(len(table), np.nan)
    if osm.is_osm_roads(table):
        return osm.tag_numbers(table, "width", 2, 150, "m")
    return table.numbers("width", 2, 150, unit="m")


def first_width(table: Table, found: Mapping[str, np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """`width` and `width_src` from the first source with a value. The layer's own is first."""
    known = [~np.isnan(width) for width in found.values()]
    source = np.select(known, [np.array(name, dtype=object) for name in found], np.array(None))
    earlier = table.texts("width_src")
    source = np.where(known[0] & pd.notna(earlier), earlier, source)
    return np.select(known, list(found.values()), np.nan), source


def own_road_class(table: Table) -> np.ndarray:
    allowed = "expressway, national, prefectural, municipal, 1-7"
    own = table.choices("road_class", ROAD_CLASSES, allowed)
    return with_motorways(table, own, for_motor_vehicles_only(table))


def with_motorways(table: Table, road_class: np.ndarray, motorway: np.ndarray) -> np.ndarray:
    """A 自動車専用道路 is an expressway whatever its 道路種別, unless the user set the class."""
    set_by_user = folded(table.column_name("road_class")) != "道路種別"
    stands = set_by_user & pd.notna(table.texts("road_class"))
    return np.where(motorway & ~stands, "expressway", road_class)


def road_classes(table: Table) -> np.ndarray:
    """The layer's own, or else what `highway` tells; None where neither does."""
    own = own_road_class(table)
    return np.where(pd.isna(own), osm.highway_trait(table, "road_class"), own)


def own_measured(table: Table) -> np.ndarray:
    """`meas_d` and `meas_n`, side by side."""
    return np.column_stack([table.numbers(f"meas_{p}", 20, 120, unit="dB") for p in PERIODS])


def read_sections(table: Table) -> np.ndarray:
    # With a mark where some lines are named, so that feature 3 never joins section "3".
    mark = "#" if table.has("section") else ""
    numbers = pd.Series([f"{mark}{number}" for number in table.frame.index], dtype=object)
    copy = numbers.groupby(numbers).cumcount()  # frames that were pasted together repeat numbers
    numbers = numbers.where(copy == 0, numbers + "." + copy.astype(str)).to_numpy(object)
    names, keys = table.texts("section"), table.converted("section", folded)
    first_spelling = dict(zip(keys[::-1], names[::-1]))
    unified = np.array([first_spelling[key] for key in keys], dtype=object)
    table.repaired(
        Text(
            "{layer}: section names joined with one that differs only in letter case or width",
            layer=table.layer,
        ).plainly("Sections whose names differ only in letter case or width were taken as one"),
        unified != names,
    )
    return table.ordinary("section", unified, numbers, Text("each line a section of its own"))


def idle_lines(table: Table, measured: np.ndarray) -> np.ndarray:
    """OpenStreetMap's lines that are no roads, its side streets, ramps and paths for which nothing
    at all is given, and the roads that the census could not match by their route."""
    blank = without_volumes(table) & np.isnan(measured).all(axis=1)
    status = table.texts("cen_status")
    sought = pd.notna(status) & (osm.is_osm_roads(table) or (status == "by_route").any())
    return osm.not_roads(table) | (blank & (sought | is_minor(table)))


def minor_without_traffic(table: Table, measured: np.ndarray) -> np.ndarray:
    """The `idle_lines`, to leave out. A warning names those that a reader would miss."""
    blank = without_volumes(table) & np.isnan(measured).all(axis=1)
    idle, other = idle_lines(table, measured), osm.not_roads(table)
    missed = idle & ~is_minor(table)
    if not (blank | other).all():
        table.warn(
            Text(
                "{layer}: main roads that have no traffic, and are neither heard nor assessed: "
                "{roads}. Give them census keys, traffic or a measured level",
                layer=table.layer,
                roads=named(table, missed),
            ).plainly(
                "Some main roads have no traffic data. Their sound is left out, and their "
                "dwellings are not assessed: {roads}"
            ),
            missed,
        )
    table.warn(
        Text(
            "{layer}: lines with traffic or a level but no 'highway', which are taken for no "
            "roads. Give one to those that are",
            layer=table.layer,
        ).plainly(
            "Some lines with traffic or a level are not recorded as roads, and were left out"
        ),
        other & ~blank,
    )
    return idle


def without_volumes(table: Table) -> np.ndarray:
    return np.all([pd.isna(table.texts(name)) for name in VOLUMES], axis=0)


def is_minor(table: Table) -> np.ndarray:
    return (osm.highway_trait(table, "major") != "yes") & osm.is_osm_roads(table)


def named(table: Table, where: np.ndarray) -> str:
    """The lines by name and route, or by feature number where they have neither."""
    lines = zip(table.texts("name")[where], read_routes(table)[where], table.frame.index[where])
    labels = [
        f"{name} ({route})" if name and route else name or (f"({route})" if route else f"#{number}")
        for name, route, number in lines
    ]
    return listed(list(dict.fromkeys(labels)))


def listed(labels: list[str]) -> str:
    return ", ".join(labels[:_LISTED] + ["…"] * (len(labels) > _LISTED))


def _road_heights(table: Table, length: np.ndarray) -> np.ndarray:
    height = table.numbers("road_h", -30, 100, unit="m")
    if osm.is_osm_roads(table):
        deck = osm.deck_heights(table, length)
        table.warn(
            Text(
                "{layer}: viaducts whose height was guessed as 6 m for each 'layer'. "
                "Give the true one in 'road_h'",
                layer=table.layer,
            ).plainly("The heights of viaducts are estimates, at 6 m for each storey of road"),
            np.isnan(height) & ~np.isnan(deck),
        )
        height = np.where(np.isnan(height), deck, height)
    return table.ordinary("road_h", height, 0, Text("level with the ground"))


def _day_speeds(table: Table) -> np.ndarray:
    if folded(table.column_name("speed_d")) == "maxspeed":
        speed = np.full(len(table), np.nan)
    else:
        speed = table.numbers("speed_d", 0, 200, unit="km/h")
    speed = _or_census(table, "speed_d", speed)
    if np.isnan(speed).any() and table.has("maxspeed"):
        limit = osm.tag_numbers(table, "maxspeed", 1, 200, "km/h")
        by_limit = Text("{value}", value="'maxspeed'").plainly(
            "Roads of unknown speed were given their speed limit"
        )
        speed = table.filled("speed_d", speed, limit, by_limit, ~np.isnan(limit))
    if osm.is_osm_roads(table):
        usual = osm.highway_trait(table, "speed").astype(float)
        by_kind = Text("a usual speed for its 'highway'").plainly(
            "Roads of unknown speed were given one that is usual for their kind"
        )
        speed = table.filled("speed_d", speed, usual, by_kind, ~np.isnan(usual))
    return speed


def _read_traffic(table: Table, roads: pd.DataFrame, levels: np.ndarray) -> None:
    day_speed = _day_speeds(table)
    for period, measured in zip(PERIODS, levels.T):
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
        own = day_speed if period == "d" else table.numbers(name, 0, 200, unit="km/h")
        same = Text("the same speed by night as by day")
        speed = own if period == "d" else table.ordinary(name, own, day_speed, same, moving)
        problem = tr("the road has traffic, so give a speed above 0 km/h.")
        table.refuse(name, moving & (own == 0), problem)
        table.refuse("speed_d", moving & ~(speed > 0), problem)
        roads[name] = np.where(speed > 0, speed, np.nan)
        roads[f"meas_{period}"] = measured
        residual = table.numbers(f"resid_{period}", 0, 120, unit="dB")
        roads[f"resid_{period}"] = table.ordinary(
            f"resid_{period}", residual, np.nan, Text("no residual noise")
        )
