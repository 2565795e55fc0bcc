"""Runs one piece of work at a time off the main thread, with progress and cancel."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMessageLog,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...common.errors import Cancelled, InputError
from ...common.messages import tr
from ...common.runner import Runner
from ...processing.dependencies import require_packages
from ...processing.request import Request


class Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    @property
    def runner(self) -> Runner:
        return Runner(lambda done: self.setProgress(100 * done), self.isCanceled)


class Call:
    """An algorithm with its inputs as they are now. Made on the main thread, used on the other."""

    def __init__(self, job: str, parameters: dict[str, Any], project: QgsProject) -> None:
        self.algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"menteki:{job}")
        self.context = QgsProcessingContext()
        self.context.setProject(project)
        self.request = Request(self.algorithm, parameters, self.context)

    def run(self, feedback: Feedback) -> dict[str, Any]:
        """Its outputs must be files."""
        from ...processing.run import Run

        return Run(self.algorithm, self.request, self.context, feedback).carry_out()

    def arguments(self, feedback: Feedback) -> dict[str, Any]:
        """For the job's function in the library."""
        from ...processing.reading.arguments import Arguments

        return Arguments(self.request, feedback).read(feedback.runner.stage(0, 0.1))


class Background(QObject):
    changed = pyqtSignal()  # work began or ended
    progressed = pyqtSignal(int)
    failed = pyqtSignal(str)
    cancelled = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.label = ""
        self.feedback = Feedback()
        self._thread = ThreadPoolExecutor(1)
        # The work is held too, so that its QGIS objects are deleted on the main thread.
        self._running: tuple[Future, Callable, Callable | None] | None = None
        self._timer = QTimer(self)
        self._timer.setInterval(30)
        self._timer.timeout.connect(self._look)

    @property
    def busy(self) -> bool:
        return self._running is not None

    def start(self, label: str, work: Callable[[Feedback], Any], done: Callable) -> None:
        """`done` gets what `work` returns, on the main thread."""
        if self.busy:
            return

        def checked(feedback: Feedback) -> Any:
            require_packages()
            return work(feedback)

        self.label, self.feedback = label, Feedback()
        self._running = self._thread.submit(checked, self.feedback), work, done
        self._timer.start()
        self.changed.emit()

    def cancel(self) -> None:
        if self.busy:
            self.feedback.cancel()

    def abandon(self) -> None:
        """Cancels, and lets nothing follow even if the work gets done."""
        if self._running:
            self.cancel()
            self._running = *self._running[:2], None

    def close(self) -> None:
        """Waits for the work to heed the cancel: it must not outlive the plugin's modules."""
        self.abandon()
        self._timer.stop()
        self._thread.shutdown()
        self._running = None

    def _look(self) -> None:
        if self._running is None:
            return
        future, _work, done = self._running
        if not future.done():
            self.progressed.emit(int(self.feedback.progress()))
            return
        self._timer.stop()
        self._running = None
        try:
            if done is not None:
                done(future.result())
        except Cancelled:
            self.cancelled.emit()
        except (InputError, OSError) as error:
            self.failed.emit(str(error))
        except Exception as error:
            QgsMessageLog.logMessage(traceback.format_exc(), "Menteki")
            self.failed.emit(
                tr("Menteki failed: {error!r}. The log messages have the details.", error=error)
            )
        self.changed.emit()
