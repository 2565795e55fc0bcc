"""Settings and odd cells as JSON, from which they come back with their types."""

from __future__ import annotations

import datetime as dt
import json
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

# A datetime is also a date, so it comes first.
_TIMES: dict[str, Any] = {"$datetime": dt.datetime, "$date": dt.date, "$time": dt.time}


def encoded(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False, default=_plain)
    return text.encode(errors="backslashreplace").decode()  # JSON's escape for a lone surrogate


def decoded(text: str) -> Any:
    return json.loads(text, object_hook=_typed)


def _plain(value: Any) -> Any:
    if value is pd.NA or value is pd.NaT:
        return None
    for key, kind in _TIMES.items():
        if isinstance(value, kind):
            return {key: value.isoformat()}
    if isinstance(value, (bytes, bytearray)):
        return {"$bytes": value.hex()}
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    return dict(value) if isinstance(value, Mapping) else str(value)


def _typed(found: dict[str, Any]) -> Any:
    if len(found) == 1:
        ((key, text),) = found.items()
        if key == "$bytes":
            return bytes.fromhex(text)
        if key == "$datetime":
            return pd.Timestamp(text).to_pydatetime(warn=False)
        if key in _TIMES:
            return _TIMES[key].fromisoformat(text)
    return found
