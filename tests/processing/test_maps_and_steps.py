import numpy as np
import pytest
import rasterio
import shapely
from probes import barrier
from qgis.core import QgsProcessingException, QgsProcessingModelAlgorithm
from running import ROOT, Log, read, run, saved
from towns import estate, house, layer, modal_by_hand, road, scattered_houses

import menteki
from menteki.assessment.propagation.methods import METHODS

pytestmark = pytest.mark.usefixtures("qgis")
COUNTS = ("DWELLINGS", "BOTH_MET", "DAY_ONLY", "NIGHT_ONLY", "NEITHER", "RATE")
ROADS = layer(
    road([(-150, 0), (0, 0), (120, 50)], lanes=2, resid_d=50.0),
    road([(-40, -90), (-30, 90)], section="deck", road_h=7),
)
HOUSES = scattered_houses(4, ROADS, 120)


@pytest.fixture
def town(tmp_path):
    return saved(tmp_path, ROADS=ROADS, BUILDINGS=HOUSES, BARRIERS=layer(barrier(-7, 2, 60)))


def cells(path):
    with rasterio.open(path) as raster:
        levels = raster.read(masked=True).filled(np.nan)
        column, row = np.meshgrid(np.arange(raster.width) + 0.5, np.arange(raster.height) + 0.5)
        centres = shapely.points(*(raster.transform * (column.ravel(), row.ravel())))
        return centres, levels.reshape(2, -1).T


@pytest.mark.parametrize(
    ("method", "crs"), [*((m, 6677) for m in range(len(METHODS))), (0, 4326), (0, 3857)]
)
def test_raster_cells_equal_levels_at_their_centres(town, tmp_path, method, crs):
    town.update(saved(tmp_path, BUILDINGS=HOUSES.to_crs(crs)), METHOD=method)
    run("noisemap", CELL_SIZE=5, HEIGHT=4, EVERY_CELL=True, OUTPUT=tmp_path / "map.tif", **town)
    centres, mapped = cells(tmp_path / "map.tif")
    points = layer(*({"geometry": p} for p in centres), crs=crs)

    metric = points.to_crs(6677)
    from_edge = metric.distance(shapely.union_all(ROADS.geometry.values)) - 5
    wanted = (from_edge <= 50) & ~metric.intersects(shapely.union_all(HOUSES.geometry.values))
    clear = (from_edge - 50).abs() > 0.02
    assert (np.isfinite(mapped[:, 0]) == wanted)[clear].all()
    assert wanted.sum() == pytest.approx(
        (ROADS.buffer(55).unary_union - HOUSES.unary_union).area / 25, rel=0.03
    )

    some = np.flatnonzero(wanted & clear)[::3]
    run(
        "levels",
        HEIGHT=4,
        OUTPUT=tmp_path / "at.gpkg",
        **saved(tmp_path, POINTS=points.iloc[some]),
        **town,
    )
    assert read(tmp_path / "at.gpkg")[["laeq_d", "laeq_n"]].to_numpy() == pytest.approx(
        mapped[some], abs=0.02
    )


