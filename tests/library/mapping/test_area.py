"""Lengths, sections, blocks and measures belong to AREA, and levels do not depend on it."""

import pandas as pd
import pytest
import shapely
from towns import estate, house, layer, road

import menteki
from menteki.reports.assessment import conditions, register

BOX = shapely.box(-100, -100, 150, 100)
AREA = layer({"geometry": BOX})
LOUD = {"lanes": 2, "light_d": 2500.0, "light_n": 900.0, "year": 2020, "speed_d": 80}
ROADS = layer(
    road([(-600, 0), (600, 0)], section="through", **LOUD),
    road([(-600, -104), (600, -104)], section="past", **LOUD),
    road([(180, 5), (180, 600)], section="quiet", light_d=5, heavy_d=0, light_n=1, heavy_n=0),
    road([(-600, 400), (100, 400)], section="far", **{**LOUD, "year": 2011}),
)
HOUSES = layer(*estate(length=340), house(0, -85), house(0, 410))


@pytest.fixture(scope="module")
def result():
    return menteki.assess(ROADS, HOUSES, area=AREA)


def test_only_sections_inside_or_with_a_dwelling_inside_are_listed(result):
    whole = result.summary.query("zone == 'all'")
    assert whole["section"].tolist() == ["through", "past", None]
    assert whole["dwellings"].tolist() == [4 * 20, 1, 81]
    lengths = {row[0]: row[3] for row in register.register(result).rows}
    assert lengths == pytest.approx({"past": 0, "through": 0.25, "Total": 0.25}, abs=1e-5)
    assert sum(row[3] for row in conditions.roads(result).rows) == pytest.approx(0.25, abs=1e-5)
    assert {row[0] for row in register.by_year(result).rows} == {"2020", "All years"}
    assert "Lengths are of the centre lines" in menteki.report_html(result, "en")


def test_levels_are_as_without_it(result):
    everywhere = menteki.assess(ROADS, HOUSES).receivers.set_index("bldg_id")["laeq_d"]
    assert result.receivers["laeq_d"].tolist() == everywhere[result.receivers["bldg_id"]].tolist()


def test_blocks_are_clipped_and_still_serve_as_edited_blocks(result):
    assert result.blocks.within(BOX.buffer(0.01)).all()
    assert result.blocks.query("section == 'through'").area.sum() == pytest.approx(25_000, abs=2)
    behind = layer({"geometry": shapely.box(-100, 20, 150, 100)})
    blocks = menteki.blocks(ROADS, HOUSES, area=behind).tables["output"].assign(density=0.222)
    found = menteki.assess(ROADS, HOUSES, area=behind, blocks=blocks)
    assert set(found.receivers.query("section == 'through'")["density"]) == {0.222}


@pytest.mark.parametrize("measure, value", [("porous", 0), ("speed", 40), ("wall", 4)])
@pytest.mark.parametrize("named", [True, False])
def test_a_plan_spends_nothing_outside(measure, value, named):
    roads = (ROADS if named else ROADS.drop(columns="section")).to_crs(4326)
    allowed = pd.DataFrame({"measure": [measure], "value": value, "cost": 10})
    plan = menteki.plan(roads, HOUSES, allowed, area=AREA, budget=2600)
    assert plan.numbers["gained"] > 0
    assert plan.output.within(BOX.buffer(0.01)).all()
    assert plan.numbers["cost"] == pytest.approx(10 * plan.output.length.sum())
    after = plan.roads_after.to_crs(HOUSES.crs)
    assert after.length.sum() == pytest.approx(ROADS.length.sum())
    changed = (after["speed_d"] == 40) | (
        after.get("pavement", pd.Series(0, after.index)) == "porous"
    )
    assert after[changed].length.sum() == pytest.approx(0 if measure == "wall" else 250, abs=0.01)
    again = menteki.assess(after, HOUSES, area=AREA, barriers=plan.barriers_after)
    assert again.totals["rate"] == plan.numbers["rate_after"]
    assert "<svg" in menteki.plan_report_html(plan, "en")
