"""Runs every command and script of the guide in docs/, and renews its pictures of documents.

Usage: manual_pictures.py [FOLDER], to keep what the guide writes. Needs chromium, pdftoppm and
Pillow. A block marked `shell`, as for installing, is not run.
"""

from __future__ import annotations

import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

TOOLS = Path(__file__).resolve().parent
DOCS = TOOLS.parent / "docs"
GUIDE = ("first-year", "next-year", "complaint", "facade-study", "planning", "scripts")  # in order
# Each picture's document, and the pages that it shows side by side.
PICTURES = {
    "report": ("2025.html", (1, 2)),
    "report-ja": ("library.html", (1, 2)),
    "history": ("history.html", (1, 2)),
    "explanation": ("why.html", (1,)),
    "facades": ("facades.html", (1, 2)),
    "plan": ("plan.html", (1, 2)),
}
_DOTS_PER_INCH = 80


def blocks(language: str) -> list[str]:
    text = "".join((DOCS / f"{page}.md").read_text("utf-8") for page in GUIDE)
    return re.findall(rf"```{language}\n(.*?)```", text, flags=re.S)


def follow_the_guide(folder: Path) -> Path:
    """Returns the folder in which it ends."""
    programs = f"""
        export LC_ALL=C.UTF-8
        menteki() {{ {shlex.quote(sys.executable)} -m menteki.cli "$@"; }}
        qgis_process() {{ {shlex.quote(str(TOOLS / "qgis-process"))} "$@"; }}
    """
    subprocess.run(["bash", "-exc", "\n".join([programs, *blocks("sh")])], cwd=folder, check=True)
    demo = folder / "menteki-demo"
    subprocess.run([sys.executable, "-c", "\n".join(blocks("python"))], cwd=demo, check=True)
    return demo


def printed_pages(document: Path, numbers: tuple[int, ...]) -> list[Image.Image]:
    pdf = document.with_suffix(".pdf")
    browser = ["chromium", "--headless", "--no-sandbox", "--disable-background-networking"]
    browser += [f"--user-data-dir={document.parent / 'browser'}", "--no-pdf-header-footer"]
    subprocess.run(
        [*browser, f"--print-to-pdf={pdf}", document.as_uri()], check=True, capture_output=True
    )
    pages = []
    for number in map(str, numbers):
        stem = document.with_name(f"{document.stem}-page{number}")
        page = ["-f", number, "-l", number, "-singlefile", "-r", str(_DOTS_PER_INCH), "-png"]
        subprocess.run(["pdftoppm", *page, pdf, stem], check=True)
        pages.append(ImageOps.expand(Image.open(f"{stem}.png").convert("RGB"), 1, "#999999"))
    return pages


def renew_pictures(demo: Path) -> None:
    for name, (document, numbers) in PICTURES.items():
        pages = printed_pages(demo / document, numbers)
        width, height = pages[0].size
        picture = Image.new("RGB", (width * len(pages), height), "white")
        for place, page in enumerate(pages):
            picture.paste(page, (place * width, 0))
        # An octree keeps the few pixels of a legend in their own colours.
        small = picture.quantize(256, Image.Quantize.FASTOCTREE)
        small.save(DOCS / "figures" / f"{name}.png", optimize=True)


if __name__ == "__main__":
    if not (shutil.which("chromium") and shutil.which("pdftoppm")):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(sys.argv[1] if sys.argv[1:] else temporary).resolve()
        work.mkdir(parents=True, exist_ok=True)
        renew_pictures(follow_the_guide(work))
