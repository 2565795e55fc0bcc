"""From the user's railway lines to a validated table with the columns of a road table."""

from __future__ import annotations

from collections.abc import Mapping

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ...acoustics import railway as model
from ...assessment.railways.kinds import CONVENTIONAL, SHINKANSEN, USUAL_DISTANCE
from ...assessment.settings import PERIODS
from ...common.messages import Text, tr
from ...common.notes import Notes
from ..fields import RAIL_PREFIX, RAILWAY_FIELDS
from ..sources import osm, osm_railways
from ..tables.table import Table
from ..tables.values import folded
from .geometry import clean_lines
from .layer import Layer
from .roads.attributes import VOLUMES, own_tunnel
from .roads.lines import read_road_layer
from .roads.structure import STRUCTURES

_KINDS = {
    **dict.fromkeys((CONVENTIONAL, "在来線", "在来", "在来鉄道"), CONVENTIONAL),
    **dict.fromkeys((SHINKANSEN, "新幹線", "新幹線鉄道"), SHINKANSEN),
}
_AS_FOR_ROADS = ("wall_h", "slope", "wall_abs", "deck_abs")
_TRACK_WIDTH, _RAILWAY_WIDTH = 5.0, 10.0  # m, of a line for one track and for a double track
_BESIDE, _SIDE_BY_SIDE = 12.0, 30.0  # m apart, and m for which two tracks run so
_MOST_TRAINS = 2000


def read_railways(
    layer: Layer, crs: CRS, fields: Mapping[str, str], notes: Notes, on_terrain: bool
) -> gpd.GeoDataFrame | None:
    """The lines in the open air, as roads without traffic; None if there are none.

    Added are `kind`, `trains_*`, `ref_dist` and `train_len` (m), and one train's `lae` and `lmp`
    (dB), each worked out from the other where it can be, and else NaN.
    """
    table, lines = _open_air(layer, crs, fields, notes)
    if not len(table):
        return None
    kind, trains = _kinds(table), _trains(table)
    track, neighbour = _side_by_side(lines)
    _warn_of_doubled(table, trains, track, neighbour)
    names = table.texts("name")
    own = {
        "section": np.where(pd.isna(names), kind, names),
        "name": names,
        "width": _widths(table, np.isin(np.arange(len(table)), track)),
        **_heights(table, lines, kind == SHINKANSEN, on_terrain),
    }
    railways = _as_roads(table, own, lines, crs, on_terrain)
    levels = _levels(table, kind, trains.sum(axis=1) > 0)
    table.refuse(
        "width",
        (own["width"] / 2 >= levels["ref_dist"])
        & ((railways["road_h"] != 0) | (railways["wall_h"] > 0)).to_numpy(),
        tr("'ref_dist' lies within the railway's walls or under its deck. Correct one of the two."),
    )
    counts = {f"trains_{period}": count for period, count in zip(PERIODS, trains.T)}
    return railways.assign(kind=kind, **counts, **levels)


def _open_air(
    layer: Layer, crs: CRS, fields: Mapping[str, str], notes: Notes
) -> tuple[Table, np.ndarray]:
    lines = clean_lines(layer.shapes_in(crs), layer.label, notes, layer.frame)
    rows = np.flatnonzero(pd.notna(lines))
    chosen = {n.removeprefix(RAIL_PREFIX): fields[n] for n in RAILWAY_FIELDS if n in fields}
    table = layer.table(rows, chosen, notes, RAIL_PREFIX)
    if osm_railways.is_osm_railways(table):
        used = osm_railways.in_use(table)
        table, rows = table.take(used), rows[used]
        tunnel = osm_railways.in_tunnel(table)
    else:
        tunnel = own_tunnel(table).astype(bool)
    notes.add(
        Text("{layer}: tunnels, which neither emit nor are assessed", layer=layer.label).plainly(
            "{count:,} railway lines in tunnels give no sound."
        ),
        tunnel.sum(),
    )
    return table.take(~tunnel), lines[rows[~tunnel]]


