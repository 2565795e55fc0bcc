from math import hypot, log10

import numpy as np
import pytest
import shapely
from probes import levels_at
from towns import (
    NIGHT,
    endless_estate,
    energy_sum,
    estate,
    example_level,
    house,
    layer,
    modal_by_hand,
    road,
    summed_point_sources,
)

import menteki


def receivers(roads, buildings, method="none", **options):
    return menteki.assess(layer(*roads), layer(*buildings), method=method, **options).receivers


def level(roads, building=None, **options):
    return receivers(roads, [building or house(0, 25)], **options).laeq_d.item()


def pair(offset=6, **attributes):
    return [
        road(
            [(-20000 * side, offset * side), (20000 * side, offset * side)],
            oneway=True,
            **attributes,
        )
        for side in (1, -1)
    ]


def test_the_terms_retrace_the_worked_example():
    (row,) = receivers([road()], [house(0, 25)]).itertuples()
    assert row.laeq_d == pytest.approx(64.7, abs=0.05)
    assert row.laeq_n == pytest.approx(row.laeq_d + NIGHT, abs=0.002)
    assert row.edge_d == pytest.approx(example_level(hypot(5, 1.2)), abs=0.02)
    assert row.edge_d + row.dl_dist + row.dl_bldg == pytest.approx(row.laeq_d, abs=0.002)
    assert (row.dist, row.band_from, row.band_to, row.flags) == (20, 15, 20, "")


def test_several_lanes_emit_from_two_lines():
    expected = energy_sum(*(example_level(hypot(25 + s * 3.25, 1.2)) - 3.01 for s in (1, -1)))
    assert level([road(lanes=4, width=16)]) == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize(
    "line",
    [
        shapely.LineString([(-300, 0), (30, 0), (30, 300)]),
        shapely.LineString([(-300, 0), (40, 0), (40, 70), (-300, 70)]),
        shapely.Point(0, 40).buffer(40, 64).exterior,
        shapely.LineString([(0, -20), (0, -300)]),
        shapely.LineString([(x, 10 * np.sin(x / 30)) for x in range(-400, 400, 5)]),
    ],
    ids=["corner", "hairpin", "ring", "end-on", "winding"],
)
def test_any_shape_equals_a_sum_of_point_sources(line):
    found = levels_at([(0, 22, 1.2)], [road(shapely.LineString(line))], [house(0, -19, 3, 3)])
    assert found.laeq_d.item() == pytest.approx(summed_point_sources(line, (0, 22)), abs=0.02)


def test_crossing_roads_add_by_energy_and_the_louder_one_counts_the_dwelling():
    quiet = road([(17, -20000), (17, 20000)], section="Q", light_d=100, heavy_d=10)
    (row,) = receivers([road(), quiet], [house(0, 25)]).itertuples()
    other = example_level(hypot(17, 1.2)) - 10
    assert row.laeq_d == pytest.approx(energy_sum(example_level(hypot(25, 1.2)), other), abs=0.02)
    assert row.other_d == pytest.approx(other, abs=0.02)
    assert (row.section, row.dist, row.dwellings) == ("S", 20, 1)
    assert row.proximal  # 7 m from the quiet road


def test_a_road_above_another_adds_at_its_slant_distance():
    expected = energy_sum(example_level(hypot(25, 3.2)), example_level(hypot(25, 1.2)))
    found = levels_at([(0, 25, 3.2)], [road(), road(section="deck", road_h=2)])
    assert found.laeq_d.item() == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize(
    ("away", "road_class", "faded"),
    [(250, "municipal", 0), (550, "prefectural", 0), (600, "expressway", 10)],
)
def test_a_far_road_is_heard_in_full_to_550_m_and_then_fades(away, road_class, faded):
    y = 25 + away + 5
    far = road([(-20000, y), (20000, y)], section="far", road_class=road_class)
    (row,) = receivers([road(), far], [house(0, 25)]).itertuples()
    drawn = 10 * log10(np.arctan2(20000, away + 5) / (np.pi / 2))
    assert row.other_d == pytest.approx(example_level(away + 5) + drawn - faded, abs=0.02)


