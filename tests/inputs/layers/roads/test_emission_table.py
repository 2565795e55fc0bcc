"""The user's own emission coefficients."""

import math
from pathlib import Path

import pytest
from towns import layer, road

import menteki
from menteki.common.errors import InputError

HEAD = "pavement,flow,b,a_light,a_heavy,c_light\n"
TABLE = HEAD + "dense,nonsteady,10,80,90,\ndense,,30,44,50,\nporous,any,30,40,47,5\n"


def power(tmp_path, text, encoding="utf-8", **fields):
    path = tmp_path / "own.csv"
    path.write_text(text, encoding=encoding)
    found = menteki.emission(layer(road(**fields)), emission_table=path)
    return found.tables["output"]["lw_d"].iloc[0]


def by_hand(b, light, heavy):
    vehicles = 1000 * 10 ** (light / 10) + 100 * 10 ** (heavy / 10)
    return 10 * math.log10(vehicles / 50_000) + b * math.log10(50)


@pytest.mark.parametrize(
    "fields, expected",
    [
        ({}, by_hand(30, 44, 50)),
        ({"flow": "nonsteady"}, by_hand(10, 80, 90)),
        ({"pavement": "porous", "pave_age": 9}, by_hand(30, 45, 47)),
    ],
)
def test_the_first_row_that_fits_is_used(tmp_path, fields, expected):
    assert power(tmp_path, TABLE, **fields) == pytest.approx(expected, abs=0.002)


def test_a_copy_of_an_edition_gives_that_edition(tmp_path):
    text = (Path(menteki.__file__).parent / "resources/emission/asj2018.csv").read_text("utf-8")
    assert power(tmp_path, text, "utf-8-sig") == pytest.approx(by_hand(30, 45.8, 53.2), abs=0.002)


@pytest.mark.parametrize(
    "text, message",
    [
        ("pavement,b\ndense,30\n", "needs rows with"),
        (HEAD + "dense,,30,,50,\n", "a_light"),
        (HEAD + "dense,,30,4.4,50,\n", "no sound power level"),
        (HEAD + "porous,,30,44,50,\n", "no row for its pavement"),
    ],
)
def test_a_bad_table_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        power(tmp_path, text)
