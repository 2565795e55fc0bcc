"""A plan with all three kinds of measure, against an assessment of the same town."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

import geopandas as gpd

from .processes import DATA, TOOLS, algorithm, fastest, ratio

GOALS = {"a budget": {"BUDGET": 1e9}, "a target": {"TARGET": 80}}


def measure() -> Iterator[tuple[str, str, str]]:
    with tempfile.TemporaryDirectory() as name:
        folder, source = Path(name), DATA / "sasazuka.gpkg"
        # In stop-and-go flow a lower speed would be no choice at all.
        roads = gpd.read_file(source, layer="roads").assign(flow="steady")
        roads.to_file(town := folder / "town.gpkg", layer="roads")
        gpd.read_file(source, layer="buildings").to_file(town, layer="buildings")
        shared = {
            "ZONES": f"{source}|layername=zones",
            "HOUSEHOLDS": f"{DATA / 'shibuya_survey.gpkg'}|layername=households",
        }
        output, measures = folder / "out.gpkg", TOOLS.parent / "resources" / "measures.csv"
        assess, *plans = fastest(
            algorithm("assess", town, output, **shared),
            *(
                algorithm("plan", town, output, **shared, MEASURES=measures, **goal)
                for goal in GOALS.values()
            ),
        )
    for goal, plan in zip(GOALS, plans):
        what = f"`plan` for {goal}, Sasazuka with households, against `assess`"
        yield what, "≤ 10 ×", ratio(plan, assess)
