"""Seeded towns with bent, crossing and divided roads of every structure."""

import numpy as np
import shapely
from towns import layer, road, scattered_houses


def random_roads(rng):
    roads = []
    for number, heading in enumerate(rng.uniform(0, np.pi, rng.integers(1, 4))):
        turns = heading + np.cumsum(rng.normal(0, 0.2, 4))
        way = np.cumsum([(0, 0), *np.column_stack([np.cos(turns), np.sin(turns)]) * 130], axis=0)
        line = shapely.LineString(way - way[2] + rng.uniform(-60, 60, 2) + 1000)
        structure = rng.choice(["grade", "grade", "viaduct", "embankment", "cutting", "trench"])
        sign = {"grade": 0, "cutting": -1, "trench": -1}.get(structure, 1)
        fields = {
            "section": f"S{number}",
            "lanes": 2,
            "width": rng.uniform(7, 18),
            "structure": structure,
            "road_h": sign * rng.choice([rng.uniform(0.1, 2), rng.uniform(2, 9)]),
            "wall_h": rng.choice([0, rng.uniform(0.1, 5)]),
            "deck": "steel" if structure == "viaduct" and rng.random() < 0.5 else None,
            "light_d": rng.uniform(300, 3000),
            "pavement": rng.choice(["dense", "porous"]),
        }
        if rng.random() < 0.3:
            aside = fields["width"] / 2 + 1
            halves = (
                line.offset_curve(aside, join_style=2),
                line.reverse().offset_curve(aside, join_style=2),
            )
            roads += [road(half, oneway=True, **fields) for half in halves]
        else:
            roads.append(road(line, oneway=False, **fields))
    return roads


def random_town(seed, places=40):
    """The generator, places (x, y, height) beside the roads, and the arguments of `ready`."""
    rng = np.random.default_rng(seed)
    roads = random_roads(rng)
    lines = layer(*roads)
    land = shapely.union_all(lines.buffer(lines["width"] / 2 + 1.5 * lines["road_h"].abs() + 0.5))
    houses = scattered_houses(seed, lines, 250)
    houses = houses[~houses.intersects(land)]
    barriers = [
        {
            "height": rng.uniform(0.2, 5),
            "geometry": shapely.LineString([at, at + rng.normal(0, 30, 2)]),
        }
        for at in rng.uniform(900, 1100, (3, 2))
    ]
    taken = [land, *houses.buffer(0.3), *(one["geometry"].buffer(0.3) for one in barriers)]
    spots = shapely.points(rng.uniform(850, 1150, (40 * places, 2)))
    spots = spots[shapely.dwithin(land, spots, 50)]
    spots = np.delete(spots, shapely.STRtree(taken).query(spots, "intersects")[0])[:places]
    heights = rng.choice([1.2, 1.2, 4.2, 7.2, 16.2], len(spots))
    town = {"roads": roads, "buildings": houses.to_dict("records"), "barriers": barriers}
    town |= {"ground": rng.choice(["paved", "paved", "grass"]), "air": bool(rng.random() < 0.3)}
    return rng, np.column_stack([shapely.get_coordinates(spots), heights]), town
