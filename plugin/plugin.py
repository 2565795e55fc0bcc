"""Registers the Processing provider, the expression functions and the menu."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from ..common.messages import set_language
from ..processing.compat import interface_locale
from ..processing.provider import MentekiProvider
from . import expressions

if TYPE_CHECKING:
    from .menu import Menu


class MentekiPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: MentekiProvider | None = None
        self.menu: Menu | None = None
        set_language(interface_locale())

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = MentekiProvider()
            self.provider.register()
            expressions.register()

    def initGui(self) -> None:
        self.initProcessing()
        if self.iface is not None:
            from .menu import Menu

            self.menu = Menu(self.iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            expressions.unregister()
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