def test_the_raster_is_described_and_its_contours_hold_its_cells(town, tmp_path):
    outputs = {"OUTPUT": tmp_path / "map.tif", "CONTOURS": tmp_path / "contours.gpkg"}
    run("noisemap", CELL_SIZE=1, **outputs, **town)
    with rasterio.open(outputs["OUTPUT"]) as raster:
        assert (raster.descriptions, raster.compression.name) == (("laeq_d", "laeq_n"), "deflate")
        assert (raster.crs.to_epsg(), raster.res, raster.width > 256) == (6677, (1, 1), True)
    (centres, mapped), contours = cells(outputs["OUTPUT"]), read(outputs["CONTOURS"])
    assert contours.is_valid.all()
    for band, period in enumerate(("day", "night")):
        areas = contours[contours.period == period]
        area, cell = shapely.STRtree(centres).query(areas.geometry, "contains")
        assert sorted(cell) == np.flatnonzero(np.isfinite(mapped[:, band])).tolist()
        assert (areas.level_from.to_numpy()[area] == mapped[cell, band] // 5 * 5).all()


def test_tiles_far_from_roads_are_skipped():
    roads = layer(road([(0, 0), (200, 0)]), road([(9000, 9000), (9200, 9000)]))
    noise_map = menteki.noisemap(roads, layer(house(50, 20)))
    assert noise_map.grid.columns * noise_map.grid.rows > 300 * 256**2
    assert len(list(noise_map.tiles())) <= 10


def test_a_map_past_the_limit_is_refused_and_a_cancelled_one_keeps_the_old(town, tmp_path):
    output = tmp_path / "map.tif"
    output.write_text("old")
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 50 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("noisemap", log, CELL_SIZE=1, OUTPUT=output, **town)
    town.update(
        saved(tmp_path, ROADS=layer(road([(-9, 0), (9, 0)]), road([(9e4, 9e4), (90010, 9e4)])))
    )
    with pytest.raises(QgsProcessingException, match="Raise CELL_SIZE"):
        run("noisemap", CELL_SIZE=0.5, OUTPUT=output, **town)
    assert output.read_text() == "old"
    assert not list(tmp_path.glob(".menteki*"))


def test_levels_keeps_every_point_and_compares_with_measurements(tmp_path):
    at = [shapely.Point(x, y) for x, y in [(0, 25), (9, 25), (0, 900), (0, 0)]]
    points = layer(
        *({"meas_d": m, "geometry": p} for m, p in zip([63.7, 61.7, 50, None, 50], [*at, None]))
    )
    layers = saved(tmp_path, POINTS=points, ROADS=layer(road()), BUILDINGS=layer(house(0, -20)))
    results = run("levels", OUTPUT=tmp_path / "out.gpkg", **layers)
    found = read(tmp_path / "out.gpkg")
    assert found.diff_d[:2].tolist() == pytest.approx([1, 3], abs=0.03)
    assert (results["MEAN_D"], results["SPREAD_D"]) == pytest.approx((2, 2**0.5), abs=0.03)
    assert found.laeq_d.isna().tolist() == [False, False, True, False, True]
    assert found.laeq_d[3] == pytest.approx(78.67 - 10 * np.log10(1.2), abs=0.02)
    assert found["flags"][2:4].tolist() == ["no_road", "on_road"]


def test_emission_gives_the_worked_example_and_keeps_tunnels(tmp_path):
    roads = saved(
        tmp_path,
        ROADS=layer(
            road(), road([(0, 99), (50, 99)], tunnel=True), road([(0, 500), (50, 500)], meas_d=70.0)
        ),
    )
    run("emission", OUTPUT=tmp_path / "out.gpkg", **roads)
    found = read(tmp_path / "out.gpkg")
    assert found.lw_d[0] == pytest.approx(78.67 + 3.01, abs=0.02)
    assert np.isnan(found.lw_d[1])
    assert found.edge_d[2] == pytest.approx(70)


@pytest.mark.parametrize("method", [0, 4])
def test_the_example_model_equals_assess(tmp_path, method):
    layers = saved(tmp_path, **dict(zip(("ROADS", "BUILDINGS", "ZONES"), menteki.sample_town())))
    expected = run(
        "assess",
        METHOD=method,
        RECEIVERS=tmp_path / "a.gpkg",
        SUMMARY=tmp_path / "as.gpkg",
        **layers,
    )
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "resources/models/assess_in_steps.model3"))
    outputs = {p.description(): p.name() for p in model.destinationParameterDefinitions()}
    paths = {outputs["RECEIVERS"]: tmp_path / "m.gpkg", outputs["SUMMARY"]: tmp_path / "ms.gpkg"}
    run(model, METHOD=method, **layers, **paths)

    whole, in_steps = read(tmp_path / "a.gpkg"), read(tmp_path / "m.gpkg")
    assert set(in_steps) == set(whole)
    for name in ("result", "section", "proximal", "lanes", "dwellings", "band_to", "limit_n"):
        assert in_steps[name].tolist() == whole[name].tolist()
    assert in_steps.laeq_d.to_numpy() == pytest.approx(whole.laeq_d.to_numpy(), abs=0.002)
    summary, wanted = (
        read(tmp_path / name).drop(columns="geometry", errors="ignore")
        for name in ("ms.gpkg", "as.gpkg")
    )
    assert summary.drop(columns="density").equals(wanted.drop(columns="density"))
    assert summary.density.tolist() == pytest.approx(wanted.density.tolist(), abs=1e-3)
    assert summary.rate.iloc[-1] == expected["RATE"]


