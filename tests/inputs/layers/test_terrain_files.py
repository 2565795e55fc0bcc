import pickle
import subprocess
import sys
import zipfile

import numpy as np
import pytest
import shapely
from elevation import geotiff, gsi_sheet
from osgeo import gdal
from pyproj import Transformer
from towns import CRS

from menteki.common.errors import InputError
from menteki.common.notes import Notes
from menteki.inputs.layers.terrain.reading import read_terrain

ROAD = shapely.LineString([(-150, 0), (150, 0)])
NEAR = np.random.default_rng(1).uniform((-150, -100), (150, 100), (3000, 2))


def hill(x, y):
    return 50 + 0.05 * x + 0.1 * y + 3 * np.sin(x / 80)


def read(path, lines=(ROAD,), reach=100):
    notes = Notes()
    terrain = read_terrain(path, CRS, lines, reach, notes)
    return terrain, [note for note in notes if note.warning]


def four_sheets(shape=hill, **more):
    places = [(east, north) for east in (-1, 0) for north in (-1, 0)]
    return {f"{i}.xml": gsi_sheet(shape, *place, **more) for i, place in enumerate(places)}


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


@pytest.mark.parametrize(
    ("crs", "cell"),
    [
        (CRS, 5),
        ("EPSG:6668", 0.2 / 3600),
        ("EPSG:6697", 0.2 / 3600),
        ("EPSG:4301", 0.2 / 3600),
        ("EPSG:3857", 6.2),
        ("EPSG:32654", 5),
    ],
)
def test_a_raster_in_any_crs_gives_the_same_hill(tmp_path, crs, cell):
    terrain, warnings = read(geotiff(tmp_path / "標高 1.tif", hill, crs, cell, half=400))
    assert terrain.height(NEAR) == pytest.approx(hill(*NEAR.T), abs=0.01)
    assert terrain.cell_size == pytest.approx(5, abs=0.2)
    assert not warnings


def test_a_zipped_raster(tmp_path):
    content = geotiff(tmp_path / "a.tif", hill).read_bytes()
    terrain, _ = read(zipped(tmp_path / "a.zip", {"a.tif": content}))
    assert terrain.height(NEAR) == pytest.approx(hill(*NEAR.T), abs=0.01)


def test_a_shoulder_is_not_blurred_in_the_rasters_own_crs(tmp_path):
    path = geotiff(tmp_path / "a.tif", lambda x, y: np.where(y > 10, 8, 0))
    assert read(path)[0].height([(0, 7.5), (0, 12.5)]).tolist() == [0, 8]


def test_the_command_reads_the_same_heights_without_gdals_bindings(tmp_path):
    path = geotiff(tmp_path / "a.tif", lambda x, y: np.where(x > 50, 0, hill(x, y)), nodata=0)
    script = f"""
import pickle, sys, shapely
sys.modules["osgeo"] = None
from menteki.inputs.layers.terrain.reading import Notes, read_terrain
terrain = read_terrain(sys.argv[1], "{CRS}", [shapely.from_wkt("{ROAD}")], 100, Notes())
sys.stdout.buffer.write(pickle.dumps(terrain))"""
    done = subprocess.run([sys.executable, "-c", script, path], capture_output=True, check=True)
    theirs, ours = pickle.loads(done.stdout), read(path)[0]
    assert theirs.height(NEAR) == pytest.approx(ours.height(NEAR))
    assert theirs.known([(0, 0), (99, 0)]).tolist() == [True, False]


def test_only_the_part_near_the_roads_of_a_prefecture_is_read(tmp_path):
    geotiff(tmp_path / "town.tif", hill)
    bounds = (-200_000, -200_000, 200_000, 200_000)
    gdal.BuildVRT(str(tmp_path / "all.vrt"), [str(tmp_path / "town.tif")], outputBounds=bounds)
    terrain, _ = read(tmp_path / "all.vrt")
    assert terrain.height(NEAR) == pytest.approx(hill(*NEAR.T), abs=0.01)
    assert len(pickle.dumps(terrain)) < 200_000


@pytest.mark.parametrize(("code", "declared"), [(-9999, None), (np.nan, None), (0, 0)])
def test_cells_without_data_are_counted_and_bridged(tmp_path, code, declared):
    def pond(x, y):
        return np.where((abs(x) < 20) & (abs(y - 40) < 20) | (y > 200), code, hill(x, y))

    terrain, (warning,) = read(geotiff(tmp_path / "a.tif", pond, nodata=declared))
    assert warning.count == 8 * 8
    assert terrain.height(NEAR) == pytest.approx(hill(*NEAR.T), abs=0.1)


