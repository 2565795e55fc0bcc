import csv
import math
from collections import defaultdict

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from towns import layer

from menteki import InputError
from menteki.library.preparation.census import import_census

HOURS = [*range(7, 24), *range(7)]
VOLUMES = ["light_d", "heavy_d", "light_n", "heavy_n"]
WIDE = str.maketrans("0123456789", "０１２３４５６７８９")


def lines(*rows):
    return layer(*({**row, "geometry": None} for row in rows))


def notes(result):
    return "\n".join(map(str, result.notes))


def unit(number, kind, day, evening=None, night=None, directions=(1, 2), area=1100):
    """The same in each hour of a span; a tenth as many heavy, and half as many going down."""
    counts = [day if 7 <= h < 19 else night if h >= 22 or h < 6 else evening for h in HOURS]
    return [
        [area, number, kind, way, vehicle, *(" " if n is None else n / part / way for n in counts)]
        for way in directions
        for vehicle, part in ((1, 1), (2, 10))
    ]


def hourly(*units):
    keys = [
        "都道府県指定市コード",
        "交通量調査単位区間番号",
        "道路種別",
        "上り・下りの別",
        "車種区分",
    ]
    hours = [f"時間帯別自動車類交通量（台／時）／{h}時台".translate(WIDE) for h in HOURS]
    return pd.DataFrame([row for rows in units for row in rows], columns=[*keys, *hours])


SMALL = hourly(
    unit(1, 3, 400, 200, 100),
    unit(2, 3, 800),
    unit(3, 1, 1000, 1000, 1000),
    unit(4, 3, 400, 200, 100, directions=(2,)),
)


def key(number, **more):
    return {"cen_area": 1100, "cen_unit": number, **more}


def test_counts_become_means_for_the_standards_day_and_night():
    found = import_census(lines(key(1)), SMALL).output.iloc[0]
    assert found[VOLUMES].tolist() == [525, 52.5, 150, 15]  # 1.5 × (12 × 400 + 4 × 200) / 16
    assert found[["road_class", "section", "cen_status"]].tolist() == [
        "national",
        "1100-1",
        "counted",
    ]


def test_a_missing_night_follows_the_roads_of_its_own_kind():
    result = import_census(lines(key(2)), SMALL)
    assert result.output.iloc[0][[*VOLUMES, "cen_status"]].tolist() == [
        1050,
        105,
        300,
        30,
        "estimated",
    ]
    assert "no counts from 19 to 07 h" in notes(result)


def test_zeros_in_place_of_blanks_are_no_silent_night():
    assert import_census(lines(key(2)), SMALL.replace(" ", 0)).output.light_n.item() == 300


def test_one_way_lines_get_their_share():
    roads = lines(
        key(1, oneway="yes"),
        key(1, oneway="yes", cen_dir="上り"),
        key(1, oneway="-1", cen_dir=2),
        key(1, oneway="no", cen_dir=2),
        key(4, oneway="yes"),  # a one-way street: the count is all its own
    )
    assert import_census(roads, SMALL).output.light_n.tolist() == [75, 100, 50, 150, 50]


def test_unmatched_roads_are_kept_and_listed():
    result = import_census(lines(key("０００１"), key(99, light_d=7), key(None)), SMALL)
    assert result.output.cen_status.tolist() == ["counted", "unmatched", "no_key"]
    assert result.output.light_d.fillna(-1).tolist() == [525, 7, -1]
    assert "their key is not in the census: features 1 (count: 1)" in notes(result)


def test_a_night_is_left_empty_where_nothing_can_tell_it():
    result = import_census(lines(key(2)), hourly(unit(2, 3, 800)))
    assert result.output.cen_status.item() == "incomplete"
    assert result.output.light_n.isna().all()


@pytest.mark.parametrize(
    ("roads", "table", "message"),
    [
        (lines({"name": "a"}), SMALL, "needs the census's keys"),
        (lines({"cen_sect": 1}), SMALL, "together with the section table"),
        (lines({"cen_unit": 1}), hourly(unit(1, 3, 9), unit(1, 3, 9, area=1000)), "'cen_area'"),
        (lines(key(1)), hourly(unit(1, 3, 9), unit(1, 3, 8)), "one census year at a time"),
        (lines(key(1)), SMALL.drop(columns="車種区分"), "has no column 車種区分"),
        (lines(key("1.3E+10")), SMALL, "with all its digits"),
    ],
)
def test_what_cannot_be_joined_is_refused(roads, table, message):
    with pytest.raises(InputError, match=message):
        import_census(roads, table)


