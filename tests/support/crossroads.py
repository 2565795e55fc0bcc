"""A town for ledgers: sections W and E follow each other, and N crosses E."""

import geopandas as gpd
from towns import house, layer, road

import menteki

LINES = {"W": [(-300, 0), (0, 0)], "E": [(0, 0), (300, 0)], "N": [(150, -300), (150, 300)]}
COUNTS = ["dwellings", "both_met", "day_only", "night_only", "neither"]


def roads(years=None, lines=LINES, **changes):
    """Sections date from 2025 unless `years` says otherwise. `changes` are fields by section."""
    rows = (
        road(
            points,
            **{"section": name, "year": (years or {}).get(name, 2025), "lanes": 2}
            | changes.get(name, {}),
        )
        for name, points in lines.items()
    )
    return layer(*rows)


def buildings():
    """Each is within 50 m of a road. Those with 2 dwellings are beside both E and N."""
    places = [(x, y) for x in range(-290, 300, 20) for y in (8, 35, -12) if abs(x - 150) > 15]
    places += [(x, y) for x in (130, 185) for y in (*range(70, 280, 20), *range(-270, -60, 20))]
    rows = (
        house(x, y, bldg_id=f"{x}/{y}", dwellings=1 + (abs(x - 150) < 61 and abs(y) < 50), floors=1)
        for x, y in places
    )
    return layer(*rows)


def record(ledger, year, given=None, houses=None, **options):
    houses = buildings() if houses is None else houses
    given = roads() if given is None else given
    return menteki.record_year(given, houses, ledger, year=year, **{"method": "none", **options})


def rows(summary, section):
    """Near, far and all of a section; of the total for None."""
    own = summary["section"].isna() if section is None else summary["section"] == section
    return summary[own].drop(columns="section").reset_index(drop=True)


def read(path, name):
    """As GDAL gives it to any program."""
    return gpd.read_file(path, layer=name)
