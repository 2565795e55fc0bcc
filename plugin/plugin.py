"""Registers the Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..common.messages import set_language
from ..processing.compat import interface_locale
from ..processing.provider import MentekiProvider


class MentekiPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: MentekiProvider | None = None
        set_language(interface_locale())

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = MentekiProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
