"""The real QGIS desktop under Xvfb, in Japanese."""

import json
import os
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

import menteki

SCRIPT = Path(__file__).resolve().parents[1] / "support" / "desktop_script.py"
# The switch for the news feed has moved between versions.
SETTINGS = """\
[PythonPlugins]
menteki=true
processing=true
[qgis]
checkVersion=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
"""
CLASSES = ["昼夜とも基準値以下", "昼のみ基準値以下", "夜のみ基準値以下", "昼夜とも基準値超過"]


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    # Debian's `qgis` is a wrapper around the program itself.
    program = shutil.which("qgis.bin") or shutil.which("qgis")
    if not (program and shutil.which("xvfb-run")):
        pytest.skip("needs the QGIS desktop and xvfb-run")
    folder = tmp_path_factory.mktemp("desktop")
    profile = folder / "profiles" / "default"
    for part in ("QGIS", "python/plugins"):
        (profile / part).mkdir(parents=True)
    (profile / "QGIS" / "QGIS3.ini").write_text(SETTINGS)
    (profile / "python" / "plugins" / "menteki").symlink_to(Path(menteki.__file__).parent)
    command = ["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", program, "--nologo"]
    command += ["--noversioncheck", "--lang", "ja", "--profiles-path", folder, "--code", SCRIPT]
    env = {"QT_QPA_PLATFORM": "xcb", "QGIS_CUSTOM_CONFIG_PATH": folder, "MENTEKI_DESKTOP": folder}
    with (folder / "output.txt").open("w") as output:
        desktop = subprocess.Popen(
            command,
            env={**os.environ, **env},
            cwd=folder,
            stdout=output,
            stderr=output,
            start_new_session=True,
        )
        try:
            desktop.wait(400)
        except subprocess.TimeoutExpired:
            os.killpg(desktop.pid, signal.SIGTERM)
    assert (folder / "seen.json").exists(), (folder / "output.txt").read_text()[-3000:]
    seen = json.loads((folder / "seen.json").read_text())
    assert "error" not in seen, seen["error"]
    return seen


def test_the_desktop_goes_from_the_menu_to_styled_results_twice(seen):
    assert "サンプルの街で試す…" in seen["menu"]
    town = ["道路（サンプル）", "建物（サンプル）", "用途地域（サンプル）"]
    assert [layer["name"] for layer in seen["sample"]] == town
    assert "自動車騒音の面的評価" in seen["title"]
    assert seen["dialogs_held"] == 1  # which QGIS 4 leaves to the plugin
    assert "評価の基準" in seen["labels"]

    expected = menteki.assess(*menteki.sample_town())
    assert len(seen["runs"]) == 2
    for number, run in enumerate(seen["runs"], 1):
        assert run["dwellings"] == expected.totals["dwellings"]
        assert f"<strong>{expected.totals['rate']:.1f}%</strong>" in run["report"]
        assert '<html lang="ja">' in run["report"]
        assert len(run["layers"]) == len(town) + 3 * number
        receivers, assessed, summary = run["layers"][:3]
        assert receivers["name"] == "受音点"
        assert receivers["features"] == len(expected.receivers)
        assert receivers["legend"] == assessed["legend"] == CLASSES
        assert receivers["aliases"]["section"] == "評価区間"
        assert summary["aliases"]["both_met"] == CLASSES[0]
    assert f"評価対象戸数: {expected.totals['dwellings']:,}" in seen["log"]
    assert seen["own_colour"] == "#d9d9d9"
    assert seen["menu_after_unloading"] == []
