"""The parts that the panel's pages share."""

from __future__ import annotations

import html
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QTextBrowser,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...common.labels import RESULTS
from ...common.messages import tr
from ...reports.elements import legends
from .choices import Choices, value_of
from .finding import SIGNS, may_be_input
from .outcomes import Place, Problem
from .project_layers import unused
from .year import Year

ALERT, CALM = "#d55e00", "#0072b2"
_FIRST_PLACES = 5  # of a problem, until the user asks for all


def words(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setWordWrap(True)
    return label


def button(name: str, text: str, act: Callable[[], Any], main: bool = False) -> QPushButton:
    made = QPushButton(text)
    made.setObjectName(name)
    made.clicked.connect(lambda _checked: act())
    if main:
        made.setStyleSheet(
            f"QPushButton:enabled {{background: {CALM}; color: white; border-radius: 3px}}"
            "QPushButton {font-weight: bold; padding: 7px}"
        )
    return made


def row(*widgets: QWidget) -> QWidget:
    holder = QWidget()
    layout = QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget)
    return holder


def form(*rows: tuple[str, QWidget]) -> QWidget:
    holder = QWidget()
    layout = QFormLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setVerticalSpacing(4)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for label, widget in rows:
        if isinstance(widget, QCheckBox) and not widget.text():
            widget.setText(label)
            layout.addRow(widget)
        else:
            layout.addRow(label, widget)
    return holder


def narrow_list() -> QComboBox:
    """Long entries must not widen the dock."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    return box


def counts_html(numbers: dict[str, Any], brief: bool = False) -> str:
    if numbers["rate"] is None:
        return tr("No dwellings were found beside the roads.")
    rate = f"<b><big><big>{numbers['rate']:.1f} %</big></big></b> "
    rate += tr("of {dwellings:,.0f} dwellings meet both limits", **numbers)
    if brief:
        return rate
    if numbers.get("rate_low") is not None:
        rate += "<br>" + tr("90 % interval: {rate_low:.1f} to {rate_high:.1f} %", **numbers)
    colours = legends.colours("result")
    rows = (
        f"<tr><td><font color='{colours[name]}'>■</font> {label}</td>"
        f"<td align=right>&nbsp;&nbsp;{numbers[name]:,.0f}</td></tr>"
        for name, label in RESULTS.items()
    )
    return f"{rate}<table>{''.join(rows)}</table>"


class Page(QWidget):
    """A step. Its body scrolls on a low screen, and its main button stays in view."""

    def __init__(self, year: Year) -> None:
        super().__init__()
        self.year, self.choices = year, year.choices
        scroll, content = QScrollArea(), QWidget()
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(content)
        self.body, self.foot = QVBoxLayout(content), QVBoxLayout(self)
        self.body.setContentsMargins(0, 0, 0, 0)
        self.foot.setContentsMargins(2, 8, 2, 2)
        self.foot.addWidget(scroll)

    def add(self, *widgets: QWidget) -> None:
        for widget in widgets:
            self.body.addWidget(widget, isinstance(widget, QTextBrowser))

    def new_file(self, title: str, name: str) -> Path | None:
        """Asks for a GeoPackage that does not exist yet: the panel replaces no file."""
        start = unused(Path(self.choices.project.absolutePath() or Path.home(), name))
        quiet = QFileDialog.Option.DontConfirmOverwrite
        chosen = QFileDialog.getSaveFileName(self, title, str(start), "*.gpkg", options=quiet)[0]
        if not chosen:
            return None
        if (path := Path(chosen.removesuffix(".gpkg") + ".gpkg")).exists():
            self.year.said.emit(tr("{path} exists already. Choose a new name.", path=path), True)
            return None
        return path

    def refresh(self) -> None:
        """Shows the state of the year."""


class Source(QWidget):
    """An input: a layer of the project, or a file as it was downloaded."""

    def __init__(self, choices: Choices, key: str, hint: str = "", empty: str = "") -> None:
        super().__init__()
        self.choices, self.key, self.empty = choices, key, empty or tr("(none)")
        self.box, browse = narrow_list(), QToolButton()
        self.box.setObjectName(key)
        self.box.activated.connect(lambda _: choices.update({key: self.box.currentData()}))
        browse.setText("…")
        browse.setToolTip(tr("Choose a file"))
        browse.clicked.connect(self._browse)
        self.setToolTip(hint)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.box, 1)
        layout.addWidget(browse)

    def refresh(self) -> None:
        value, signs = self.choices.get(self.key, ""), SIGNS.get(self.key)
        self.box.clear()
        self.box.addItem(self.empty, "")
        for layer in filter(may_be_input, self.choices.project.mapLayers().values()):
            if value_of(layer) == value or (signs and layer.geometryType() in signs.shapes):
                self.box.addItem(layer.name(), value_of(layer))
        if self.box.findData(value) < 0:
            broken = self.choices.layer(self.key)
            self.box.addItem(Path(value).name if broken is None else broken.name(), value)
        self.box.setCurrentIndex(self.box.findData(value))

    def _browse(self) -> None:
        home = self.choices.project.absolutePath()
        if path := QFileDialog.getOpenFileName(self, tr("Choose a file"), home)[0]:
            self.choices.update({self.key: path})


class ProblemList(QTextBrowser):
    """Each problem with links to its features."""

    chosen = pyqtSignal(object)  # a `Place`

    def __init__(self) -> None:
        super().__init__()
        self.problems: list[Problem] = []
        self._unfolded: set[int] = set()
        self.setOpenLinks(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.anchorClicked.connect(self._follow)

    def list(self, problems: Any) -> None:
        if problems != self.problems:
            self.problems, self._unfolded = problems, set()
            self._write()

    def _write(self) -> None:
        kinds = {
            "error": (tr("Error"), ALERT),
            "warning": (tr("To check"), "#9a6a00"),
            "repaired": (tr("Repaired"), "gray"),
        }
        parts = []
        for number, problem in enumerate(self.problems):
            kind, colour = kinds[problem.severity]
            places = problem.places[: None if number in self._unfolded else _FIRST_PLACES]
            links = [_link(f"{number}/{n}", place) for n, place in enumerate(places)]
            if len(places) < len(problem.places):
                links.append(f"<a href='{number}'>{tr('more…')}</a>")
            text = html.escape(problem.text) + "<br>" * bool(links) + " &nbsp; ".join(links)
            parts.append(f"<p><b><font color='{colour}'>{kind}</font></b> &nbsp;{text}</p>")
        self.setHtml("".join(parts))

    def _follow(self, address: QUrl) -> None:
        number, _, place = address.toString().partition("/")
        if place:
            self.chosen.emit(self.problems[int(number)].places[int(place)])
        else:
            position = self.verticalScrollBar().value()
            self._unfolded.add(int(number))
            self._write()
            self.verticalScrollBar().setValue(position)


def _link(address: str, place: Place) -> str:
    label = html.escape(place.label)
    return f"<a href='{address}'>{label}</a>" if place.wkb else label
