"""Says what to install where a Python package is missing or too old."""

from __future__ import annotations

import importlib
import re

from ..common.errors import InputError
from ..common.messages import tr

_OLDEST = {
    "numpy": (1, 21),
    "pandas": (1, 3),
    "shapely": (2, 0),
    "pyproj": (3, 1),
    "geopandas": (0, 12),
}


def require_packages() -> None:
    wanting = []
    for name, oldest in _OLDEST.items():
        needed = f"{name} {oldest[0]}.{oldest[1]}"
        try:
            version = importlib.import_module(name).__version__
        except ImportError:
            wanting.append(tr("{package} or newer (not installed)", package=needed))
            continue
        # Some builds report no version, such as "0+unknown"; they get the benefit of the doubt.
        numbers = re.match(r"(\d+)\.(\d+)", version)
        if numbers and (int(numbers[1]), int(numbers[2])) < oldest:
            wanting.append(
                tr("{package} or newer (found {version})", package=needed, version=version)
            )
    if wanting:
        raise InputError(
            tr(
                "Menteki needs these Python packages in QGIS: {packages}. On Windows, add them "
                "with the OSGeo4W installer, and on Linux with the system's package manager. On "
                "macOS, install the latest QGIS from qgis.org, or the one of conda-forge together "
                "with its geopandas: older installers cannot be updated. With pip, use "
                "--no-binary shapely: its ready-made wheel can crash QGIS.",
                packages=", ".join(wanting),
            )
        )
