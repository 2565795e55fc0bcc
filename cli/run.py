"""One run of a subcommand: its files in and out, and what it has to say."""

from __future__ import annotations

import argparse
import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..common.errors import InputError
from ..common.messages import tr
from ..common.notes import Notes
from ..common.runner import Runner

if TYPE_CHECKING:
    import pandas as pd

LAYER_FILES = (".gpkg", ".shp", ".geojson", ".fgb", ".csv")


class Source:
    """The type of an argument that names an input: FILE, or FILE:LAYER."""

    def __init__(self, text: str) -> None:
        file, _, layer = text.rpartition(":")
        named = not Path(text).exists() and Path(file).is_file()
        self.path = Path(file if named else text)
        self.layer = layer if named else None


class Run:
    def __init__(
        self, arguments: argparse.Namespace, runner: Runner, staged: Callable[[Path], Path]
    ) -> None:
        self.arguments, self.runner, self._staged = arguments, runner, staged
        self.numbers: dict[str, Any] = {}
        self.lines: list[str] = []
        self.notes = Notes()
        self.outputs: dict[str, Path] = {}
        self.exit_code = 0
        self._inputs = {n: v for n, v in vars(arguments).items() if isinstance(v, Source)}
        for source in self._inputs.values():
            if not source.path.exists():
                raise InputError(tr("There is no file {path}. Check the path.", path=source.path))

    def layer(self, name: str, usual_name: str = "") -> pd.DataFrame:
        """The input that this argument names."""
        from .layers import read_layer

        source = self._inputs[name]
        return read_layer(source.path, source.layer, usual_name or name)

    def path(self, name: str) -> Any:
        return self._inputs[name].path if name in self._inputs else None

    def destination(self, name: str, suffixes: Sequence[str]) -> Any:
        """Where to write the output that this argument names, if any; it moves there at the end."""
        if (path := getattr(self.arguments, name, None)) is None:
            return None
        if path.suffix.lower() not in suffixes:
            raise InputError(
                tr(
                    "{path} must end in one of: {suffixes}.",
                    path=path,
                    suffixes=", ".join(suffixes),
                )
            )
        taken = {**{n: source.path for n, source in self._inputs.items()}, **self.outputs}
        for other, used in taken.items():
            if path.resolve() == used.resolve() or (
                path.exists() and used.exists() and path.samefile(used)
            ):
                raise InputError(
                    tr(
                        "{output} would overwrite {other} in {path}. Choose another file.",
                        output=name,
                        other=other,
                        path=path,
                    )
                )
        if path.is_dir() or not os.access(path.parent, os.W_OK):
            raise InputError(
                tr(
                    "{output} cannot be written to {path}. Choose a file in a folder that exists "
                    "and that you may write to.",
                    output=name,
                    path=path,
                )
            )
        self.outputs[name] = path
        return self._staged(path)

    def tell(self, numbers: Mapping[str, Any], labels: Mapping[str, Any]) -> None:
        self.numbers.update(numbers)
        known = {name: value for name, value in numbers.items() if value is not None}
        self.lines += [
            f"{labels.get(name, name)}: {round(value, 2):,}" for name, value in known.items()
        ]
