"""The provider, with an algorithm for every job."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..common.messages import tr
from ..library.job import all_jobs
from .algorithm import ICON, Algorithm


class MentekiProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "menteki"

    def name(self) -> str:
        return "Menteki"

    def longName(self) -> str:
        return tr("Menteki: road noise assessment")

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def loadAlgorithms(self) -> None:
        for job in all_jobs().values():
            self.addAlgorithm(Algorithm(job))
