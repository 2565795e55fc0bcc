import math

import pytest
import shapely
from towns import example_level, house, layer, road

import menteki
from menteki import InputError

NO_TRAFFIC = dict.fromkeys(["light_d", "heavy_d", "light_n", "heavy_n", "speed_d"])


def along(y, **attributes):
    return road([(-20000, y), (20000, y)], **attributes)


def point(y, x=0, **attributes):
    return {"laeq_d": 70.0, "laeq_n": 65.0, **attributes, "geometry": shapely.Point(x, y)}


def read(roads, *points, **options):
    """The level that each line alone gives at its edge, and the notes."""
    found = menteki.emission(
        layer(*roads), measurements=layer(*points) if points else None, **options
    )
    return found.tables["output"], "\n".join(map(str, found.notes))


def rise(dist, height):
    """From a point to the edge of the worked example's one lane, 5 m from it."""
    return 10 * math.log10(math.hypot(5 + dist, height) / math.hypot(5, 1.2))


@pytest.mark.parametrize(
    ("measurement", "expected"),
    [
        (point(5, dist=0, height=1.2), 0),
        (point(0, dist=10, height=4), rise(10, 4)),
        (point(-25), rise(20, 1.2)),
        (point(2), 0),
    ],
    ids=["at the edge", "distance and height", "by position", "on the road"],
)
def test_a_point_is_carried_to_the_edge(measurement, expected):
    roads, _ = read([road(**NO_TRAFFIC)], measurement)
    assert roads.iloc[0][["edge_d", "edge_n"]].tolist() == pytest.approx(
        [70 + expected, 65 + expected], abs=0.01
    )


@pytest.mark.parametrize("other_section", ["S", "T"])
@pytest.mark.parametrize("side", [1, -1])
def test_a_home_at_the_microphone_gets_the_measured_level_beside_a_divided_road(
    other_section, side
):
    roads = layer(
        along(7 * side, lanes=2, oneway=True),
        road(
            [(20000, -7 * side), (-20000, -7 * side)], lanes=3, oneway=True, section=other_section
        ),
    )
    points = layer(point(30 * side, laeq_d=68.0, dist=18))
    found = menteki.assess(roads, layer(house(0, 30 * side)), method="none", measurements=points)
    assert found.receivers[["laeq_d", "laeq_n"]].iloc[0].tolist() == pytest.approx(
        [68, 65], abs=0.05
    )


def test_a_point_sets_all_of_its_section_and_no_other():
    roads = [road([(x, 0), (0, 0)], section="0101") for x in (-20000, 20000)]
    other = along(12, section="0102", light_d=100, heavy_d=10)
    found, _ = read([*roads, other], point(-11, 50, section=101, dist=0))
    own = 70 + 10 * math.log10(1 - 10 ** ((example_level(math.hypot(17, 1.2)) - 80) / 10))
    assert found.edge_d[:2].tolist() == pytest.approx([own, own], abs=0.02)
    assert found["flags"].tolist() == ["measured", "measured", ""]


def test_a_period_without_a_level_keeps_its_traffic():
    points = layer(point(5, laeq_n=None))
    found = menteki.assess(layer(road()), layer(house(0, 25)), method="none", measurements=points)
    assert found.receivers.laeq_d.item() == pytest.approx(70 - rise(20, 1.2), abs=0.02)
    assert found.receivers.laeq_n.item() == pytest.approx(64.7 - 6.99, abs=0.05)


def test_several_points_give_their_energy_mean():
    found, notes = read([road()], point(5), point(5, 40, laeq_d=60.0))
    assert found.edge_d.item() == pytest.approx(67.40, abs=0.01)
    assert "only their energy mean is met (count: 2)" in notes


def test_stray_and_doubtful_points_are_reported():
    roads = [road(), along(0, section="above", road_h=12)]
    _, notes = read(roads, point(5), point(900), point(5, section="typo"))
    assert "is more than 100 m away (count: 2)" in notes
    assert "about as near to another section" in notes


def test_fields_of_points_by_japanese_name_or_by_choice():
    row = {"昼間LAeq(dB)": "７０", "n": 65, "距離": "10m", "geometry": shapely.Point(0, 5)}
    found, _ = read([road()], row, fields={"meas_laeq_n": "n"})
    assert found.edge_n.item() == pytest.approx(65 + rise(10, 1.2), abs=0.01)
    assert found.edge_d.item() == pytest.approx(70 + rise(10, 1.2), abs=0.01)
    with pytest.raises(InputError, match="MEAS_LAEQ_D_FIELD"):
        read([road()], {"geometry": shapely.Point(0, 5)})


def test_a_section_borrows_anothers_level():
    roads = [
        road(),
        # Out of each other's hearing, or the microphone's level would be partly theirs.
        along(5000, section="T", meas_from="S", **NO_TRAFFIC),
        along(10000, section="U", meas_from="T", meas_n=50.0, **NO_TRAFFIC),
    ]
    found, notes = read(roads, point(15))
    assert found.edge_d.tolist() == pytest.approx([70 + rise(10, 1.2)] * 3, abs=0.01)
    assert found.edge_n.iloc[2] == pytest.approx(50, abs=0.01)
    assert "borrow another's measurement (count: 2)" in notes


@pytest.mark.parametrize(
    ("lender", "message"),
    [("X", "there is no such section"), ("S", "no measurement to lend"), ("T", "no measurement")],
)
def test_a_bad_lender_is_refused(lender, message):
    with pytest.raises(InputError, match=f"feature 1, field 'meas_from'.*{message}"):
        read([road(), along(500, section="T", meas_from=lender)])


@pytest.mark.parametrize("border", [1.0, 4.0, 7.0, 13.0])
def test_a_point_near_the_border_of_its_section_sets_all_of_it_and_no_more(border):
    roads = [road([(-2000, 0), (border, 0)]), road([(border, 0), (2000, 0)], section="T")]
    found, notes = read(roads, point(5, border - 0.5, laeq_d=73.0, section="S"))
    assert found["flags"].tolist() == ["measured", ""]
    assert found.edge_d[1] == pytest.approx(example_level(math.hypot(5, 1.2)), abs=0.02)
    assert "cannot be met" not in notes
