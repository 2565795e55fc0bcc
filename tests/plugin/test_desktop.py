"""The tutorial in the real QGIS desktop, in Japanese."""

from pathlib import Path

import pytest
from desktop import PROGRAM, do_tutorial

import menteki
from menteki.common.resources import RESOURCES

CLASSES = ["昼夜とも基準値以下", "昼のみ基準値以下", "夜のみ基準値以下", "昼夜とも基準値超過"]


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    if not PROGRAM:
        pytest.skip("needs the QGIS desktop and xvfb-run")
    folder = tmp_path_factory.mktemp("desktop")
    return do_tutorial(folder) | {"report": (folder / "assess.html").read_text(encoding="utf-8")}


def test_the_tutorial_goes_from_the_menu_to_a_plan(seen):
    """One test, so that parallel runs start one desktop."""
    assert "サンプルの街で試す…" in seen["menu"]
    town = {layer["name"]: layer for layer in seen["sample"]}
    assert [name for name in town if name.endswith("（サンプル）")][:2] == [
        "道路（サンプル）",
        "建物（サンプル）",
    ]
    assert "自動車騒音の面的評価" in seen["title"]
    assert seen["dialogs_held"] == 1  # which QGIS 4 leaves to the plugin
    assert "評価の基準" in seen["labels"]
    # By the Help button, and by the menu.
    assert list(map(Path, seen["opened"])) == 2 * [RESOURCES / "guide" / "index.html"]

    survey, runs = menteki.sample_survey(), seen["runs"]
    expected = menteki.assess(*menteki.sample_town(), **survey._asdict(), calibrate=True)
    rate = expected.totals["rate"]
    assert runs["assess"]["numbers"]["RATE"] == pytest.approx(rate)
    assert runs["assess"]["numbers"]["PEOPLE"] == expected.receivers["people"].sum() > 0
    assert f"評価対象戸数: {expected.totals['dwellings']:,}" in runs["assess"]["log"]
    assert f"{rate:.1f}%" in seen["report"]
    assert '<html lang="ja">' in seen["report"]
    for number, run in enumerate((runs["assess"], runs["porous"]), 1):
        assert len(run["layers"]) == len(town) + 3 * number
        receivers, assessed, summary = run["layers"][:3]
        assert receivers["name"] == "受音点"
        assert receivers["features"] == len(expected.receivers)
        assert receivers["legend"] == assessed["legend"] == CLASSES
        assert receivers["aliases"]["section"] == "評価区間"
        assert summary["aliases"]["both_met"] == CLASSES[0]

    change = runs["compare"]["numbers"]
    assert change["RATE_AFTER"] > change["RATE_BEFORE"] == pytest.approx(rate)
    assert change["WORSENED"] == 0

    assert [key for key, (then, now) in seen["plan_given"].items() if then != now] == []
    plan = runs["plan"]["numbers"]
    assert plan["RATE_AFTER"] > plan["RATE_BEFORE"] == pytest.approx(rate)
    assert 0 < plan["COST"] <= 50_000_000

    assert seen["own_colour"] == "#d9d9d9"
    assert seen["menus_after_unloading"] == 0
