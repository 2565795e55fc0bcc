"""Menteki: area-wide road traffic noise assessment (面的評価).

Nothing heavy is imported here, so that QGIS can load the plugin where a package is missing.
"""

from __future__ import annotations

import importlib
from typing import Any

__version__ = "1.2.0"

_NAMES_BY_MODULE = {
    "library.mapping.assess": ("assess", "compare_methods"),
    "library.mapping.corrected": ("with_corrections",),
    "library.mapping.reassess": ("reassess",),
    "library.mapping.calibrate": ("calibrate",),
    "library.facades.facades": ("facades",),
    "library.mapping.noisemap": ("noisemap",),
    "library.mapping.cross_section": ("cross_section",),
    "library.mapping.steps": ("levels", "emission", "blocks", "receivers", "summarize"),
    "library.mapping.compare": ("compare",),
    "library.explaining.explain": ("explain",),
    "library.ledger.record_year": ("record_year",),
    "library.ledger.history": ("history",),
    "library.ledger.records": ("ledger_years", "recorded_year"),
    "library.planning.plan": ("plan",),
    "library.preparation.census": ("import_census",),
    "library.preparation.roads": ("prepare_roads",),
    "library.preparation.buildings": ("prepare_buildings",),
    "library.preparation.check": ("check",),
    "library.calculators.simulateblock": ("simulate_block",),
    "library.calculators.traffic_simulation": ("simulate_traffic",),
    "library.calculators.fluctuation": ("fluctuation",),
    "library.calculators.static_models": ("compare_static_models",),
    "library.calculators.percentiles": ("leq_from_percentiles",),
    "library.calculators.railway": ("rail_leq", "train_pass_by"),
    "library.calculators.lden": ("lden_from_events",),
    "library.calculators.meter_log": ("meter_log",),
    "library.calculators.request_limit": ("request_limit",),
    "reports.assessment.report": ("report_html",),
    "reports.assessment.checks": ("checks", "checks_html"),
    "reports.planning.report": ("plan_report_html",),
    "reports.assessment.workbook": ("write_workbook",),
    "inputs.sources.gml": ("read_own_format",),
    "inputs.sources.sample": ("sample_town", "sample_survey", "sample_measures", "sample_railways"),
    "inputs.sources.sample_years": ("second_year",),
    "assessment.assess": ("Assessment",),
    "acoustics.decibels": ("level_sum", "level_mean", "level_difference"),
    "common.runner": ("Runner",),
    "common.errors": ("InputError",),
    "common.messages": ("set_language",),
}
_MODULES = {name: module for module, names in _NAMES_BY_MODULE.items() for name in names}
__all__ = list(_MODULES)


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f".{_MODULES[name]}", __name__), name)


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin.plugin import MentekiPlugin

    return MentekiPlugin(iface)
