"""The input fields by their default names, with the labels that dialogs show."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from ..common.errors import InputError
from ..common.messages import Text, tr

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
    "meas_from": Text("Section whose measurement is borrowed (準用)"),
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
    "wall_abs": Text("Share of the sound that the wall absorbs"),
    "deck_abs": Text("Share of the sound that the deck's underside absorbs"),
    "oneway": Text("One-way"),
    "tunnel": Text("Tunnel"),
    "assessed": Text("Count the dwellings beside it"),
    "corr_d": Text("Correction to the emission, day (dB)"),
    "corr_n": Text("Correction to the emission, night (dB)"),
    "sigma_d": Text("Uncertainty of the emission, day (dB)"),
    "sigma_n": Text("Uncertainty of the emission, night (dB)"),
    "structure": Text("Road structure"),
    "slope": Text("Run of the side slopes for each metre of height"),
    "deck": Text("Kind of viaduct"),
    "route": Text("Route number"),
    "name": Text("Route name"),
    "year": Text("Year of the measurement or assessment"),
    "place_from": Text("Start of the section (起点)"),
    "place_to": Text("End of the section (終点)"),
}

BUILDING_FIELDS = {
    "bldg_id": Text("Building ID"),
    "dwellings": Text("Dwellings"),
    "use": Text("Building use"),
    "floors": Text("Floors"),
    "height": Text("Height (m)"),
    "absorb": Text("Share of the sound that the walls absorb"),
    "area_type": Text("Area type"),
    "people": Text("Residents"),
}

HOUSEHOLD_FIELDS = {"hh_households": Text("Households"), "hh_people": Text("Residents")}

ZONE_FIELDS = {"zone": Text("Area type, zoning code or zoning name")}

POINT_PREFIX = "meas_"  # sets the choices for measurement points apart from those for roads
MEASUREMENT_FIELDS = {
    "meas_laeq_d": Text("Measured level, day (dB)"),
    "meas_laeq_n": Text("Measured level, night (dB)"),
    "meas_dist": Text("Distance from the road edge (m)"),
    "meas_dist_cw": Text("Distance from the carriageway (m)"),
    "meas_height": Text("Height (m)"),
    "meas_section": Text("Assessment section"),
    "meas_year": Text("Fiscal year"),
    "meas_site": Text("Site name or address"),
}

RAIL_PREFIX = "rail_"
RAILWAY_FIELDS = {
    "rail_lae": Text("LAE of one train (dB)"),
    "rail_lmp": Text("Mean peak level of the louder half of the trains (dB)"),
    "rail_ref_dist": Text("Distance of that level from the line (m)"),
    "rail_trains_d": Text("Trains from 07 to 22 h"),
    "rail_trains_n": Text("Trains from 22 to 07 h"),
    "rail_speed": Text("Train speed (km/h)"),
    "rail_cars": Text("Cars in a train"),
    "rail_car_len": Text("Length of a car (m)"),
    "rail_kind": Text("Conventional or Shinkansen"),
    "rail_name": Text("Name of the railway"),
    "rail_road_h": Text("Track above the ground (m)"),
    "rail_wall_h": Text("Wall along the edge, above the track (m)"),
    "rail_structure": Text("Structure of the railway"),
    "rail_width": Text("Width of the railway (m)"),
    "rail_tunnel": Text("Tunnel"),
}

POINT_FIELDS = {
    "point_height": Text("Points: height above the ground (m)"),
    "point_meas_d": Text("Points: measured level, day (dB)"),
    "point_meas_n": Text("Points: measured level, night (dB)"),
}

ALL_FIELDS = {
    **ROAD_FIELDS,
    **BUILDING_FIELDS,
    **ZONE_FIELDS,
    **HOUSEHOLD_FIELDS,
    **MEASUREMENT_FIELDS,
    **POINT_FIELDS,
    **RAILWAY_FIELDS,
}

CENSUS_FIELDS = {
    "cen_area": Text("Census area code (都道府県指定市コード)"),
    "cen_unit": Text("Census unit number (交通量調査単位区間番号)"),
    "cen_sect": Text("Census section number (交通調査基本区間番号)"),
    "cen_dir": Text("Direction of a one-way line (1 上り, 2 下り)"),
    **{
        name: ROAD_FIELDS[name]
        for name in ("section", "oneway", "road_class", "lanes", "width", "speed_d", "route")
    },
}

# The orders are those of the QGIS enums: only ever append.
ZONE_CODES = {
    "auto": Text("By the field's name"),
    "a29": Text("National Land Numerical Information (国土数値情報 A29)"),
    "plateau": Text("PLATEAU"),
}
CENSUS_SPEEDS = {
    "limit": Text("Speed limit (指定最高速度)"),
    "travel": Text("Mean daytime travel speed (平均旅行速度)"),
}

DWELLING_AREA = 60.0  # m² of floor for each apartment, corridors and stairs included


def checked_choices(fields: Mapping[str, str] | None, known: Collection[str]) -> dict[str, str]:
    """The user's choice of columns, by the lower-case default names."""
    chosen = {name.lower(): column for name, column in (fields or {}).items()}
    if unknown := sorted(set(chosen) - set(known)):
        raise InputError(
            tr(
                "There is no input field called '{name}'. Choose one of: {choices}.",
                name=unknown[0],
                choices=", ".join(known),
            )
        )
    return chosen