def section_table_of_2015(data, tmp_path):
    """The published columns, with two rows of made-up values."""
    names = pd.read_csv(data / "census/kasyo_h27_columns.csv").Name.str.removesuffix(".1")
    area = "交通量調査単位区間番号／都道府県指定市コード"
    number = "交通量調査単位区間番号／調査単位区間番号"
    row = {
        "交通調査基本区間番号": "1300050010",
        "道路種別": "3",
        area: 1100,
        number: 2,
        "一方通行フラグ": 0,
        "昼間１２時間自動車類交通量（上下合計）／小型車（台）": 14400,
        "昼間１２時間自動車類交通量（上下合計）／大型車（台）": 1440,
        "２４時間自動車類交通量（上下合計）／小型車（台）": 14400 + 3200,
        "２４時間自動車類交通量（上下合計）／大型車（台）": 1440 + 1600,
        "昼間１２時間平均旅行速度（時間帯別交通量加重）／上り（ｋｍ／ｈ）": 30.0,
        "昼間１２時間平均旅行速度（時間帯別交通量加重）／下り（ｋｍ／ｈ）": 35.0,
        "幅員構成／道路部幅員（ｍ）": 25.0,
        "車線数": 4,
        "指定最高速度（ｋｍ／ｈ）": 50,
    }
    assert set(row) <= set(names)
    rows = [row, {**row, "交通調査基本区間番号": "1300050020", number: 77}]
    with (path := tmp_path / "kasyo01.csv").open("w", encoding="cp932", newline="") as file:
        csv.writer(file).writerows([names, *([r.get(name, "9") for name in names] for r in rows)])
    return path


def test_the_table_of_2015_gives_keys_cross_section_and_the_total(data, tmp_path):
    sections = section_table_of_2015(data, tmp_path)
    roads = lines(
        {"cen_sect": "01300050010"},
        {"cen_sect": 1300050010, "oneway": True},
        key(2, lanes=6),
        {"cen_sect": "01300050020"},  # not in the hourly table
    )
    found = import_census(roads, SMALL, sections).output
    # The counted national roads have half of 19–07 h in 22–06 h.
    assert found[VOLUMES].iloc[0].tolist() == [16000 / 16, 2240 / 16, 1600 / 8, 800 / 8]
    assert found.light_n.tolist() == [200, 100, 200, 200]
    assert set(found.cen_status) == {"from_total"}
    assert found.lanes.tolist() == [4, 2, 6, 4]
    assert found.width.tolist() == [25, 12.5, 25, 25]
    assert found.section[1] == "01300050010"
    assert set(found.speed_d) == {50}
    assert set(import_census(roads, SMALL, sections, speed="travel").output.speed_d) == {32.5}


@pytest.fixture(scope="module")
def tokyo(data):
    """By area and unit: kind, whether observed, and each class's 24 hours from 07 h."""
    units = defaultdict(lambda: {"counts": np.zeros((2, 24))})
    with (data / "census/zkntrf13.csv").open(encoding="cp932") as file:
        for row in list(csv.reader(file))[1:]:
            one = units[int(row[0]), int(row[1])]
            one.update(kind=int(row[2]), observed=row[4] == "1", date=row[7].strip())
            one["counts"][int(row[10]) - 1] += [float(n.strip() or "nan") for n in row[11:35]]
    roads = lines(*({"cen_area": area, "cen_unit": number} for area, number in units))
    return list(units.values()), import_census(roads, data / "census/zkntrf13.csv")


def test_every_unit_of_the_tokyo_file_is_read(tokyo):
    units, result = tokyo
    counts = np.array([one["counts"] for one in units])
    night = counts[:, :, 15:23].sum(axis=2)
    expected = np.hstack([(counts.sum(axis=2) - night) / 16, night / 8])
    counted, found = np.isfinite(expected).all(axis=1), result.output[VOLUMES].to_numpy()
    assert (len(units), counted.sum()) == (1352, 266)
    assert found[counted] == pytest.approx(expected[counted], abs=0.0051)
    assert result.output.cen_status.tolist() == np.where(counted, "counted", "estimated").tolist()
    assert (found[:, :2] * 16 >= counts[:, :, :12].sum(axis=2) - 0.1).all()
    assert result.output.cen_obs.tolist() == [one["observed"] for one in units]
    years = dict(zip((one["date"] for one in units), result.output.cen_year))
    assert years["20210929"] == 2021
    assert all(year == 2021 for date, year in years.items() if "202104" < date < "202204")
    assert result.output.cen_err_n[~counted].between(0.9, 1.5).all()


def test_the_stated_error_is_that_of_leaving_one_out(tokyo):
    units, result = tokyo
    counted = {u["counts"].tobytes(): u for u in units if u["observed"] and u["counts"].sum() > 0}
    errors = []
    for one in counted.values():
        others = [u for u in counted.values() if u is not one]
        alike = [u for u in others if u["kind"] == one["kind"]]
        alike = alike if len(alike) >= 3 else [u for u in others if u["kind"] >= 4]
        pool, own = sum(u["counts"] for u in alike), one["counts"]
        guess = own[:, :12].sum(axis=1) * pool[:, 15:23].sum(axis=1) / pool[:, :12].sum(axis=1)
        power = [1, 10 ** ((88.8 - 82.3) / 10)]
        errors.append(10 * math.log10((guess @ power) / (own[:, 15:23].sum(axis=1) @ power)))
    assert result.error("n") == pytest.approx(np.sqrt(np.mean(np.square(errors))))
    stated = "on 202 counted units, such estimates were off by 0.11 dB by day and 1.20 dB by night"
    assert stated in notes(result)


def test_the_join_gives_the_volumes_that_sasazuka_was_made_with(data):
    roads = gpd.read_file(data / "sasazuka.gpkg", layer="roads")
    found = import_census(roads.drop(columns=VOLUMES), data / "census/zkntrf13.csv").output
    assert found[VOLUMES].to_numpy() == pytest.approx(roads[VOLUMES].to_numpy(), abs=0.06)
