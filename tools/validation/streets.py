"""Canyons, walls and viaducts: Menteki's gain by reflections beside that of image sources."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import shapely

import menteki

from .image_sources import Street

CRS = "EPSG:6677"
ORDER, DECK_ORDER = 12, 2  # which Menteki follows along a street
GIRDER = 2.0  # m from a deck's surface to its underside
TRAFFIC = {"light_d": 1000, "heavy_d": 100, "light_n": 200, "heavy_n": 20, "speed_d": 50}
FLOORS = (1.2, 16.2, 37.2)


class Case(NamedTuple):
    name: str
    street: Street
    places: list[tuple[float, float]]  # y and z, m


def canyon(width: float, **more: Any) -> Street:
    return Street(width, near=40, far=40, lanes=(-3.25, 3.25), **more)


_WALLED = Street(20, near=3, far=3, kept=0.9, lanes=(-3.25, 3.25))
CASES = (
    Case("Street of 20 m, at 1.2, 16.2 and 37.2 m", canyon(20), [(9.9, z) for z in FLOORS]),
    Case("Street of 30 m, the same", canyon(30), [(14.9, z) for z in FLOORS]),
    Case(
        "Wall opposite, 1, 10 and 50 m from the road",
        replace(_WALLED, near=0),
        [(y, 1.2) for y in (11, 20, 60)],
    ),
    Case("Two walls, 10, 20 and 50 m behind one", _WALLED, [(y, 1.2) for y in (20, 30, 60)]),
    Case("Street of 30 m under a deck of 18 m", canyon(30, deck_width=18), [(14.9, 1.2)]),
    Case("The same under a deck of 24 m", canyon(30, deck_width=24), [(14.9, 1.2)]),
)


def frame(rows: list[dict]) -> gpd.GeoDataFrame:
    return gpd.GeoDataFrame(rows, crs=CRS)


def layers(street: Street, with_deck: bool = True) -> dict[str, Any]:
    """Sides of over 5 m are buildings, and lower ones are barriers. The deck has no traffic."""
    half = street.length / 2

    def line(y: float) -> shapely.LineString:
        return shapely.LineString([(-half, y), (half, y)])

    road = {**TRAFFIC, "section": "street", "lanes": 4, "width": street.width - 0.4}
    roads = [{**road, "road_h": 0, "geometry": line(0)}]
    if street.deck_width and with_deck:
        deck = {**road, "section": "deck", "width": street.deck_width, "geometry": line(0)}
        deck |= dict.fromkeys(("light_d", "heavy_d", "light_n", "heavy_n"), 0)
        roads.append(
            {**deck, "road_h": street.underside + GIRDER, "deck_abs": 1 - street.deck_kept}
        )
    # A run needs a building.
    buildings, barriers = [{"height": 3, "absorb": 1, "geometry": shapely.box(0, -60, 3, -57)}], []
    for sign, height in ((1, street.near), (-1, street.far)):
        side, y = {"height": height, "absorb": 1 - street.kept}, sign * street.width / 2
        if height > 5:
            buildings.append({**side, "geometry": shapely.box(-half, y, half, y + sign * 12)})
        elif height:
            barriers.append({**side, "geometry": line(y)})
    walls = frame(barriers) if barriers else None
    return {"roads": frame(roads), "buildings": frame(buildings), "barriers": walls}


def calculated_gain(street: Street, places: list[tuple[float, float]]) -> np.ndarray:
    """In dB, against the street with neither reflections nor a deck."""
    points = frame([{"height": z, "geometry": shapely.Point(0, y)} for y, z in places])
    on, off = (
        menteki.levels(points=points, method="path", reflections=on, **layers(street, on))
        for on in (True, False)
    )
    return (on.tables["output"].laeq_d - off.tables["output"].laeq_d).to_numpy(float)


def table() -> list[str]:
    lines = [
        "| Gain (dB) | Menteki | Images of the same order | Images of all orders |",
        "| --- | --- | --- | --- |",
    ]
    for name, street, places in CASES:
        columns = (
            calculated_gain(street, places),
            [street.gain(*place, ORDER, DECK_ORDER) for place in places],
            [street.gain(*place) for place in places],
        )
        cells = (", ".join(f"{gain:+.1f}" for gain in column) for column in columns)
        lines.append(f"| {name} | {' | '.join(cells)} |")
    return lines