def test_a_tunnel_neither_emits_nor_is_assessed():
    tunnel = road([(-20000, 50), (20000, 50)], section="T", tunnel=True, light_d=None)
    found = receivers([road(), tunnel], [house(0, 25), house(0, 70)])
    assert found.laeq_d.tolist() == pytest.approx([64.7], abs=0.05)


def test_the_far_carriageway_is_not_shielded_from_the_first_row():
    found = receivers(pair(), endless_estate(edge=11), "modal")
    first = found[found.dist == 3]
    expected = energy_sum(*(example_level(hypot(y, 1.2)) for y in (8, 20)))
    assert first.laeq_d.to_numpy() == pytest.approx(expected, abs=0.02)
    assert found[found.dist == 28].dl_bldg.to_numpy() == pytest.approx(
        modal_by_hand(0.375, 28), abs=0.01
    )


@pytest.mark.parametrize("sections", [("S", "S"), ("up", "down")])
def test_two_one_way_lines_have_the_lanes_of_both(sections):
    roads = [{**line, "section": name} for line, name in zip(pair(lanes=2), sections)]
    (row,) = receivers(roads, [house(0, 11 + 18)]).itertuples()
    assert (row.lanes, row.proximal, row.limit_d) == (4, True, 70)


def test_a_viaduct_in_the_median_does_not_part_the_street_below():
    roads = [*pair(offset=20, lanes=2), road(section="deck", road_h=12, light_d=0, heavy_d=0)]
    assert receivers(roads, [house(0, 25 + 18)]).lanes.item() == 4


def test_a_section_border_does_not_change_the_building_attenuation():
    halves = [road([(-20000, 0), (0, 0)]), road([(0, 0), (20000, 0)], section="next")]
    whole, cut = (receivers(roads, estate(), "modal") for roads in ([road()], halves))
    assert cut.laeq_d.to_numpy() == pytest.approx(whole.laeq_d.to_numpy(), abs=0.002)
    assert ((cut.section == "S") == (cut.geometry.x < 0)).all()


NO_TRAFFIC = dict.fromkeys(("light_d", "heavy_d", "light_n", "heavy_n", "speed_d"))


@pytest.mark.parametrize(
    ("roads", "edge"),
    [
        ([road(meas_d=72.0, meas_n=68.0)], 5),
        ([road(meas_d=72.0, meas_n=68.0, speed_d=None)], 5),
        ([road(meas_d=72.0, meas_n=68.0, lanes=4, width=20, road_h=5, **NO_TRAFFIC)], 10),
        (pair(meas_d=72.0, meas_n=68.0, lanes=2, **NO_TRAFFIC), 11),
        (
            [{**line, "light_d": n} for line, n in zip(pair(meas_d=72.0, meas_n=68.0), (300, 900))],
            11,
        ),
    ],
    ids=["with traffic", "without speed", "raised", "two lines", "two unequal lines"],
)
def test_a_measured_level_is_met_at_both_edges(roads, edge):
    found = receivers(roads, [house(0, edge), house(0, -edge)])
    assert found.laeq_d.to_numpy() == pytest.approx(72, abs=0.02)
    assert (found.edge_d + found.dl_bar).to_numpy() == pytest.approx(72, abs=0.02)
    assert found.laeq_n.to_numpy() == pytest.approx(68, abs=0.02)
    assert found["flags"].str.startswith("measured").all()


def test_a_measured_level_is_met_where_a_second_line_ends():
    roads = [road(meas_d=72.0), road([(-20000, -12), (0, -12)], meas_d=72.0)]
    found = receivers(roads, [house(-900, 5), house(900, 5)])
    assert found.laeq_d.to_numpy() == pytest.approx(72, abs=0.05)


def test_residual_noise_is_added_once():
    alone = level(pair())
    assert level(pair(resid_d=66.0)) == pytest.approx(energy_sum(alone, 66), abs=0.002)


def test_a_period_without_traffic_is_null_and_flagged():
    (row,) = receivers([road(light_n=0, heavy_n=0)], [house(0, 7)]).itertuples()
    assert np.isnan([row.laeq_n, row.edge_n]).all()
    assert (row.flags, row.result) == ("no_traffic_n", "both_met")


