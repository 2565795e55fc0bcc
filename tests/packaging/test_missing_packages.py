"""The plugin in a QGIS that lacks a package, as those for Windows and macOS do."""

import os
import subprocess
import sys

import pytest
from running import ROOT, qgis_process, saved
from towns import house, layer, road


@pytest.fixture
def town(tmp_path):
    return saved(tmp_path, ROADS=layer(road([(-99, 0), (99, 0)])), BUILDINGS=layer(house(0, 25)))


def environment(folder, start_up):
    """Python runs `sitecustomize` before QGIS loads any plugin."""
    (folder / "sitecustomize.py").write_text(f"import sys\n{start_up}\n")
    return {**os.environ, "PYTHONPATH": str(folder)}


def test_maps_and_workbooks_need_no_rasterio_openpyxl_or_plotting(town, tmp_path):
    absent = ("rasterio", "openpyxl", "matplotlib", "scipy", "fiona", "pyogrio")
    env = environment(tmp_path, f"sys.modules.update(dict.fromkeys({absent}))")
    probe = subprocess.run([ROOT / "tools/env", "python", "-c", "import rasterio"], env=env)
    assert probe.returncode == 1
    outputs = {"RECEIVERS": "r.gpkg", "REPORT": "r.html", "WORKBOOK": "r.xlsx"}
    assert (
        qgis_process("menteki:assess", env, tmp_path, **town, **outputs).results["DWELLINGS"] == 1
    )
    assert qgis_process("menteki:noisemap", env, tmp_path, **town, OUTPUT="map.tif").results
    assert all((tmp_path / name).stat().st_size for name in [*outputs.values(), "map.tif"])


def old_shapely():
    """Debian 12's own shapely 1.8 where there is one, else a stand-in of that version."""
    beneath_venv = f"{sys.base_prefix}/bin/python3"
    probe = [beneath_venv, "-I", "-c", "import shapely; print(shapely.__version__)"]
    if subprocess.run(probe, capture_output=True, text=True).stdout.startswith("1.8"):
        return "sys.path[:] = [entry for entry in sys.path if not entry.endswith('site-packages')]"
    return "old = sys.modules['shapely'] = type(sys)('shapely')\nold.__version__ = '1.8.5'"


@pytest.mark.parametrize(
    ("start_up", "message"),
    [
        (old_shapely(), "shapely 2.0 or newer (found 1.8"),
        (
            "sys.modules.update(pandas=None, geopandas=None)",
            "geopandas 0.12 or newer (not installed)",
        ),
    ],
    ids=["shapely 1.8", "no geopandas"],
)
def test_the_plugin_loads_and_says_what_to_install(town, tmp_path, start_up, message):
    done = qgis_process(
        "menteki:assess", environment(tmp_path, start_up), tmp_path, **town, RECEIVERS="r.gpkg"
    )
    assert done.returncode == 1
    assert message in done.stderr
    assert "On macOS, install" in done.stderr
    assert "Traceback" not in done.stderr
