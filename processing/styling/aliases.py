"""What the attribute table calls each kind of layer's fields and coded values."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...common import labels
from ...common.messages import Text
from ...inputs.fields import BUILDING_FIELDS, ROAD_FIELDS
from ...reports.elements import legends
from ...reports.elements.markup import text_width

Names = Mapping[str, Any]

_LEVELS = {"laeq_d": Text("LAeq, day (dB)"), "laeq_n": Text("LAeq, night (dB)")}
_AS_OF = {"as_of": Text("Year assessed")}
_PLACE = {
    **_AS_OF,
    "section": Text("Assessment section"),
    "block": Text("Block"),
    "band_from": Text("Band from (m)"),
    "band_to": Text("Band to (m)"),
    "proximal": legends.ZONES["near"],
    "density": Text("Building density"),
    "formula": Text("Formula's share of the building attenuation"),
}
_EDGE = {"edge_d": Text("Road edge, day (dB)"), "edge_n": Text("Road edge, night (dB)")}
_DWELLING = {"bldg_id": Text("Building ID"), "floor": Text("Floor"), "dwellings": Text("Dwellings")}

POINTS = {
    **_LEVELS,
    **_PLACE,
    **_EDGE,
    **_DWELLING,
    "height": Text("Height above the ground (m)"),
    "dist": Text("Distance from the road edge (m)"),
    "area_type": Text("Area type"),
    "lanes": Text("Lanes"),
    "road_class": Text("Road class"),
    "phi": Text("View angle φ (°)"),
    "xi": Text("Building cover ξ"),
    "dl_dist": Text("Distance attenuation (dB)"),
    "dl_bldg": Text("Building attenuation (dB)"),
    "dl_bar": Text("Barrier attenuation (dB)"),
    "people": Text("Residents"),
    "dl_terr": Text("Attenuation by the terrain (dB)"),
    "dl_grnd": Text("Attenuation by soft ground (dB)"),
    "dl_air": Text("Air absorption (dB)"),
    "dl_refl": Text("Added by reflections (dB)"),
    "dl_deck": Text("Added by structure noise (dB)"),
    "other_d": Text("Other sound, day (dB)"),
    "other_n": Text("Other sound, night (dB)"),
    "limit_d": Text("Limit, day (dB)"),
    "limit_n": Text("Limit, night (dB)"),
    "result": Text("Result"),
    "p_over": Text("Chance of exceeding a limit"),
    **labels.RAIL_LEVELS,
    "lamax_n": Text("Night LAFmax (dB)"),
    "peaks_n": Text("Peaks an hour, night"),
    "peak_note": Text("Notes on the peaks"),
    "meas_d": Text("Measured level, day (dB)"),
    "meas_n": Text("Measured level, night (dB)"),
    "diff_d": Text("Calculated less measured, day (dB)"),
    "diff_n": Text("Calculated less measured, night (dB)"),
    "flags": Text("Flags"),
}
_TERMS = {
    **{name: label for name, label in POINTS.items() if name.startswith("dl_")},
    "dl_rec": Text("Difference to the recorded level (dB)"),
}
SOURCES = {
    **POINTS,
    **_TERMS,
    **{f"{name}_n": Text("{name}, night", name=label) for name, label in _TERMS.items()},
    "receiver": Text("Receiver"),
    "kind": Text("Kind of source"),
    "name": Text("Road or railway"),
    "share_d": Text("Share of the sound, day (%)"),
    "share_n": Text("Share of the sound, night (%)"),
}
CROSS_SECTION = {
    **POINTS,
    "line": Text("Line of the cross-section"),
    "distance": Text("Distance along the line (m)"),
    "altitude": Text("Altitude (m)"),
}
RESIDUALS = {
    **POINTS,
    "feature": Text("Feature"),
    "calc_d": Text("Calculated, day (dB)"),
    "calc_n": Text("Calculated, night (dB)"),
    "after_d": Text("Difference after calibration, day (dB)"),
    "after_n": Text("Difference after calibration, night (dB)"),
    "left_d": Text("Difference with the point left out, day (dB)"),
    "left_n": Text("Difference with the point left out, night (dB)"),
    "sect_d": Text("Difference with its section left out, day (dB)"),
    "sect_n": Text("Difference with its section left out, night (dB)"),
    "site": Text("Site name or address"),
    "year": Text("Fiscal year"),
    "wild": Text("Weighed down as an outlier"),
}
ASSESSED = {
    **_AS_OF,
    **BUILDING_FIELDS,
    "laeq_d": Text("Highest LAeq, day (dB)"),
    "laeq_n": Text("Highest LAeq, night (dB)"),
    "result": Text("Result"),
    "dwellings": labels.COUNTS["dwellings"],
    "over": Text("Dwellings over a limit"),
}
BLOCKS = {**_PLACE, "side": Text("Side of the road")}
COUNTS = {
    **_AS_OF,
    "year": Text("Year"),
    **labels.COUNTS,
    **labels.INTERVAL,
    "at_stake": Text("Dwellings at stake"),
    "section": Text("Assessment section"),
    "name": Text("Municipality or district"),
    "zone": Text("Space"),
    "run": Text("Case"),
    "method": Text("Building attenuation"),
    "outside": Text("Outside the method's range (%)"),
    "density": Text("Building density"),
}
CHANGES = {
    **_DWELLING,
    "section": Text("Assessment section"),
    "before_d": Text("Before, day (dB)"),
    "after_d": Text("After, day (dB)"),
    "change_d": Text("Change, day (dB)"),
    "before_n": Text("Before, night (dB)"),
    "after_n": Text("After, night (dB)"),
    "change_n": Text("Change, night (dB)"),
    "res_before": Text("Result before"),
    "res_after": Text("Result after"),
    "status": Text("Change of result"),
}
CONTOURS = {
    "period": Text("Period"),
    "level_from": Text("Level from (dB)"),
    "level_to": Text("Level to (dB)"),
}
PROBLEMS = {
    "severity": Text("Kind"),
    "layer": Text("Layer"),
    "feature": Text("Feature"),
    "field": Text("Field"),
    "value": Text("Value"),
    "problem": Text("Problem"),
}
ROADS = {
    **ROAD_FIELDS,
    **_EDGE,
    "lw_d": Text("Power per metre, day (dB)"),
    "lw_n": Text("Power per metre, night (dB)"),
    "cal_d": Text("Calibration's share of the correction, day (dB)"),
    "cal_n": Text("Calibration's share of the correction, night (dB)"),
    "width_src": Text("Source of the width"),
    "cen_status": Text("Source of the traffic"),
    "cen_obs": Text("Observed by the census"),
    "cen_year": Text("Fiscal year of the count"),
    "cen_err_d": Text("Error of the traffic, day (dB)"),
    "cen_err_n": Text("Error of the traffic, night (dB)"),
    "cen_road": Text("Road in the census"),
    "cen_lanes": Text("Usual lanes of the census unit"),
    "cen_width": Text("Usual width of the census unit (m)"),
    "cen_speed": Text("Usual speed of the census unit (km/h)"),
    "cen_share": Text("Share of the road's traffic"),
    "was_pave": Text("Pavement when measured"),
    "was_age": Text("Pavement age when measured (years)"),
    "was_spd_d": Text("Speed by day when measured (km/h)"),
    "was_spd_n": Text("Speed by night when measured (km/h)"),
    "flags": Text("Flags"),
}
BARRIERS = {
    "section": Text("Assessment section"),
    "height": Text("Top above the ground (m)"),
    "foot_h": Text("Foot above the ground (m)"),
    "planned": Text("Built after the measurements"),
}
MEASURES = {
    "section": Text("Assessment section"),
    "measure": Text("Measure"),
    "value": Text("Age (years), speed (km/h) or height (m)"),
    "cost": Text("Cost"),
    "gained": Text("Dwellings gained"),
    "rank": Text("Rank"),
    "length": Text("Length (m)"),
}
BUILDINGS = {
    **BUILDING_FIELDS,
    "basis": Text("Basis of the dwellings"),
    "derived": Text("As derived (do not edit)"),
}
SITES = {**POINTS, "site": Text("Measuring points")}
CENSUS_AREAS = {"setai": Text("Households"), "jinko": Text("Residents")}
ZONING = {"name": Text("Zoning"), "area_type": Text("Area type")}

SEVERITIES = {"error": Text("Error"), "warning": Text("Warning"), "repaired": Text("Repaired")}
_VALUES: dict[str, Names] = {
    **dict.fromkeys(("result", "res_before", "res_after"), labels.RESULTS),
    "zone": legends.ZONES,
    "road_class": legends.ROAD_CLASSES,
    "severity": SEVERITIES,
    "period": {"day": legends.PERIODS["d"], "night": legends.PERIODS["n"], **labels.RAIL_LEVELS},
    "run": {"before": Text("Before"), "after": Text("After"), "change": Text("Change")},
    "status": legends.STATUSES,
    "measure": legends.MEASURES,
}
_PERCENTAGES = ("rate", "rate_low", "rate_high", "outside")
_ONE_DECIMAL = {"Precision": 1, "Min": -100.0, "Max": 100.0, "AllowNull": True}
_LETTER, _NARROWEST, _PROSE = 8, 100, 700  # pixels


def name_fields(layer: QgsVectorLayer, names: Names, values: Mapping[str, Names] = _VALUES) -> None:
    """Only the display changes: files and expressions keep the names and the codes."""
    for index, field in enumerate(layer.fields()):
        name = field.name().lower()
        if name not in names:
            continue
        layer.setFieldAlias(index, str(names[name]))
        # Roads are the user's input, whose class may be written in several ways.
        if name in values and names is not ROADS:
            shown = [{str(label): value} for value, label in values[name].items()]
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": shown}))
        elif name in _PERCENTAGES:
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", _ONE_DECIMAL))
    _fit_columns(layer)


def _fit_columns(layer: QgsVectorLayer) -> None:
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    aliases = layer.attributeAliases()
    for place, column in enumerate(table.columns()):
        if alias := aliases.get(column.name):
            texts = [alias, *map(str, _VALUES.get(column.name, {}).values())]
            width = _LETTER * (max(map(text_width, texts)) + 3)
            table.setColumnWidth(
                place, _PROSE if column.name == "problem" else max(width, _NARROWEST)
            )
    layer.setAttributeTableConfig(table)
