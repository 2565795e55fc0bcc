"""The provider, with an algorithm for every job, and the model that chains three of them."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..common.messages import tr
from ..library.job import all_jobs
from .algorithm import ICON, Algorithm
from .model import FromDownloads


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

    def register(self) -> None:
        QgsApplication.processingRegistry().addProvider(self)
        self.refreshAlgorithms()

    def loadAlgorithms(self) -> None:
        for job in all_jobs().values():
            self.addAlgorithm(Algorithm(job))
        # A model finds its steps in the registry, which lists a provider only once it has loaded.
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            self.addAlgorithm(FromDownloads())
