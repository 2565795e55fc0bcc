"""Menteki: area-wide road traffic noise assessment (面的評価).

Nothing heavy is imported here, so that QGIS can load the plugin where a package is missing.
"""

from __future__ import annotations

import importlib
from typing import Any

__version__ = "1.0.0"

_PUBLIC = {
    "assess": ".library.mapping",
    "Assessment": ".assessment.assess",
    "InputError": ".common.errors",
    "sample_town": ".inputs.sample",
}
__all__ = list(_PUBLIC)


def __getattr__(name: str) -> Any:
    if name not in _PUBLIC:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(_PUBLIC[name], __name__), name)


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin.plugin import MentekiPlugin

    return MentekiPlugin(iface)
