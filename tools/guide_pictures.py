"""Renews the guide's pictures by doing the tutorial in a Japanese QGIS, and the manual's picture
of the panel in an English one.

Needs the QGIS desktop, xvfb-run, chromium and Pillow.
"""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
GUIDE = ROOT / "resources" / "guide"
REPORTS = ("report", "plan")


def photograph(page: Path, picture: Path) -> None:
    command = [
        "chromium",
        "--headless",
        "--no-sandbox",
        "--disable-background-networking",
        "--hide-scrollbars",
    ]
    command += [f"--user-data-dir={page.parent / 'browser'}", "--window-size=740,782"]
    subprocess.run(
        [*command, f"--screenshot={picture}", page.as_uri()], check=True, capture_output=True
    )


def shrink(picture: Path, target: Path) -> None:
    """An octree keeps the few pixels of a legend in their own colours."""
    colours = Image.open(picture).convert("RGB").quantize(256, Image.Quantize.FASTOCTREE)
    colours.save(target, optimize=True)


def main() -> None:
    sys.path.append(str(ROOT / "tests" / "support"))
    from desktop import PROGRAM, do_tutorial

    if not (PROGRAM and shutil.which("chromium")):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as temporary:
        do_tutorial(english := Path(temporary, "en"), "en", "review")
        shrink(english / "review.png", ROOT / "docs" / "figures" / "panel.png")
        do_tutorial(folder := Path(temporary, "ja"), "ja", "whole")
        for name in REPORTS:
            photograph(folder / f"{name}.html", folder / f"{name}.png")
        for name in re.findall(r'<img src="(.+?)"', (GUIDE / "index.html").read_text("utf-8")):
            shrink(folder / name, GUIDE / name)


if __name__ == "__main__":
    main()
