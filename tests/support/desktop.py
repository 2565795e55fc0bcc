"""Starts the real QGIS desktop under Xvfb, and lets `desktop_script.py` do the tutorial in it."""

import json
import os
import shutil
import signal
import subprocess
from pathlib import Path

import menteki


def qgis_program(name):
    """The first on PATH, or None. Debian's is a wrapper, with the program itself beside it."""
    found = shutil.which(name)
    return found and (shutil.which(f"{found}.bin") or found)


SCRIPT = Path(__file__).resolve().with_name("desktop_script.py")
PROGRAM = shutil.which("xvfb-run") and qgis_program("qgis")
# The switch for the news feed has moved between versions.
SETTINGS = """\
[PythonPlugins]
menteki=true
processing=true
[plugins]
checkOnStart=false
[qgis]
checkVersion=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
"""


def do_tutorial(folder, language="ja", extent="thinned"):
    """What the script saw. Its pictures are left in the folder.

    `extent` is "whole", "thinned" for every fifth building, or "review" to stop at that step.
    """
    profile = folder / "profiles" / "default"
    for part in ("QGIS", "python/plugins"):
        (profile / part).mkdir(parents=True)
    (profile / "QGIS" / "QGIS3.ini").write_text(SETTINGS)
    (profile / "python" / "plugins" / "menteki").symlink_to(Path(menteki.__file__).parent)
    command = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", PROGRAM, "--nologo"]
    command += ["--noversioncheck", "--lang", language, "--profiles-path", folder, "--code", SCRIPT]
    env = {"QT_QPA_PLATFORM": "xcb", "QGIS_CUSTOM_CONFIG_PATH": folder, "MENTEKI_DESKTOP": folder}
    env["MENTEKI_EXTENT"] = extent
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
