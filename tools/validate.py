"""Writes docs/reference/validation.md: Menteki's values beside the published ones."""

from __future__ import annotations

from pathlib import Path

from validation import (
    attenuation,
    calibration,
    households,
    percentiles,
    physics,
    railway,
    shadows,
    thesis,
)

DOCS = Path(__file__).resolve().parent.parent / "docs"
OPENING = """# Validation

Menteki's values beside published ones, and beside physics. `make validation` writes this page."""

if __name__ == "__main__":
    pages = (calibration, households, attenuation, shadows, physics, thesis, percentiles, railway)
    parts = [page.markdown(DOCS / "figures") for page in pages]
    text = "\n\n".join(part.strip() for part in (OPENING, *parts))
    (DOCS / "reference" / "validation.md").write_text(text + "\n", encoding="utf-8")
    print(DOCS / "reference" / "validation.md")
