"""GDAL's failures as OSError. Whether it raises or returns them depends on the other plugins."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator
from typing import Any

from osgeo import gdal


def done(call: Callable, *arguments: Any) -> Any:
    try:
        result = call(*arguments)
    except RuntimeError as error:
        raise OSError(str(error)) from None
    if result is None or (isinstance(result, int) and result):
        raise OSError(gdal.GetLastErrorMsg())
    return result


@contextlib.contextmanager
def failures_raised() -> Iterator[None]:
    """Also those that no call returns, as when a file is closed or its last features are lost."""
    failures: list[str] = []

    def note(level: int, _: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    gdal.PushErrorHandler(note)
    try:
        yield
    except RuntimeError as error:
        raise OSError(str(error)) from None
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise OSError(failures[0])
