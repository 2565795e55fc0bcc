"""The input fields by their default names, with the labels that dialogs show."""

from __future__ import annotations

from ..common.messages import Text

ROAD_FIELDS = {
    "section": Text("Assessment section"),
    "light_d": Text("Light vehicles per hour, day"),
    "heavy_d": Text("Heavy vehicles per hour, day"),
    "light_n": Text("Light vehicles per hour, night"),
    "heavy_n": Text("Heavy vehicles per hour, night"),
    "speed_d": Text("Speed by day (km/h)"),
    "speed_n": Text("Speed by night (km/h)"),
    "meas_d": Text("Measured level at the road edge, day (dB)"),
    "meas_n": Text("Measured level at the road edge, night (dB)"),
    "resid_d": Text("Residual noise, day (dB)"),
    "resid_n": Text("Residual noise, night (dB)"),
    "lanes": Text("Lanes"),
    "width": Text("Road width (m)"),
    "road_class": Text("Road class"),
    "flow": Text("Traffic flow"),
    "pavement": Text("Pavement"),
    "pave_age": Text("Pavement age (years)"),
    "gradient": Text("Gradient (%)"),
    "road_h": Text("Road surface above the ground (m)"),
    "wall_h": Text("Wall along the edge, above the road surface (m)"),
    "oneway": Text("One-way"),
    "tunnel": Text("Tunnel"),
}

BUILDING_FIELDS = {
    "bldg_id": Text("Building ID"),
    "dwellings": Text("Dwellings"),
    "use": Text("Building use"),
    "floors": Text("Floors"),
    "height": Text("Height (m)"),
    "area_type": Text("Area type"),
}

ZONE_FIELDS = {"zone": Text("Area type, zoning code or zoning name")}

ALL_FIELDS = {**ROAD_FIELDS, **BUILDING_FIELDS, **ZONE_FIELDS}
