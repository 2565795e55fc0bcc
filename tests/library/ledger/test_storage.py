"""A ledger gives back what it was given, and holds nothing twice."""

import contextlib
import datetime as dt
import shutil
import sqlite3
import subprocess
import zipfile

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from crossroads import buildings, read, record, roads
from pandas.testing import assert_frame_equal
from towns import house, layer

import menteki
from menteki.common.resources import RESOURCES
from menteki.inputs.sources.elevation.elevation_layer import LayerPath, LayerSettings
from menteki.library.ledger.records import add_record

ODD = {
    "fid": [7, 3, 9],
    "FID": ["a", "", None],
    "geom": [1.5, np.nan, np.inf],
    '階"数': pd.array([1, None, 2**60], "Int64"),
    "flag": [True, False, True],
    "unsure": [True, None, False],
    "mixed": ["007", 7, 7.5],
    "huge": [10**30, 1, None],
    "day": [dt.date(2025, 4, 1), None, dt.date(2026, 3, 31)],
    "time": pd.to_datetime(["2025-04-01 06:00", None, "2025-04-02 22:00"]),
    "bytes": [b"\0\xff", None, b""],
    "list": [[1, 2], {"a": 1}, None],
    "broken": ["\udc80", "a", None],
    "nothing": [None] * 3,
    "kind": pd.Categorical(["x", "y", "x"]),
    "small": np.array([0.1, 2, 3], np.float32),
}
SHAPES = ["POLYGON Z ((0 0 1,1 0 1,1 1 2,0 0 1))", "MULTIPOLYGON EMPTY", None]


def pooled_rows(path):
    with contextlib.closing(sqlite3.connect(path)) as database:
        pools = database.execute("SELECT DISTINCT name, pool FROM menteki_frames").fetchall()
        rows = [(n, database.execute(f"SELECT count(*) FROM {p}").fetchone()[0]) for n, p in pools]
        rows.append(("files", database.execute("SELECT count(*) FROM menteki_files").fetchone()[0]))
    return pd.DataFrame(rows).groupby(0)[1].sum()


def slope(path, west=-400):
    """Ground that rises to the north, as an ASCII grid with its CRS beside it."""
    head = f"ncols 80\nnrows 80\nxllcorner {west}\nyllcorner -400\ncellsize 10\n"
    path.write_text(head + "\n".join(f"{40.25 - 0.5 * row} " * 80 for row in range(80)))
    path.with_suffix(".prj").write_text(roads().crs.to_wkt("WKT1_ESRI"))
    return path


@pytest.mark.parametrize(
    "frame",
    [
        pd.DataFrame(ODD).set_axis([7, 3, 9]),
        gpd.GeoDataFrame(ODD, geometry=shapely.from_wkt(SHAPES), crs="+proj=tmerc +lon_0=139.5"),
        gpd.GeoDataFrame(geometry=[shapely.Point(1, 2)] * 3 + [None], index=list("aabc")),
        buildings()[:0],
    ],
)
def test_any_table_comes_back(tmp_path, frame):
    frame.attrs["name"] = "建物"
    add_record(path := tmp_path / "a.gpkg", [], 2025, {"buildings": frame}, {}, [])
    back = menteki.recorded_year(path).arguments()["buildings"]
    assert_frame_equal(back, frame, check_index_type=False, check_exact=True)
    assert back.attrs == frame.attrs and getattr(back, "crs", 0) == getattr(frame, "crs", 0)
    with contextlib.closing(sqlite3.connect(path)) as database:
        shown = database.execute("SELECT count(DISTINCT fid) FROM input_buildings_2025").fetchone()
    assert shown == (len(frame),)


def test_only_what_changed_is_stored_again(tmp_path):
    path, ground = tmp_path / "a.gpkg", slope(tmp_path / "ground.asc")
    record(path, 2025, terrain=ground)
    before = pooled_rows(path)
    houses = pd.concat(
        [buildings()[3:], layer(house(-100, -40, bldg_id="new", dwellings=1, floors=1))]
    )
    found = record(path, 2026, roads({"N": 2026}), houses.reset_index(drop=True), terrain=ground)
    added = pooled_rows(path) - before
    assert added[["input_buildings", "input_roads", "files"]].tolist() == [1, 1, 0]
    assert added["receivers"] == (found.receivers["as_of"] == 2026).sum() < len(found.receivers)
    assert read(path, "input_buildings_2026")["bldg_id"].tolist() == houses["bldg_id"].tolist()
    assert read(path, "input_buildings_2025")["bldg_id"].equals(buildings()["bldg_id"])


@pytest.mark.parametrize("form", ["file", "folder", "zip", "member", "virtual", "layer"])
def test_a_successor_needs_nothing_but_the_ledger(tmp_path, form):
    (office := tmp_path / "office").mkdir()
    ground = slope(office / "ground.asc")
    if form in ("zip", "member"):
        with zipfile.ZipFile(office / "g.zip", "w") as archive:
            for file in office.glob("ground.*"):
                archive.write(file, file.name)
        ground = office / "g.zip" if form == "zip" else f"/vsizip/{office}/g.zip/ground.asc"
    elif form == "virtual":
        (office / "sub").mkdir()
        subprocess.run(["gdalbuildvrt", "-q", office / "sub/g.vrt", ground], check=True)
        ground = office / "sub/g.vrt"
    elif form == "layer":
        (ground := LayerPath(ground)).settings = LayerSettings(((-np.inf, -9.0),), 3.0, 1.0)
    table = shutil.copy(RESOURCES / "emission" / "asj1993.csv", office)
    options = {"terrain": office if form == "folder" else ground, "emission_table": table}
    given = roads().rename(columns={"light_d": "小型"})
    found = record(
        tmp_path / "a.gpkg", 2025, given, fields={"light_d": "小型"}, air=True, **options
    )
    shutil.rmtree(office)

    recorded = menteki.recorded_year(tmp_path / "a.gpkg", 2025)
    again = menteki.assess(**recorded.arguments(tmp_path / "restored"))
    assert_frame_equal(again.receivers, found.receivers.drop(columns="as_of"))
    assert recorded.version == menteki.__version__ and again.scene.terrain is not None


def test_a_later_year_is_repeated_with_the_dwellings_that_it_kept(tmp_path):
    census = layer({"households": 900, "geometry": shapely.box(-400, -400, 400, 400)})
    houses, due = buildings().assign(floors=4, use="共同住宅"), dict.fromkeys("WEN", 2026)
    houses = houses.drop(columns="dwellings")
    first = record(path := tmp_path / "a.gpkg", 2025, houses=houses, households=census)
    second = record(path, 2026, roads(due), houses[20:], households=census)
    gone = first.receivers["dwellings"][
        first.receivers["bldg_id"].isin(houses["bldg_id"][:20])
    ].sum()
    total = menteki.history(path).changes.query("section.isna()", engine="python")
    assert (total["removed"].sum(), total["added"].sum()) == (gone, 0) and gone > 20
    again = menteki.assess(**menteki.recorded_year(path).arguments())
    assert_frame_equal(again.receivers, second.receivers.drop(columns="as_of"))
