import ast
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
TOP_DOWN = [
    "plugin",
    "processing",
    "cli",
    "library",
    "reports",
    "inputs",
    "assessment",
    "acoustics",
    "common",
]
# Within a package, from the top. The shared modules at its top may be imported by any wing.
WINGS = {
    "assessment": [
        "planning",
        "standing",
        "assess",
        "hearing",
        "facades",
        "uncertainty",
        "results",
        "railways",
        "dwellings",
        "levels",
        "propagation",
        "town",
        "roads",
        "geometry",
    ],
    "inputs": ["layers", "sources", "tables"],
    "reports": [
        "explanation",
        "history",
        "changes",
        "facades",
        "planning",
        "assessment",
        "calculators",
        "elements",
    ],
}
SHARED = {"settings", "periods", "flags", "limits", "fields", "given"}
GEOMETRY = {"numpy", "pandas", "shapely", "geopandas", "pyproj"}
COMMAND = {"rasterio", "pyogrio", "fiona", "distributed"}
QGIS = {"qgis", "osgeo", "processing"}
ALLOWED = {
    **dict.fromkeys(TOP_DOWN, GEOMETRY),
    **dict.fromkeys(("plugin", "processing"), GEOMETRY | QGIS),
    "cli": GEOMETRY | COMMAND,
    "acoustics": {"numpy"},
    "common": set(),
}
# Serves QGIS and the command alike, so it chooses between their raster libraries as it runs.
RASTER_READER = {ROOT / "inputs/sources/elevation/rasters.py": {"osgeo", "rasterio"}}
# For both too: GDAL indexes a GeoPackage where its bindings are installed.
INDEXING = {
    ROOT / f"library/writing/{name}.py": {"osgeo"} for name in ("geopackage", "gdal_errors")
}


def imports(package):
    """File and dotted name of everything that a package imports; our own begin with `menteki`."""
    for file in (ROOT / package).rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"), feature_version=(3, 9))):
            if isinstance(node, ast.Import):
                yield from ((file, alias.name.split(".")) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert not (node.module or "").startswith("menteki"), f"{file}: import relatively"
                base = (
                    ["menteki", *file.relative_to(ROOT).parts][: -node.level] if node.level else []
                )
                yield file, [*base, *(node.module or node.names[0].name).split(".")]


def test_every_package_has_its_place():
    assert {file.parent.name for file in ROOT.glob("*/__init__.py")} == set(TOP_DOWN)


@pytest.mark.parametrize("package", TOP_DOWN)
def test_imports_point_down_and_use_only_what_the_layer_may(package):
    below = {*TOP_DOWN[TOP_DOWN.index(package) :], "__version__"} - ({"cli"} - {package})
    for file, (top, *rest) in imports(package):
        if top == "menteki":
            assert rest[0] in below, file
        else:
            allowed = ALLOWED[package] | (RASTER_READER | INDEXING).get(file, set())
            assert top in allowed | sys.stdlib_module_names, file


@pytest.mark.parametrize(("package", "wing"), [(p, w) for p in WINGS for w in WINGS[p]])
def test_a_wing_imports_only_those_below_it(package, wing):
    below = {*WINGS[package][WINGS[package].index(wing) :], *SHARED}
    for file, name in imports(f"{package}/{wing}"):
        assert name[:2] != ["menteki", package] or name[2] in below, file


def test_nothing_above_the_propagation_knows_how_a_path_was_found():
    seam = {"transfers", "propagate", "parts", "wall_options", "methods"}
    for package in TOP_DOWN:
        for file, name in imports(package):
            if name[1:3] == ["assessment", "propagation"] and "propagation" not in file.parts:
                assert name[3] in seam, file


def test_every_folder_says_what_belongs_there_and_stays_small():
    for package in TOP_DOWN:
        for folder in {file.parent for file in (ROOT / package).rglob("*.py")}:
            assert ast.get_docstring(ast.parse((folder / "__init__.py").read_text("utf-8")))
            assert len(list(folder.glob("[!_]*.py"))) <= 16, folder
