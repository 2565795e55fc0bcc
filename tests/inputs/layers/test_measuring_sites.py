import pytest
import shapely
from towns import energy_sum, house, layer, road

import menteki
from menteki.assessment.years import fiscal_year


def point(level, year=None, x=0, y=5, **more):
    levels = {"laeq_d": level, "laeq_n": level - 5}
    return {**levels, "year": year, **more, "geometry": shapely.Point(x, y)}


def assess(*points, roads=None, **options):
    roads, homes = layer(*(roads or [road()])), layer(house(0, 5))
    return menteki.assess(roads, homes, measurements=layer(*points), method="none", **options)


def levels(result):
    return pytest.approx(result.receivers[["laeq_d", "laeq_n"]].iloc[0].tolist(), abs=0.05)


def notes(result):
    return "\n".join(map(str, result.notes))


@pytest.mark.parametrize(
    "older",
    [
        point(78, 2015, x=3, height=1.5),
        point(78, "平成27年度", x=-400, site="ａ"),
        point(78, "H27", x=30, site="B"),
    ],
    ids=["by place", "by name", "next door"],
)
def test_the_newest_level_speaks(older):
    for rows in ([older, point(70, "R7", site="A")], [point(70, "令和7", site="A"), older]):
        result = assess(*rows)
        assert levels(result) == [70, 65]
        assert fiscal_year(result.scene) == 2025


def test_year_looks_back_and_a_row_without_one_is_of_the_year_assessed():
    rows = point(78, 2015), point(74, 2020), point(70, 2025)
    result = assess(*rows, year=2022)
    assert levels(result) == [74, 69]
    assert (fiscal_year(result.scene), result.scene.points.year.tolist()) == (2022, [2020])
    assert "later than YEAR (count: 1)" in notes(result)
    assert levels(menteki.reassess(result, layer(road(speed_d=60)))) == [74, 69]
    assert levels(assess(*rows, point(66))) == [66, 61]
    assert any(n.warning and "later than YEAR" in str(n) for n in assess(*rows, year=2010).notes)
    assert fiscal_year(assess(point(70)).scene) is None
    assert fiscal_year(assess(point(70, 2020), roads=[road(year=2024)]).scene) == 2024
    for wrong in (7, 2024.5, "R7"):
        with pytest.raises(menteki.InputError, match="YEAR"):
            assess(*rows, year=wrong)


def test_a_period_that_the_newest_row_lacks_comes_from_the_year_before():
    result = assess(point(74, 2020, site="A"), point(70, 2025, laeq_n=None))
    assert levels(result) == [70, 69]
    assert "of an earlier year: A" in notes(result)
    assert result.scene.points.name.tolist() == ["A", "A"]


def test_rows_of_one_place_and_year_are_averaged_and_said():
    result = assess(point(70), point(76))
    assert levels(result) == [energy_sum(70, 76) - 3.01, energy_sum(65, 71) - 3.01]
    assert "If they are of different years" in notes(result)


def test_other_heights_distances_and_far_namesakes_are_other_sites():
    rows = [point(70, 2025), point(68, 2020, height=6), point(64, 2020, dist=25)]
    rows[0]["dist"] = 0
    far = road([(-500, 3000), (500, 3000)], section="T")
    rows += [point(70, 2025, x=900, site="1"), point(70, 2020, y=3005, site="1")]
    assert len(set(assess(*rows, roads=[road(), far]).scene.points.site)) == 5


def test_an_authoritys_columns():
    row = {"昼間": 70, "夜間": 65, "測定年度": "R5", "評価年度": "R6", "所在地": "本町1"}
    row["geometry"] = shapely.Point(0, 5)
    points = assess(row).scene.points
    assert (points.year.tolist(), points.name.tolist()) == ([2023], ["本町1"])
    assert assess({**row, "地点名": "駅前", "測定地点": "2"}).scene.points.name.tolist() == ["駅前"]


def test_each_point_is_doubted_by_itself():
    result = assess(point(70), point(64, x=500, laeq_n=69, site="駅前"), point(88, x=-500))
    assert "not swapped. Points: 駅前 (count: 1)" in notes(result)
    assert "power level. Points: S (#2) (count: 1)" in notes(result)