def _kinds(table: Table) -> np.ndarray:
    kind = table.choices("kind", _KINDS, "conventional, shinkansen")
    named = table.converted("name", lambda name: folded(name) or "")
    seems = np.array(["新幹線" in name or SHINKANSEN in name for name in named], dtype=bool)
    if osm_railways.is_osm_railways(table):
        seems |= osm_railways.has_tag(table, "highspeed")
        return np.where(pd.isna(kind), np.where(seems, SHINKANSEN, CONVENTIONAL), kind)
    table.warn(
        Text(
            "{layer}: lines named as a Shinkansen, but taken as conventional. Give them 'kind'",
            layer=table.layer,
        ).plainly("{count:,} lines named as a Shinkansen were taken as conventional railways."),
        seems & pd.isna(kind),
    )
    return np.where(pd.isna(kind), CONVENTIONAL, kind)


def _trains(table: Table) -> np.ndarray:
    """[line, period]"""
    counts = {f"trains_{period}": np.zeros(0) for period in PERIODS}
    for name in counts:
        counts[name] = table.numbers(name, 0, _MOST_TRAINS, unit="本")
        table.refuse(
            name,
            np.isnan(counts[name]),
            tr(
                "give the number of trains on this line from 07 to 22 h in 'trains_d', and from "
                "22 to 07 h in 'trains_n' (0 for none)."
            ),
        )
    return np.column_stack(list(counts.values()))


def _levels(table: Table, kind: np.ndarray, used: np.ndarray) -> dict[str, np.ndarray]:
    lae, lmp = (table.numbers(name, 30, 130, unit="dB") for name in ("lae", "lmp"))
    table.refuse(
        "lmp" if table.has("lmp") and not table.has("lae") else "lae",
        used & np.isnan(lae) & np.isnan(lmp),
        tr("give one train's level at 'ref_dist': its LAE in 'lae', or its peak in 'lmp'."),
    )
    distance = table.numbers("ref_dist", 1, 200, unit="m")
    usual = np.array([USUAL_DISTANCE[one] for one in kind])
    as_usual = Text("a level stated at 12.5 m, or at 25 m for a Shinkansen")
    distance = table.ordinary("ref_dist", distance, usual, as_usual, used)
    speed = table.numbers("speed", 1, 600, unit="km/h")
    cars = table.numbers("cars", 1, 100, unit="両")
    needs = tr("a level in 'lmp' needs the trains' 'speed' and 'cars'.")
    table.refuse("speed", used & np.isnan(lae) & np.isnan(speed), needs)
    table.refuse("cars", used & ~np.isnan(lmp) & np.isnan(cars), needs)
    car = table.numbers("car_len", 2, 50, unit="m")
    table.warn(
        Text(
            "{layer}: Shinkansen lines whose cars were taken as 20 m long; most are 25 m. Give "
            "'car_len'",
            layer=table.layer,
        ).plainly("The cars of {count:,} Shinkansen lines were taken as 20 m long."),
        used & (kind == SHINKANSEN) & np.isnan(car) & ~np.isnan(cars),
    )
    length = cars * table.ordinary(
        "car_len", car, 20.0, Text("cars 20 m long"), used & ~np.isnan(cars)
    )
    step = model.exposure_by_ratio(model.mean_peak(0, distance), distance, length, speed)
    lae, lmp = np.where(np.isnan(lae), lmp + step, lae), np.where(np.isnan(lmp), lae - step, lmp)
    table.warn(
        Text(
            "{layer}: lines without a peak level, beside which 'rail_max' is empty. Give their "
            "'speed' and 'cars'",
            layer=table.layer,
        ).plainly("The peak level of {count:,} railway lines is not known."),
        used & np.isnan(lmp),
    )
    return {"lae": lae, "lmp": lmp, "ref_dist": distance, "train_len": length}


