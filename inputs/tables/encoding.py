"""Guesses the encoding of text that does not name it, as in a shapefile without its .cpg."""

from __future__ import annotations

import codecs
from collections.abc import Iterable
from pathlib import Path


def likely_encoding(cells: Iterable[bytes]) -> str | None:
    """UTF-8 or CP932, whichever fits all cells; None if neither does.

    >>> likely_encoding(["住宅".encode()[:-1]]), likely_encoding(["住宅".encode("cp932")])
    ('UTF-8', 'CP932')
    """
    foreign = {cell for cell in cells if not cell.isascii()}
    # UTF-8 first: CP932 text is hardly ever valid UTF-8, but the reverse often is.
    for encoding in ("UTF-8", "CP932"):
        if not any("\ufffd" in decoded(cell, encoding) for cell in foreign):
            return encoding
    return None


def decoded(cell: bytes, encoding: str) -> str:
    """Without the last character if a fixed width has cut it in half."""
    return codecs.getincrementaldecoder(encoding)("replace").decode(cell)


def shapefile_encoding(path: Path) -> str | None:
    """That of the table beside a shapefile, unless a .cpg file names it."""
    table = path.with_suffix(".dbf")
    if path.suffix.lower() != ".shp" or path.with_suffix(".cpg").exists() or not table.exists():
        return None
    content = table.read_bytes()
    head, width = (int.from_bytes(content[at : at + 2], "little") for at in (8, 10))
    cells, start = set(), head + 1
    for at in range(32, head - 1, 32):
        size, rows = content[at + 16], range(start, len(content) - 1, max(width, 1))
        cells |= {content[at : at + 11].split(b"\0")[0], *(content[r : r + size] for r in rows)}
        start += size
    return likely_encoding(cell.rstrip() for cell in cells)
