"""Guesses the encoding of text that does not name it, as in a shapefile without its .cpg."""

from __future__ import annotations

import codecs
from collections.abc import Iterable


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
