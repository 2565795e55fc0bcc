import numpy as np
import pandas as pd
import pytest

from menteki import InputError
from menteki.common.messages import Text
from menteki.common.notes import Notes
from menteki.inputs.tables import files
from menteki.inputs.tables.files import read_table
from menteki.inputs.tables.table import Table
from menteki.inputs.tables.values import as_number, as_text

FIELDS = ("site", "volume", "heavy_pct")
CLEAN = "site,volume,heavy_pct\n髙島①,1200,12\n北,80,7.5\n"


def table_of(tmp_path, content, expected=FIELDS):
    path = tmp_path / "交通量 調査.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return Table(read_table(path, expected), Text("Table"), {}, Notes())


SAVED = {
    **{code: CLEAN.encode(code) for code in ("cp932", "utf-8-sig", "utf-16", "utf-32")},
    **{f"{code} without a mark": CLEAN.encode(code) for code in ("utf-16-le", "utf-16-be")},
    "CRLF": CLEAN.replace("\n", "\r\n") + "\x1a",
    "CR": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t").replace("1200", "1,200"),
    "semicolons": "sep=;\n" + CLEAN.replace(",", ";"),
    "full width": CLEAN.replace("1200", "１，２００").replace("7.5", "７．５％"),
    "grouped": CLEAN.replace("1200,12", ' "1,200",12%'),
    "spaces": CLEAN.replace(",", " ,\u3000"),
    "letter case": CLEAN.replace("site,volume,heavy_pct", "Site,VOLUME,Heavy Pct"),
    "Japanese names": CLEAN.replace(
        "site,volume,heavy_pct", "地点,交通量（台/時）,大型車混入率(%)"
    ),
    "empty rows": "\n,,\n" + CLEAN.replace("\n", "\n\n, ,\n"),
    "empty columns": CLEAN.replace("\n", ",,\n"),
    "title": "令和3年度 調査結果,,\n地点,市内\n\n" + CLEAN,
    "header twice": CLEAN.replace("北", "site,volume,heavy_pct\n北"),
}


@pytest.mark.parametrize("way", SAVED)
def test_a_file_gives_the_same_values_however_it_was_saved(tmp_path, way):
    table = table_of(tmp_path, SAVED[way])
    assert table.texts("site").tolist() == ["髙島①", "北"]
    assert table.numbers("volume").tolist() == [1200, 80]
    assert table.numbers("heavy_pct", unit="%").tolist() == [12, 7.5]


def test_a_title_is_passed_over_where_no_name_is_expected(tmp_path):
    assert list(table_of(tmp_path, "調査結果,,\n" + CLEAN, ()).frame) == list(FIELDS)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        (b"PK\x03\x04", "Save the table as CSV"),
        (b"site,volume\n\x81,\xff\x81", "not text in UTF-8, UTF-16 or Shift_JIS"),
        (CLEAN.replace("1200", "1,200"), "line 2 has more cells than the header"),
        (CLEAN.replace("髙", '"髙'), "line 2: a quotation mark is not closed"),
        (CLEAN.replace("heavy_pct", "volume"), "several columns are called 'volume'"),
        (CLEAN.replace("volume,heavy_pct", "交通量,時間交通量"), "could each be 'volume'"),
        (CLEAN.replace("1200", '"1,20"'), "feature 2, field 'volume' is '1,20': that is not a"),
    ],
)
def test_an_ambiguous_file_is_refused_with_the_cause(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        table_of(tmp_path, content).numbers("volume")


def test_a_daily_total_does_not_pass_for_an_hourly_volume(tmp_path):
    assert not table_of(tmp_path, CLEAN.replace("volume", "交通量(台/日)")).has("volume")


def test_a_file_past_the_size_limit_is_refused_unread(tmp_path):
    with (path := tmp_path / "large.csv").open("wb") as file:
        file.truncate((files.LARGEST_TABLE + 1) * 10**6)
    with pytest.raises(InputError, match="501 MB, and the limit is 500 MB"):
        read_table(path)


@pytest.mark.parametrize(
    ("text", "unit", "number"),
    [("▲3", "", -3), ("−3.5", "", -3.5), ("65 dB(A)", "dB", 65), ("５０㎞/h", "km/h", 50)],
)
def test_numbers_as_they_are_typed(text, unit, number):
    assert as_number(text, unit) == number


def test_a_dash_is_no_value_and_a_wrong_unit_is_no_number():
    assert np.isnan([as_number(text) for text in ("－", "―", "#N/A", " ")]).all()
    with pytest.raises(ValueError, match="km"):
        as_number("2 km", "m")


def test_japanese_read_as_latin_1_is_put_right_and_french_is_left():
    assert as_text("共同住宅".encode("cp932").decode("latin-1")) == "共同住宅"
    assert as_text("Allée Émile") == "Allée Émile"


def test_lost_characters_are_blamed_on_the_encoding():
    table = Table(pd.DataFrame({"flow": ["\ufffd\ufffd"]}), Text("Roads"), {}, Notes())
    with pytest.raises(InputError, match="set the layer's encoding"):
        table.choices("flow", {"steady": 1}, "steady")
