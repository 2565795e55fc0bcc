import json
import os
import shutil
import subprocess
import sys
import sysconfig

from running import ROOT

import menteki


def test_the_installed_command_runs_outside_the_checkout(tmp_path):
    source, site = tmp_path / "any-name", tmp_path / "site"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "dist", "tests"))
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-index", "--no-deps"]
    # Only the dependencies are on the path, not the checkout.
    env = {**os.environ, "PYTHONPATH": sysconfig.get_path("purelib")}
    subprocess.run([*pip, "--no-build-isolation", "--target", site, source], env=env, check=True)
    shutil.rmtree(source)
    env["PYTHONPATH"] += f"{os.pathsep}{site}"

    def call(*words):
        command = [site / "bin/menteki", *words, "--json", "--language", "ja"]
        return json.loads(subprocess.check_output(command, env=env, cwd=tmp_path))

    call("demo", "-o", "demo")
    town = "demo/town.gpkg"
    result = call("assess", town, town, "--zones", town, "--method", "none", "-o", "out.gpkg")
    assert result["rate"] == menteki.assess(*menteki.sample_town(), method="none").totals["rate"]
    assert any("道路" in note["text"] for note in result["notes"])

    def packages(root):
        return {path.parent.relative_to(root) for path in root.glob("[a-z]*/**/__init__.py")}

    wanted = {p for p in packages(ROOT) if p.parts[0] not in ("plugin", "processing", "build")}
    assert packages(site / "menteki") == wanted
