import geopandas as gpd
import numpy as np
import pytest
import shapely
from pyproj import Transformer
from running import read, run, saved
from towns import CRS, house, layer

from menteki import import_census, prepare_roads, read_own_format
from menteki.cli.main import main

TRAFFIC = {"light_d": 1000, "heavy_d": 100, "light_n": 200, "heavy_n": 20}
TRAN = "edges/51357465_tran_6697_op.gml"
GML = 'xmlns:gml="http://www.opengis.net/gml"'


def line(start=0, end=400, y=0, **fields):
    return {**TRAFFIC, **fields, "geometry": shapely.LineString([(start, y), (end, y)])}


def shapes(*geometries):
    return gpd.GeoDataFrame(geometry=list(geometries), crs=CRS)


def frontage(width, seed):
    """Houses up to 3 m behind the edge, with empty lots, a side street and a kiosk on the road."""
    rng, rows = np.random.default_rng(seed), [house(50, width / 2 - 2, 2, 1.5)]
    for side in (1, -1):
        for x in range(6, 400, 12):
            if abs(x - 200) > 15 and rng.random() < 0.75:
                rows.append(house(x, side * (width / 2 + rng.uniform(0, 3)), rng.uniform(7, 11)))
            rows.append(house(x, side * (width / 2 + 18)))
    return layer(*rows)


def turned(frame, degrees):
    return frame.set_geometry(frame.rotate(degrees, origin=(0, 0)))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("width", [6, 11, 18, 30])
def test_the_building_lines_give_the_width_within_a_metre(width, seed):
    roads = layer(line(0, 190), line(190, 210), line(400, 210))
    found = prepare_roads(turned(roads, 40 * seed), turned(frontage(width, seed), 40 * seed)).output
    assert found.width.tolist() == pytest.approx([width] * 3, abs=1)
    assert set(found.width_src) == {"buildings"}


def street_with_a_junction(half):
    pieces = [shapely.box(x, -half, x + 100, half) for x in range(0, 400, 100)]
    return shapes(*pieces, shapely.box(190, -200, 210, 200))


def as_edge_lines(polygons):
    return shapes(shapely.union_all(polygons.geometry.values).boundary)


@pytest.mark.parametrize("drawn", [lambda polygons: polygons, as_edge_lines])
def test_edges_give_the_width_before_buildings_do(drawn):
    roads = layer(line(0, 190, y=1), line(190, 210, y=1), line(210, 400, y=1))
    found = prepare_roads(roads, frontage(24, 0), drawn(street_with_a_junction(8))).output
    assert found.width.tolist() == [16] * 3
    assert set(found.width_src) == {"edges"}


def positions(*points):
    degrees = Transformer.from_crs(CRS, 6668, always_xy=True).itransform(points)
    numbers = " ".join(f"{latitude} {longitude}" for longitude, latitude in degrees)
    return f"<gml:posList>{numbers}</gml:posList>"


def base_map_edges():
    edges = "".join(
        '<RdEdg><loc><gml:Curve srsName="fguuid:jgd2011.bl"><gml:segments><gml:LineStringSegment>'
        f"{positions((0, y), (400, y))}</gml:LineStringSegment></gml:segments></gml:Curve></loc>"
        f"<type>{kind}</type></RdEdg>"
        for y, kind in ((8, "真幅道路"), (-8, "真幅道路"), (3, "トンネル内の道路"))
    )
    return f'<Dataset xmlns="http://fgd.gsi.go.jp/spec/2008/FGD_GMLSchema" {GML}>{edges}</Dataset>'


def through_both(tmp_path, roads, edges):
    roads = saved(tmp_path, ROADS=roads)["ROADS"]
    run("prepareroads", ROADS=roads, EDGES=edges, OUTPUT=tmp_path / "qgis.shp")
    main(["prepareroads", str(roads), "--edges", str(edges), "-o", str(tmp_path / "command.gpkg")])
    return [read(tmp_path / name) for name in ("qgis.shp", "command.gpkg")]


def test_both_front_ends_read_the_base_maps_edges(qgis, tmp_path):
    (edges := tmp_path / "edges.gml").write_text(base_map_edges(), encoding="utf-8")
    for found in through_both(tmp_path, layer(line()), edges):
        assert found[["width", "width_src"]].values.tolist() == [[16, "edges"]]


@pytest.fixture(scope="module")
def osaka_streets(data):
    """The axis of each straight road polygon over 30 m long, with its area per length."""
    rows = []
    for polygon in read_own_format(data / TRAN, wanted="edges").to_crs(6674).geometry:
        box = polygon.minimum_rotated_rectangle
        corners = shapely.get_coordinates(box)[:4]
        middles = (corners + np.roll(corners, 1, axis=0)) / 2
        axis = max(shapely.linestrings([middles[::2], middles[1::2]]), key=shapely.length)
        if axis.length > 30 and polygon.area > 0.85 * box.area:
            rows.append({"true": polygon.area / axis.length, "geometry": axis})
    return gpd.GeoDataFrame(rows, crs=6674)


def test_plateaus_road_surfaces_give_the_widths_of_real_streets(
    qgis, data, tmp_path, osaka_streets
):
    for found in through_both(tmp_path, osaka_streets, data / TRAN):
        error = (found.width - found["true"]).abs()
        assert len(found) > 200
        assert set(found.width_src) == {"edges"}
        assert (error < 1).mean() > 0.95
        # An alley's edges are not a median's, beyond which the next street would be met.
        assert error[found["true"] < 3].max() < 0.5


def test_the_building_lines_give_the_widths_of_most_real_streets(data, osaka_streets):
    buildings = gpd.read_file(data / "plateau/osaka51357465.shp", encoding="cp932")
    found = prepare_roads(osaka_streets, buildings).output.query("width_src == 'buildings'")
    error = (found.width - found["true"]).abs()
    assert len(found) > 100
    assert error.median() < 1


def test_edges_of_another_place_are_reported(data):
    roads = gpd.read_file(data / "edges/osm_roads.geojson")  # over 1 km west of the mesh
    result = prepare_roads(roads, edges=read_own_format(data / TRAN, wanted="edges"))
    assert "has nothing near the roads" in "".join(map(str, result.notes))
    assert "edges" not in set(result.output.width_src)


@pytest.mark.parametrize("source", ["buildings", "edges"])
def test_each_carriageway_reaches_the_outer_edge(source):
    roads = layer(line(y=7, oneway="yes"), line(400, 0, y=-7, oneway="yes"))
    given = frontage(30, 1) if source == "buildings" else street_with_a_junction(15)
    found = prepare_roads(roads, **{source: given}).output
    assert (7 + found.width / 2).tolist() == pytest.approx([15, 15], abs=0.5)
    assert found.section.nunique() == 1


def test_a_viaduct_is_not_as_wide_as_the_street_below():
    found = prepare_roads(layer(line(), line(road_h=10, lanes=2)), frontage(30, 0)).output
    assert found.width.tolist() == pytest.approx([30, 9.5], abs=1)


def test_what_a_line_has_stays_and_a_guess_is_named():
    roads = layer(line(width=9, section="A"), line(y=500, name="野中線"))
    before, result = roads.copy(), prepare_roads(roads, frontage(20, 0))
    assert result.output.width.tolist() == [9, 9.5]
    assert result.output.width_src.tolist() == ["given", "default"]
    assert result.output.section.tolist() == ["A", "野中線"]
    assert "tell the width: 野中線" in "".join(map(str, result.notes))
    assert roads.equals(before)
    assert (
        prepare_roads(result.output, frontage(20, 0))
        .output[result.output.columns]
        .equals(result.output)
    )


ROUTE = {"route": "20", "road_class": "national", "lanes": 4}


@pytest.mark.parametrize(
    ("second", "count"),
    [
        ({}, 1),
        ({"light_d": 1100}, 1),
        ({"light_d": 2000}, 2),
        ({"lanes": 2}, 2),
        ({"lanes": 5, "end": 450}, 1),  # a turning lane
        ({"road_h": 8}, 2),
        ({"road_h": 6, "end": 430}, 1),  # a bridge
        ({"pavement": "porous"}, 2),
        ({"route": "246"}, 2),
        ({"road_class": "prefectural"}, 2),
        ({"start": 600}, 2),
    ],
    ids=str,
)
def test_a_section_is_a_continuous_stretch_that_is_alike(second, count):
    roads = layer(line(**ROUTE), line(**{"start": 400, "end": 800, **ROUTE, **second}))
    found = prepare_roads(roads).output.section
    assert found.nunique() == count
    assert found[0].startswith("国道20号")


def test_800_lines_become_a_few_dozen_sections_in_any_order(data):
    roads = gpd.read_file(data / "shibuya.gpkg", layer="osm_roads")
    roads = roads[roads.highway.isin(["motorway", "trunk", "primary", "secondary"])]
    roads = import_census(roads, data / "census/zkntrf13.csv", cen_area="13100").output
    result = prepare_roads(roads)
    assert len(roads) == 797
    assert 24 <= result.numbers["sections"] <= 96
    shuffled = prepare_roads(roads.sample(frac=1, random_state=0)).output.sort_index()
    assert shuffled.section.equals(result.output.section)
