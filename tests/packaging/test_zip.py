import os
import subprocess
import sys
import sysconfig
import zipfile

import pytest
from desktop import qgis_program
from running import ROOT

import menteki


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    command = [sys.executable, ROOT / "tools/build_zip.py", tmp_path_factory.mktemp("dist")]
    return zipfile.ZipFile(subprocess.check_output(command, text=True).strip())


def test_the_zip_loads_and_runs_in_an_empty_profile(archive, tmp_path):
    archive.extractall(tmp_path / "profiles/default/python/plugins")
    program = qgis_program("qgis_process")
    # Only shapely 2 is on the path, not the checkout.
    env = {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
        "PYTHONPATH": sysconfig.get_path("purelib"),
    }

    def call(*arguments):
        return subprocess.check_output([program, *arguments], env=env, cwd=tmp_path, text=True)

    town = ["ROADS=roads.gpkg", "BUILDINGS=buildings.gpkg"]
    call("plugins", "enable", "menteki")
    call("run", "menteki:sample", "--", *town)
    assert "Achievement rate" in call("run", "menteki:assess", "--", *town, "RECEIVERS=out.gpkg")
    assert (tmp_path / "out.gpkg").exists()
    guide = tmp_path / "profiles/default/python/plugins/menteki/resources/guide"
    assert (guide / "index.html").as_uri() in call("--json", "help", "menteki:assess")
    assert set(os.listdir(guide)) == set(os.listdir(ROOT / "resources/guide"))


def test_the_zip_holds_only_the_plugin_and_passes_bandit(archive, tmp_path):
    folders = {name.split("/")[1] for name in archive.namelist()}
    assert {"LICENSE", "metadata.txt"} < folders
    assert not folders & {"tests", "tools", "cli", "docs"}
    assert not [name for name in archive.namelist() if name.endswith((".pyc", ".qm", ".so"))]
    assert archive.filename.endswith(f"-{menteki.__version__}.zip")
    archive.extractall(tmp_path)
    done = subprocess.run(
        [sys.executable, "-m", "bandit", "-q", "-r", tmp_path], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout
