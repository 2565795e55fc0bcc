"""Runs the parts of a job on a Dask cluster. Dask reruns the parts of a worker that is lost."""

from __future__ import annotations

import contextlib
import warnings
from collections.abc import Callable, Iterator
from concurrent import futures
from dataclasses import replace
from typing import Any

from .. import __version__
from ..assessment.town.scene import Scene
from ..common.errors import InputError
from ..common.messages import tr


@contextlib.contextmanager
def connect(address: str) -> Iterator[tuple[futures.Executor, int]]:
    """An executor, and how many parts the cluster works on at once."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            tr("--scheduler needs Dask. Install Menteki with its extra 'dask'.")
        ) from None
    try:
        client = Client(address, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            tr(
                "The Dask scheduler at {address} does not answer: {reason}",
                address=address,
                reason=error,
            )
        ) from None
    with client, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Sending large graph")
        # A lambda travels by value, so it also runs on a worker that lacks the package.
        versions = client.run(lambda: __import__("menteki").__version__, on_error="return")
        if not versions or any(version != __version__ for version in versions.values()):
            raise InputError(
                tr(
                    "The cluster needs at least one worker, and Menteki {version} on each.",
                    version=__version__,
                )
            )
        yield _Executor(client), sum(client.nthreads().values())


class _Executor(futures.Executor):
    """Sends what all parts of a scene share, the road network above all, only once."""

    def __init__(self, client: Any) -> None:
        self._client, self._executor = client, client.get_executor(pure=False)
        self._scene: Scene | None = None
        self._shared: Any = None

    def submit(self, work: Callable, part: Any) -> futures.Future:  # type: ignore[override]
        scene, *rest = part
        if not isinstance(scene, Scene):
            return self._executor.submit(_run, work, _Sealed(part))
        shared = (name for name in vars(scene) if name != "buildings")
        if any(getattr(self._scene, name, self) is not getattr(scene, name) for name in shared):
            self._scene = replace(scene, buildings=scene.buildings.take(slice(0)))
            # As a task and not scattered, so that Dask can make it again when a worker is lost.
            self._shared = self._client.submit(_opened, _Sealed(self._scene), pure=False)
        return self._executor.submit(
            _run_in_scene, work, self._shared, _Sealed((scene.buildings, *rest))
        )


class _Sealed:
    """Keeps Dask from searching through tuples and dataclasses for tasks of its own."""

    def __init__(self, content: Any) -> None:
        self.content = content


def _opened(sealed: _Sealed) -> Any:
    return sealed.content


def _run(work: Callable, part: _Sealed) -> Any:
    return work(part.content)


def _run_in_scene(work: Callable, scene: Scene, part: _Sealed) -> Any:
    buildings, *rest = part.content
    return work((replace(scene, buildings=buildings), *rest))