def test_edited_densities_and_moved_receivers_reach_the_counts():
    roads, houses = layer(road([(-2000, 0), (2000, 0)], lanes=2)), layer(*estate())
    blocks = menteki.blocks(roads, houses).tables["output"].assign(density=0.25)
    points = menteki.receivers(roads, houses).tables["output"]
    points.loc[0, "geometry"] = shapely.Point(0, 45)
    found = menteki.levels(roads, houses, points, blocks=blocks).tables["output"]
    assert found.dl_bldg[0] == pytest.approx(modal_by_hand(0.25, 40), abs=0.002)
    assert (points.proximal[0], found.proximal[0]) == (True, False)
    assert menteki.summarize(points.assign(**found)).tables["output"].dwellings.tolist()[:3] == [
        31,
        97,
        128,
    ]

    with pytest.raises(menteki.InputError, match="these roads have no such block"):
        menteki.levels(roads, houses, points, blocks=blocks.set_geometry(blocks.translate(0, 500)))
    blocks.loc[2, "density"] = 0.3
    with pytest.raises(menteki.InputError, match=r"feature 2, field 'density' .*other bands"):
        menteki.levels(roads, houses, points, blocks=blocks)


def test_the_methods_side_by_side_equal_their_own_runs(town, tmp_path):
    run("comparemethods", OUTPUT=tmp_path / "out.gpkg", **town)
    table = read(tmp_path / "out.gpkg")
    assert table.method.tolist() == list(METHODS)
    for method, row in table.iterrows():
        own = run("assess", METHOD=method, RECEIVERS="TEMPORARY_OUTPUT", **town)
        assert [row[name.lower()] for name in COUNTS] == [own[name] for name in COUNTS]


def test_a_packed_town_is_outside_the_range_of_each_formula():
    """Staggered rows that cover (10 / 11)² of the ground, where the formulas end near a half."""
    houses = [house(11 * x + 5.5 * (y % 2), 11 * y) for y in range(1, 6) for x in range(-6, 7)]
    table = menteki.compare_methods(layer(road()), layer(*houses)).tables["output"]
    assert table.method[table.outside > 0].tolist() == ["modal", "asj", "sightline"]


def test_simulateblock_is_seeded_and_charts_its_distribution(tmp_path):
    outputs = {"OUTPUT": tmp_path / "out.gpkg", "REPORT": tmp_path / "page.html"}
    conditions = {"METHOD": 3, "DENSITY": 0.35, "DISTANCE": 60, "TRIALS": 40, "SEED": 5}
    first, again = run("simulateblock", **conditions, **outputs), run("simulateblock", **conditions)
    assert (first["MODE"], first["SHARE"]) == (again["MODE"], again["SHARE"])
    assert first["MODE"] == pytest.approx(-18.9, abs=1.5)
    assert read(outputs["OUTPUT"]).share.sum() == pytest.approx(100)
    assert "<svg" in outputs["REPORT"].read_text()


def test_estimated_apartments_are_flagged_on_their_receivers():
    flats = layer(house(0, 25, 20, 12, use="共同住宅", floors=2), house(40, 25, use="住宅"))
    found = menteki.assess(layer(road()), flats, method="none").receivers
    assert found.groupby("flags").dwellings.sum().to_dict() == {"": 1, "estimated": 8}
