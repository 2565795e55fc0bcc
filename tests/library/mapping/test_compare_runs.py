import math

import numpy as np
import pytest
from towns import house, layer, road, scattered_houses

import menteki
from menteki.library.mapping.compare import compare

HALF = 10 * math.log10(0.5)


def receivers(roads, *houses, **options):
    return menteki.assess(
        layer(*roads), layer(*houses), method="none", area_type="C", **options
    ).receivers


def notes_of(outcome):
    return {str(note.text): note.count for note in outcome.notes}


def test_half_the_traffic_is_three_decibels_less_at_every_dwelling():
    houses = [house(0, 5.5), house(30, 40), house(60, 10, 20, 25, dwellings=12, floors=3)]
    quiet = road(light_d=500.0, heavy_d=50.0)
    outcome = compare(receivers([road()], *houses), receivers([quiet], *houses))
    output, summary = outcome.tables["output"], outcome.tables["summary"]
    assert output.change_d.tolist() == pytest.approx([HALF] * len(output), abs=0.002)
    assert set(output.change_n) == {0}
    assert output.dwellings.sum() == 14
    # 78.67 − 10 lg 5.6 is 71.2 dB against a limit of 70.
    assert output.loc[0, ["res_before", "res_after", "status"]].tolist() == [
        "night_only",
        "both_met",
        "improved",
    ]
    assert summary.run.tolist()[-3:] == ["before", "after", "change"]
    assert summary.both_met.iloc[-1] == outcome.numbers["improved"] >= 1
    assert outcome.numbers["rate_after"] == 100
    assert not outcome.notes


def test_each_period_counts_for_the_status():
    swapped = road(light_d=200.0, heavy_d=20.0, light_n=1000.0, heavy_n=100.0)
    loud = road(light_n=1000.0, heavy_n=100.0)
    before = receivers([road()], house(0, 5.5))
    for after, status in ((swapped, "mixed"), (loud, "worsened"), (road(), "same")):
        output = compare(before, receivers([after], house(0, 5.5))).tables["output"]
        assert output.status.tolist() == [status]


def test_repeated_ids_row_order_and_crs_do_not_mix_up_dwellings():
    before = receivers([road()], *(house(15 * n, 8 + 7 * n, bldg_id="x") for n in range(5)))
    output = compare(before, before.iloc[::-1].to_crs(6668)).tables["output"]
    assert output.change_d.tolist() == [0] * 5
    assert output.crs == "EPSG:6668"


def test_feature_numbers_that_shift_after_a_demolition_do_not_pair_neighbours():
    houses = [house(15 * n, 8 + 7 * n) for n in range(4)]
    after = receivers([road()], *houses[1:3], house(20, -30))
    outcome = compare(receivers([road()], *houses[:3]), after)
    output = outcome.tables["output"]
    assert output.status.tolist() == ["same", "same", "added", "removed"]
    assert output.change_d.dropna().tolist() == [0, 0]
    assert (
        notes_of(outcome)["Dwellings paired by place and floor, because their bldg_id differs"] == 2
    )


def test_a_corner_house_is_followed_to_its_other_wall():
    side, corner = [(0, -2000), (0, 2000)], house(15, 10)
    before = receivers([road(), road(side, section="T", light_d=100.0)], corner)
    after = receivers([road(light_d=10.0, heavy_d=0.0), road(side, section="T")], corner)
    assert before.distance(after)[0] > 1
    output = compare(before, after).tables["output"]
    assert output.section.tolist() == ["T"]
    assert output.change_d[0] == pytest.approx(after.laeq_d[0] - before.laeq_d[0])


def test_neighbours_that_hand_over_a_shared_corner_keep_their_identity():
    before = receivers([road()], house(0, 8), house(10, 8))
    after = before.set_geometry(before.translate(10)).assign(laeq_d=[60.0, 50.0])
    output = compare(before, after).tables["output"]
    assert output[["bldg_id", "after_d"]].to_numpy().tolist() == [["0", 60], ["1", 50]]
    assert output.before_d.notna().all()


@pytest.mark.parametrize("seed", range(3))
def test_every_dwelling_of_both_runs_appears_once(seed):
    roads = layer(road([(-300, 0), (300, 0)]), road([(0, -200), (0, 200)], section="T"))
    houses = scattered_houses(seed, roads, 80, apartments=0.3)
    before = menteki.assess(roads, houses)
    after = menteki.assess(roads.assign(width=[16.0, 7.0]), houses.sample(70, random_state=seed))
    outcome = compare(before.receivers, after.receivers)
    output, summary = outcome.tables["output"], outcome.tables["summary"]
    for run, result in (("before", before), ("after", after)):
        by_result = output.groupby(f"res_{run}").dwellings.sum()
        assert by_result.to_dict() == result.receivers.groupby("result").dwellings.sum().to_dict()
        assert summary[summary.run == run].neither.iloc[-1] == result.totals["neither"]


def test_other_limits_are_pointed_out():
    runs = [receivers([road()], house(0, 8), standard=s) for s in ("environmental", "request")]
    assert [note.count for note in compare(*runs).notes if "limit differs" in str(note)] == [1]


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda run: run.drop(columns="result"), "After has no field 'result'"),
        (lambda run: run.assign(result="fine"), "feature 0, field 'result' is 'fine'"),
        (lambda run: run.assign(dwellings=np.nan), "field 'dwellings' is empty"),
        (lambda run: run.set_geometry(run.translate(900)), "no dwelling in common"),
        (lambda run: run.set_geometry([run.geometry[0], None], crs=run.crs), "1 has no point"),
    ],
)
def test_what_cannot_be_compared_is_refused(spoil, message):
    run = receivers([road()], house(0, 8), house(20, 8))
    with pytest.raises(menteki.InputError, match=message):
        compare(run, spoil(run))
