"""A background run, as the dialog starts it, touches project layers on the main thread only."""

import threading

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer
from running import Log, read, saved
from towns import house, layer, road

from menteki.library.job import Job

pytestmark = pytest.mark.usefixtures("qgis")


def test_layers_are_asked_on_the_main_thread_and_the_work_is_done_on_another(tmp_path, monkeypatch):
    asking, working = set(), set()

    class Watched(QgsVectorLayer):
        def __getattribute__(self, name):
            asking.add(threading.current_thread())
            return super().__getattribute__(name)

    files = saved(tmp_path, ROADS=layer(road([(-99, 0), (99, 0)])), BUILDINGS=layer(house(0, 9)))
    project, context, log, call = QgsProject.instance(), QgsProcessingContext(), Log(), Job.call
    given = {name: project.addMapLayer(Watched(str(path))).id() for name, path in files.items()}
    given["RECEIVERS"] = str(tmp_path / "out.gpkg")
    context.setProject(project)
    monkeypatch.setattr(Job, "call", lambda *a: working.add(threading.current_thread()) or call(*a))

    algorithm = QgsApplication.processingRegistry().algorithmById("menteki:assess")
    task, loop = QgsProcessingAlgRunnerTask(algorithm, given, context, log), QEventLoop()
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(120_000, loop.quit)
    loop.exec()
    project.clear()

    assert len(read(tmp_path / "out.gpkg")) == 1
    assert asking == {threading.main_thread()}
    assert len(working - asking) == 1
