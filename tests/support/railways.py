"""Railways whose levels can be worked out by hand."""

import geopandas as gpd
import shapely
from towns import CRS, house, layer

import menteki

TRAINS = {"lmp": 80.0, "speed": 72.0, "cars": 8, "trains_d": 300, "trains_n": 60}
STRAIGHT = [(-5000, 0), (5000, 0)]
FAR_HOUSE = layer(house(3000, 20))


def railway(points=STRAIGHT, **attributes):
    return {**TRAINS, **attributes, "geometry": shapely.LineString(points)}


def spots(*places):
    """From (x, y) or (x, y, height)."""
    heights = [(*place, 1.2)[2] for place in places]
    points = [shapely.Point(place[:2]) for place in places]
    return gpd.GeoDataFrame({"height": heights}, geometry=points, crs=CRS)


def run(lines, *places, roads=None, buildings=FAR_HOUSE, method="none", **options):
    railways = layer(*lines) if isinstance(lines, list) else lines
    return menteki.levels(roads, buildings, spots(*places), method, railways=railways, **options)


def heard(lines, *places, **options):
    return run(lines, *places, **options).tables["output"]


def warnings(outcome):
    return "\n".join(str(note) for note in outcome.notes if note.warning)
