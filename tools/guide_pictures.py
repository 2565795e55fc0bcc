"""Renews the guide's pictures by doing the tutorial in a Japanese QGIS.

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
REPORTS = {"report": "assess", "plan": "plan"}  # each picture's run


def photograph(page: Path, picture: Path) -> None:
    command = ["chromium", "--headless", "--no-sandbox", "--hide-scrollbars"]
    command += [f"--user-data-dir={page.parent / 'browser'}", "--window-size=740,782"]
    subprocess.run(
        [*command, f"--screenshot={picture}", page.as_uri()], check=True, capture_output=True
    )


def main() -> None:
    sys.path.append(str(ROOT / "tests" / "support"))
    from desktop import PROGRAM, do_tutorial

    if not (PROGRAM and shutil.which("chromium")):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as temporary:
        do_tutorial(folder := Path(temporary))
        for name, run in REPORTS.items():
            photograph(folder / f"{run}.html", folder / f"{name}.png")
        for name in re.findall(r'<img src="(.+?)"', (GUIDE / "index.html").read_text("utf-8")):
            picture = Image.open(folder / name).convert("RGB")
            # An octree keeps the few pixels of a legend in their own colours.
            picture.quantize(256, Image.Quantize.FASTOCTREE).save(GUIDE / name, optimize=True)


if __name__ == "__main__":
    main()