def _side_by_side(lines: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of lines, each way round."""
    one, other = shapely.STRtree(lines).query(lines, "dwithin", _BESIDE)
    one, other = one[one != other], other[one != other]
    strips = shapely.buffer(lines, _BESIDE, cap_style="flat")
    together = shapely.length(shapely.intersection(strips[one], lines[other])) > _SIDE_BY_SIDE
    return one[together], other[together]


def _warn_of_doubled(
    table: Table, trains: np.ndarray, track: np.ndarray, neighbour: np.ndarray
) -> None:
    """Equal counts are right for the two directions, and wrong if each is the sum of both."""
    alike = (trains[track] == trains[neighbour]).all(axis=1) & trains[track].any(axis=1)
    if alike.any():
        table.warn(
            Text(
                "{layer}: parallel tracks with the same number of trains. Each carries its own, "
                "so two tracks with {own:g} a day have {both:g}. If that number is the whole "
                "railway's, divide it among the tracks, or the levels are 3 dB too high",
                layer=table.layer,
                own=(own := trains[track[alike][0]].sum()),
                both=2 * own,
            ).plainly("The trains of {count:,} parallel tracks were counted track by track."),
            np.unique(track[alike]),
        )


def _widths(table: Table, has_neighbour: np.ndarray) -> np.ndarray:
    tagged = osm_railways.is_osm_railways(table)
    if tagged:
        width = osm.tag_numbers(table, "width", 2, 150, "m")
    else:
        width = table.numbers("width", 2, 150, unit="m")
    usual = np.where(has_neighbour | tagged, _TRACK_WIDTH, _RAILWAY_WIDTH)
    shown = Text("a width of 10 m, or of 5 m where each track is a line")
    return table.ordinary("width", width, usual, shown)


def _heights(
    table: Table, lines: np.ndarray, high_speed: np.ndarray, on_terrain: bool
) -> dict[str, np.ndarray]:
    height = table.numbers("road_h", -30, 100, unit="m")
    structure = table.choices(
        "structure", STRUCTURES, "grade, embankment, cutting, trench, viaduct"
    )
    if osm_railways.is_osm_railways(table):
        tagged, deck = osm_railways.structures(table, lines, high_speed, on_terrain)
        against = np.where(tagged == "cutting", height > 0, height < 0) | (height == 0)
        structure = np.where(pd.isna(structure) & ~against, tagged, structure)
        guessed = np.isnan(height) & ~np.isnan(deck) & (structure == "viaduct")
        table.warn(
            Text(
                "{layer}: viaducts whose height was guessed as 6 m for each 'layer'. "
                "Give the true one in 'road_h'",
                layer=table.layer,
            ).plainly("The heights of {count:,} railway viaducts were estimated."),
            guessed,
        )
        height = np.where(guessed, deck, height)
    height = table.ordinary("road_h", height, 0.0, Text("level with the ground"))
    table.warn(
        Text(
            "{layer}: embankments, cuttings or viaducts without 'road_h', taken as level with the "
            "ground. Give their height, or TERRAIN",
            layer=table.layer,
        ).plainly("{count:,} raised or sunken railway lines were taken as level with the ground."),
        pd.notna(structure) & (structure != "grade") & (height == 0) & (not on_terrain),
    )
    return {"road_h": height, "structure": structure}


def _as_roads(
    table: Table, own: Mapping[str, np.ndarray], lines: np.ndarray, crs: CRS, on_terrain: bool
) -> gpd.GeoDataFrame:
    """Through the roads' reader, so that a railway is built as a road is: one lane, and silent."""
    chosen = {name: column for name in _AS_FOR_ROADS if (column := table.column_name(name))}
    frame = table.frame[list(dict.fromkeys(chosen.values()))]
    frame = pd.DataFrame(frame).assign(**own, **dict.fromkeys(VOLUMES, 0), lanes=1)
    frame.attrs, said = {}, Notes()
    layer = Layer(gpd.GeoDataFrame(frame, geometry=lines, crs=crs), table.layer, lines, crs)
    railways = read_road_layer(layer, None, crs, chosen, said, on_terrain)
    table.ordinary("wall_h", table.numbers("wall_h", unit="m"), 0, Text("no wall"))
    for note in said:
        # Lines may lie on top of another here, one for each kind of train.
        wanted = note.warning and "on top of another" not in note.text.template
        if wanted or note.text.values.get("field") == "structure":
            table.notes.repeat(note)
    return railways
