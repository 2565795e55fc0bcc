"""The provider. Every module in `algorithms` is found by itself."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..common.messages import tr
from ..library.calculator import all_calculators
from . import algorithms
from .algorithm import ICON, Algorithm
from .calculator import algorithm_for


def algorithm_classes() -> list[type[Algorithm]]:
    modules = [
        importlib.import_module(f"{algorithms.__name__}.{module.name}")
        for module in pkgutil.iter_modules(algorithms.__path__)
    ]
    return [
        member
        for module in modules
        for member in vars(module).values()
        if isinstance(member, type)
        and issubclass(member, Algorithm)
        and member.__module__ == module.__name__
    ] + [algorithm_for(calculator) for calculator in all_calculators().values()]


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
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
