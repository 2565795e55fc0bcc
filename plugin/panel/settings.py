"""Every input, option and column of the assessment that the pages do not show."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QLineEdit,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...common.messages import tr
from ...common.options import Option
from ...library.job import field_label
from .choices import INPUTS, OPTIONS, Choices
from .widgets import Source, form, narrow_list


class SettingsDialog(QDialog):
    """A change holds at once, as on the pages."""

    def __init__(self, choices: Choices, shown: Collection[str], parent: QWidget) -> None:
        super().__init__(parent)
        self.choices = choices
        self.setWindowTitle(tr("More settings"))
        self.sources = [Source(choices, key) for key in INPUTS if key not in shown]
        options = {key: one for key, one in OPTIONS.items() if key not in shown}
        pages = {
            tr("Settings"): [(str(one.label), self._option(k, one)) for k, one in options.items()],
            tr("More data"): [(str(INPUTS[one.key].label), one) for one in self.sources],
            tr("Columns"): [
                (field_label(one, name), self._column(f"{name.upper()}_FIELD", key))
                for key, one in INPUTS.items()
                for name in one.fields
                if choices.get(key)
            ],
        }
        tabs, close = QTabWidget(), QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        for title, rows in pages.items():
            scroll, content = QScrollArea(), form(*rows)
            content.layout().setContentsMargins(9, 9, 9, 9)
            scroll.setWidgetResizable(True)
            scroll.setWidget(content)
            tabs.addTab(scroll, title)
        close.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(tabs)
        layout.addWidget(close)
        self.resize(720, 540)
        choices.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        for source in self.sources:
            source.refresh()

    def _option(self, key: str, one: Option) -> QWidget:
        value = self.choices.get(key, one.default)
        widget: Any
        if one.column_of:
            return self._column(key, one.column_of.upper())
        if one.choices:
            widget = narrow_list()
            widget.addItems(list(map(str, one.choices.values())))
            widget.setCurrentIndex(self.choices.get(key, list(one.choices).index(one.default)))
            signal = widget.currentIndexChanged
        elif isinstance(one.default, bool):
            widget = QCheckBox()
            widget.setChecked(value)
            signal = widget.toggled
        elif isinstance(one.default, str):
            widget = QLineEdit(value)
            signal = widget.textEdited
        else:
            widget = QDoubleSpinBox()
            widget.setRange(one.least or 0, one.most or 1e9)
            widget.setValue(value or 0)
            signal = widget.valueChanged
        widget.setObjectName(key)
        signal.connect(lambda new: self.choices.update({key: new}))
        return widget

    def _column(self, key: str, source: str) -> QWidget:
        box, layer = narrow_list(), self.choices.layer(source)
        box.setEditable(True)
        box.addItems(["", *([] if layer is None else layer.fields().names())])
        box.setEditText(self.choices.get(key, ""))
        box.lineEdit().setPlaceholderText(tr("Found by its name"))
        box.editTextChanged.connect(lambda text: self.choices.update({key: text or None}))
        return box
