"""Writes files whole or not at all."""

from __future__ import annotations

import contextlib
import os
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from .errors import InputError
from .messages import tr


@contextlib.contextmanager
def replacing() -> Iterator[Callable[[Path], Path]]:
    """Gives a function from a target to the path to write it at.

    The files take their targets' places when the block ends well, and vanish otherwise.
    """
    folders: dict[Path, Path] = {}
    with contextlib.ExitStack() as stack:

        def staged(target: Path) -> Path:
            if target not in folders:
                # Beside the target, because a rename is atomic only within one file system.
                folder = tempfile.TemporaryDirectory(prefix=".menteki-", dir=target.parent)
                folders[target] = Path(stack.enter_context(folder))
            return folders[target] / target.name

        try:
            yield staged
            for target, folder in folders.items():
                for file in sorted(folder.iterdir()):
                    os.replace(file, target.parent / file.name)
        except OSError as error:
            raise InputError(
                tr(
                    "A file could not be written: {reason}. Close it in other programs, "
                    "or choose another place.",
                    reason=error,
                )
            ) from None
