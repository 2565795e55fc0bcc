"""Where the data files that ship with the package are."""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parent.parent / "resources"