@pytest.mark.parametrize(
    ("attributes", "gain"),
    [
        ({"gradient": 4, "oneway": True}, 1.36),
        ({"gradient": -4, "oneway": True}, 0),
        ({"gradient": -4}, energy_sum(0, 1.36) - 10 * log10(2)),
    ],
)
def test_only_heavy_vehicles_that_climb_are_louder(attributes, gain):
    flat = level([road(light_d=0)])
    assert level([road(light_d=0, **attributes)]) == pytest.approx(flat + gain, abs=0.002)


@pytest.mark.parametrize(
    ("attributes", "flow"),
    [({}, "nonsteady"), ({"speed_d": 70}, "steady"), ({"road_class": "expressway"}, "steady")],
)
def test_the_usual_flow_follows_class_and_speed(attributes, flow):
    assert level([road(flow=None, **attributes)]) == level([road(flow=flow, **attributes)])


def test_a_slow_speed_is_clamped_for_the_vehicle_but_not_for_the_spacing():
    (row,) = receivers([road(speed_d=20)], [house(0, 25)]).itertuples()
    assert row.laeq_d == pytest.approx(level([road(speed_d=40)]) + 3.01, abs=0.002)
    assert row.flags == "speed_range"


@pytest.mark.parametrize(
    ("width", "used", "flags"), [(10, 0.375, "density_high"), (2.5, 0.128, "density_low")]
)
def test_a_density_out_of_range_is_flagged(width, used, flags):
    found = receivers([road()], endless_estate(width=width), "modal")
    back = found[found.dist == 41]
    assert back.dl_bldg.to_numpy() == pytest.approx(modal_by_hand(used, 41), abs=0.002)
    assert set(back["flags"]) == {flags}


def test_the_bare_formula_stops_at_60_m():
    found = receivers(
        [road()],
        endless_estate(setbacks=(3, 20, 40, 55, 70), width=7.5),
        "modal",
        depth=80,
        open_view=False,
    )
    assert found[found.dist == 70].dl_bldg.to_numpy() == pytest.approx(
        modal_by_hand(3 * 7.5 * 8 / (12.5 * 50), 60), abs=0.002
    )


def test_the_bare_formula_does_not_shield_a_deck_above_the_roofs():
    back = receivers([road(road_h=12)], estate(), "modal", open_view=False).query("dist > 15")
    assert (set(back.dl_bldg), set(back["flags"])) == ({0}, {"above_roofs"})


def test_houses_before_the_place_shield_a_far_road_that_runs_through_fields():
    far = road([(-20000, 250), (20000, 250)], section="far")
    houses = estate(setbacks=(3, 16, 28, 41, 54, 67, 80))
    among, beyond = levels_at(
        [(0, 18, 1.2), (0, -18, 30)], [road(light_d=0, heavy_d=0), far], houses, method="modal"
    ).laeq_d
    assert among < example_level(232) - 12
    assert beyond == pytest.approx(example_level(hypot(268, 30)), abs=0.05)


def test_one_level_typed_on_a_viaduct_and_its_street_does_not_make_the_viaduct_roar():
    street = road(meas_d=72.0, lanes=4, width=24)
    deck = road(section="deck", meas_d=72.0, road_h=12, wall_h=2, lanes=4, width=18)
    low, high = levels_at([(0, 12, 1.2), (0, 20, 40)], [street, deck]).laeq_d
    assert low == pytest.approx(72, abs=0.3)
    assert high < 73


def test_a_measurement_of_one_period_far_from_the_traffic_is_a_warning():
    def said(level):
        return " ".join(
            map(str, menteki.assess(layer(road(meas_d=level)), layer(house(0, 9))).notes)
        )

    assert "one period only" in said(65.0)
    assert "one period only" not in said(71.0)


def test_a_lone_house_does_not_shield_its_front_from_a_far_road_before_it():
    roads = [road(), road([(-20000, -160), (20000, -160)], section="far")]
    (row,) = receivers(roads, [house(0, 10, 16, 16)], "modal").itertuples()
    assert row.other_d == pytest.approx(example_level(170), abs=0.05)
