"""The change between two runs, split by cause."""

import io

import numpy as np
import openpyxl
import pytest
import shapely
from towns import house, layer, road, scattered_houses

import menteki
from menteki.common.messages import language
from menteki.inputs.sources.sample import sample_town
from menteki.library.mapping.compare import changes_by_cause, compare

COUNTS = ["dwellings", "both_met", "day_only", "night_only", "neither"]
TOWN = sample_town()


def run(roads=TOWN.roads, buildings=TOWN.buildings, zones=TOWN.zones, method="none", **options):
    return menteki.assess(roads, buildings, zones, method, **options).receivers


@pytest.fixture(scope="module")
def before():
    return run()


def total(before, after):
    causes = changes_by_cause(before, after)
    return causes[causes["section"].isna()].set_index("cause")


def acting(before, after):
    table = total(before, after)
    return list(table.index[table[[*COUNTS, "added", "removed"]].any(axis=1)])


def redrawn(buildings, seed=0):
    """With other ids, in another order, and every outline up to half a metre off."""
    rng = np.random.default_rng(seed)
    shapes = [
        shapely.affinity.rotate(
            shapely.affinity.translate(shape, *rng.uniform(-0.5, 0.5, 2)), rng.uniform(-1, 1)
        )
        for shape in buildings.geometry
    ]
    other = buildings.set_geometry(shapes, crs=buildings.crs)
    return other.assign(bldg_id=rng.permutation(other["bldg_id"])).sample(frac=1, random_state=seed)


def test_each_cause_alone(before):
    roads = TOWN.roads.assign(light_n=TOWN.roads["light_n"] * [3, 3, 1, 1, 0.3, 1])
    assert acting(before, before) == []
    assert acting(before, run(roads)) == ["roads"]
    assert acting(before, run(zones=TOWN.zones.assign(area_type="C"))) == ["limits"]
    assert acting(before, run(standard="request")) == ["limits"]
    assert acting(before, run(buildings=TOWN.buildings.iloc[10:])) == ["dwellings"]
    assert acting(before, run(method="modal")) == ["other"]


def test_four_causes_by_hand():
    """78.67 − 10 lg l by day and 7 dB less at night; half the traffic is 3 dB less."""
    options = {"method": "none", "zones": None}
    near, far = house(0, 5.5, area_type="C"), house(40, 25, area_type="C")  # 71.2 and 64.7 dB
    gone = house(80, 5.5, dwellings=3, floors=1, area_type="C")
    first = run(layer(road()), layer(near, far, gone), **options)
    quiet = road(light_d=500.0, heavy_d=50.0, light_n=100.0, heavy_n=10.0)
    second = run(layer(quiet), layer(near, far | {"area_type": "AA"}), **options)
    table = total(first, second)
    assert table.loc["dwellings", ["dwellings", "added", "removed"]].tolist() == [-3, 0, 3]
    assert table.loc["roads", COUNTS].tolist() == [0, 1, 0, -1, 0]
    assert table.loc["limits", COUNTS].tolist() == [0, -1, 0, 0, 1]
    assert not table.loc["other", COUNTS].any()


def test_new_ids_and_outlines_add_and_remove_nothing_but_at_the_rim(before):
    after = run(buildings=(buildings := redrawn(TOWN.buildings)))
    old = set(before["bldg_id"])
    new = set(TOWN.buildings["bldg_id"][buildings.index[buildings["bldg_id"].isin(after.bldg_id)]])
    rim = TOWN.buildings["dwellings"][TOWN.buildings["bldg_id"].isin(old ^ new)].sum()
    table = total(before, after)
    assert table["added"].sum() + table["removed"].sum() <= rim + 2
    assert not table.loc["roads", COUNTS].any()


def test_one_flat_more_is_one_dwelling_added():
    runs = [
        run(layer(road()), layer(house(0, 10, bldg_id=name, dwellings=n, floors=10)), None)
        for name, n in (("a", 2), ("b", 3))
    ]
    assert total(*runs).loc["dwellings", ["added", "removed"]].tolist() == [1, 0]


def test_a_renamed_section_keeps_its_dwellings_and_its_cause(before):
    louder = TOWN.roads.assign(corr_d=2.0, corr_n=2.0)
    renamed = louder.assign(section=louder["section"].replace("0101", "new"))
    assert total(before, run(renamed))[COUNTS].equals(total(before, run(louder))[COUNTS])


@pytest.mark.parametrize("seed", range(3))
def test_the_causes_add_up_in_every_section(seed):
    roads = layer(road([(-300, 0), (300, 0)]), road([(0, -200), (0, 200)], section="T"))
    houses = scattered_houses(seed, roads, 80, apartments=0.3).assign(bldg_id=range(80))
    first = run(roads, houses.iloc[5:], None)
    later = roads.assign(light_d=[300.0, 2500.0], section=["S", "U"] if seed else ["S", "T"])
    second = run(
        later, redrawn(houses, seed).iloc[5:], None, "modal", area_type="A", round=seed < 2
    )
    outcome = compare(first, second)
    change = outcome.tables["summary"].query("zone == 'all' and run == 'change'")
    sums = outcome.tables["causes"].fillna({"section": "-"}).groupby("section", sort=False)
    assert sums[COUNTS].sum().to_numpy().tolist() == change[COUNTS].to_numpy().tolist()
    np.testing.assert_allclose(sums["rate"].sum(min_count=1), change["rate"], atol=1e-8)


def test_a_run_may_be_empty(before):
    everyone = before["dwellings"].sum()
    assert total(before.iloc[:0], before)["added"].sum() == everyone
    assert total(before, before.iloc[:0])["removed"].sum() == everyone
    assert not total(before.iloc[:0], before.iloc[:0])[COUNTS].any(axis=None)


def test_the_report_and_the_workbook_give_the_causes(before):
    outcome = compare(before, run(buildings=TOWN.buildings.iloc[10:]), authority="見本市")
    lost = TOWN.buildings["dwellings"].iloc[:10].sum()
    assert f"Dwellings added: 0; removed: {lost}." in outcome.report()
    with language("ja"):
        assert "要因別" in outcome.report() and "見本市" in outcome.report()
    rows = list(openpyxl.load_workbook(io.BytesIO(outcome.workbook()))["Change by cause"].values)
    assert ("Total", "Dwellings added or removed", -lost) in [row[:3] for row in rows]