def test_roads_beyond_the_raster_are_counted(tmp_path):
    beyond = shapely.LineString([(2000, 0), (2100, 0)])
    _, (warning, _) = read(geotiff(tmp_path / "a.tif", hill), [ROAD, beyond])
    assert (warning.count, "run beyond" in str(warning)) == (1, True)


def test_a_file_that_misses_the_town_is_refused(tmp_path):
    (tmp_path / "far.xml").write_text(gsi_sheet(hill, 9, 9), "utf-8")
    empty = geotiff(tmp_path / "empty.tif", lambda x, y: np.where(y > 250, 5, np.nan))
    for path in (tmp_path / "far.xml", empty):
        with pytest.raises(InputError, match="no ground heights where the roads are"):
            read(path)
    with pytest.raises(InputError, match=r"a\.tif has no ground heights where the roads are"):
        read(geotiff(tmp_path / "a.tif", hill), [shapely.LineString([(9000, 0), (9100, 0)])])


def test_what_is_no_elevation_model_is_named(tmp_path):
    shade = geotiff(tmp_path / "shade.tif", lambda x, y: 181, kind=gdal.GDT_Byte)
    gdal.GetDriverByName("GTiff").Create(str(tmp_path / "bare.tif"), 9, 9, 1, gdal.GDT_Float32)
    (tmp_path / "text.tif").write_text("heights")
    (tmp_path / "cut.xml").write_text(gsi_sheet(hill)[:9000], "utf-8")
    for name, message in {
        shade.name: "is a picture",
        "bare.tif": "no coordinate reference system",
        "text.tif": "cannot be read as ground heights",
        "cut.xml": "cut short",
        "absent.tif": "There is no file",
    }.items():
        with pytest.raises(InputError, match=message):
            read(tmp_path / name)


def test_centimetres_are_doubted(tmp_path):
    _, warnings = read(geotiff(tmp_path / "a.tif", lambda x, y: 3000 + 3 * y))
    assert "steeper than 45°" in str(warnings[0])


@pytest.mark.parametrize("packing", ["zip", "zip of zips", "folder", "Shift_JIS"])
def test_sheets_join_without_seams(tmp_path, packing):
    sheets = four_sheets()
    if packing == "Shift_JIS":
        sheets = {n: s.replace("UTF-8", packing).encode("cp932") for n, s in sheets.items()}
    path = zipped(tmp_path / "dem.zip", {**sheets, "fmdid.xml": "<MD_Metadata/>"})
    if packing == "zip of zips":
        path = zipped(tmp_path / "PackDLMap.zip", {"dem.zip": path.read_bytes()})
    terrain, warnings = read(tmp_path if packing == "folder" else path)
    assert terrain.height(NEAR) == pytest.approx(hill(*NEAR.T), abs=0.02)
    assert not warnings


def test_a_sheet_may_start_late(tmp_path):
    (tmp_path / "a.xml").write_text(gsi_sheet(hill, skipped=130), "utf-8")
    terrain, _ = read(tmp_path / "a.xml", [shapely.LineString([(100, 100), (200, 200)])])
    assert terrain.height([150, 100]) == pytest.approx(hill(150, 100), abs=0.02)
    assert terrain.known([(150, 100), (150, 243)]).tolist() == [True, False]


def test_coarse_sheets_fill_what_fine_ones_lack(tmp_path):
    fine = four_sheets(lambda x, y: np.where(x > 0, np.nan, 10))
    coarse = {f"10m{n}": s for n, s in four_sheets(lambda x, y: 11, seconds=0.4).items()}
    terrain, warnings = read(zipped(tmp_path / "a.zip", coarse | fine))
    assert terrain.height([(-50, 0), (50, 0)]) == pytest.approx([10, 11])
    assert not warnings


def test_gsis_own_file(data):
    (path,) = (data / "terrain").glob("FG-GML-*.xml")
    listed = path.read_text("utf-8").split("tupleList>")[1].split()[:-1]
    heights = np.array([cell.split(",")[1] for cell in listed], float).reshape(150, 225)
    row, column = np.nonzero(heights > -9999)
    degrees = 138.5 + (column + 0.5) / 18000, 35.25 + (149.5 - row) / 18000
    xy = np.column_stack(Transformer.from_crs(6668, 6676, always_xy=True).transform(*degrees))
    notes = Notes()
    terrain = read_terrain(path, 6676, [shapely.LineString(xy[[0, -1]])], 900, notes)
    shifts = [(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)]
    misses = [np.abs(terrain.height(xy + shift) - heights[row, column]) for shift in shifts]
    assert np.mean(misses, axis=1).argmin() == 0  # in its place to within a metre
    assert np.median(misses[0]) < 0.3  # the survey's own accuracy
    assert misses[0][:8].max() < 2  # a strip one cell wide, between a river and the rim
    assert any("have no height" in str(note) for note in notes)
