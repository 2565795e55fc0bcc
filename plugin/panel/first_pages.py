"""Steps 1 to 3: data, check and assess."""

from __future__ import annotations

import datetime as dt
from pathlib import Path

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFileDialog, QLineEdit

from ...assessment.propagation.methods import METHOD, METHODS
from ...common.messages import tr
from .choices import INPUTS
from .settings import SettingsDialog
from .state import ASSESSMENT, CHECKS, REVIEW
from .widgets import Page, ProblemList, Source, button, counts_html, form, row, words
from .year import Year

_PATH, _USUAL = (list(METHODS).index(name) for name in ("path", METHOD.default))
_RARE = ("BARRIERS", "RAILWAYS", "CORRECTIONS")  # shown only while they are used
_TALL_TOWN = 0.5  # of the dwellings


class DataPage(Page):
    def __init__(self, year: Year) -> None:
        super().__init__(year)
        labels = {
            "ROADS": tr("Roads"),
            "BUILDINGS": tr("Buildings"),
            "AREA": tr("City boundary"),
            "ZONES": tr("Zoning"),
            "MEASUREMENTS": tr("Measurements"),
            "HOUSEHOLDS": tr("Households"),
            "BARRIERS": tr("Barriers"),
            "RAILWAYS": tr("Railways"),
            "CORRECTIONS": tr("Corrections"),
        }
        self.sources = {key: Source(self.choices, key, str(INPUTS[key].label)) for key in labels}
        self.sources |= {key: Source(self.choices, key) for key in ("HOURLY", "SECTIONS", "EDGES")}
        self.fiscal_year, self.authority, self.code = QComboBox(), QLineEdit(), QLineEdit()
        self.fiscal_year.activated.connect(
            lambda _: self.choices.update({"YEAR": self.fiscal_year.currentData() or None})
        )
        self.texts = {"AUTHORITY": self.authority, "CEN_AREA": self.code}
        for key, line in self.texts.items():
            line.setObjectName(key)
            line.textEdited.connect(lambda text, key=key: self.choices.update({key: text or None}))
        self.code.setPlaceholderText(tr("Such as 13113 for Shibuya"))
        self.census = form(
            (tr("Hourly traffic"), self.sources["HOURLY"]),
            (tr("Section table"), self.sources["SECTIONS"]),
            (tr("Road edges"), self.sources["EDGES"]),
            (tr("Municipal code"), self.code),
        )
        self.rows = form(
            *((label, self.sources[key]) for key, label in labels.items()),
            (tr("Fiscal year"), self.fiscal_year),
            (tr("City's name"), self.authority),
        )
        self.ledger, self.advice = words(), words()
        self.ledger.setTextFormat(Qt.TextFormat.PlainText)
        self.sample = button("sample", tr("Try the sample town"), year.load_sample)
        self.add(
            row(
                button("downloads", tr("Add downloads…"), self._add_downloads),
                button("ledger", tr("Open a ledger…"), self._open_ledger),
            ),
            self.ledger,
            self.census,
            self.rows,
            self.advice,
            self.sample,
        )
        self.body.addStretch()
        self.prepare = button("prepare", tr("Put the traffic on the roads…"), self._prepare, True)
        self.next = button("check", tr("Check the data"), year.check, main=True)
        self.foot.addWidget(button("settings", tr("More settings…"), self._more_settings))
        self.foot.addWidget(self.prepare)
        self.foot.addWidget(self.next)

    def refresh(self) -> None:
        year, choices = self.year, self.choices
        for source in self.sources.values():
            source.refresh()
        for key in _RARE:
            for widget in (self.sources[key], self.rows.layout().labelForField(self.sources[key])):
                widget.setVisible(bool(choices.get(key)))
        for key, line in self.texts.items():
            if line.text() != choices.get(key, ""):
                line.setText(choices.get(key, ""))
        chosen, now = choices.get("YEAR", 0), dt.date.today().year
        self.fiscal_year.clear()
        self.fiscal_year.addItem(tr("The newest in the data"), 0)
        for one in sorted({*range(now - 10, now + 2), chosen} - {0}, reverse=True):
            self.fiscal_year.addItem(str(one), one)
        self.fiscal_year.setCurrentIndex(self.fiscal_year.findData(chosen))
        self.ledger.setVisible(bool(year.years))
        self.ledger.setText(ledger_line(year))
        has_census = bool(choices.get("HOURLY") or choices.get("SECTIONS"))
        self.census.setVisible(has_census)
        self.prepare.setVisible(has_census)
        self.prepare.setEnabled(year.has_inputs and bool(choices.get("HOURLY")))
        self.next.setVisible(not has_census)
        self.next.setEnabled(year.has_inputs)
        self.sample.setVisible(not (choices.get("ROADS") or choices.get("BUILDINGS")))
        self.advice.setText(self._advice())

    def _advice(self) -> str:
        if not self.year.has_inputs:
            return tr(
                "Choose roads and buildings, or drop downloaded files here. If you recorded last "
                "year, open its ledger."
            )
        without = {
            "AREA": tr("Without a boundary, dwellings outside the city are counted too."),
            "ZONES": tr("Without zoning, one area type applies everywhere."),
            "MEASUREMENTS": tr("Without measurements, levels tend to be too loud."),
            "HOUSEHOLDS": tr("Without households, unknown dwellings are guessed."),
        }
        if self.choices.get("HOURLY") or self.choices.get("SECTIONS"):
            return ""
        return "\n".join(text for key, text in without.items() if not self.choices.get(key))

    def _add_downloads(self) -> None:
        home = self.choices.project.absolutePath()
        if paths := QFileDialog.getOpenFileNames(self, tr("Add downloads…"), home)[0]:
            self.year.add_downloads(list(map(Path, paths)))

    def _open_ledger(self) -> None:
        start = self.choices.get("LEDGER") or self.choices.project.absolutePath()
        if path := QFileDialog.getOpenFileName(self, tr("Open a ledger…"), start, "*.gpkg")[0]:
            self.year.open_ledger(Path(path))

    def _prepare(self) -> None:
        if path := self.new_file(tr("Where to keep the prepared roads"), "roads.gpkg"):
            self.year.prepare_roads(path)

    def _more_settings(self) -> None:
        dialog = SettingsDialog(
            self.choices, [*self.sources.keys() - _RARE, *self.texts, "YEAR", "CALIBRATE"], self
        )
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.open()


def ledger_line(year: Year) -> str:
    name, years = Path(year.choices.get("LEDGER", "")).name, ", ".join(map(str, year.years))
    return tr("Ledger {name}: {years}", name=name, years=years)


class CheckPage(Page):
    def __init__(self, year: Year) -> None:
        super().__init__(year)
        self.verdict, self.problems = words(), ProblemList()
        self.add(self.verdict, self.problems)
        self.body.addStretch()
        self.again = button("check_again", tr("Check the data"), year.check)
        self.next = button(
            "to_assess", tr("Next: assess"), lambda: year.reached.emit(ASSESSMENT), True
        )
        self.foot.addWidget(self.again)
        self.foot.addWidget(self.next)

    def refresh(self) -> None:
        year, found = self.year, self.year.checked
        problems = [*found.problems, *year.road_problems] if found else []
        self.problems.list(problems)
        self.problems.setVisible(bool(problems))
        if found is None:
            text = tr("The check finds mistakes in the data before anything is calculated.")
        elif not year.is_current(CHECKS):
            text = tr("The data have changed. Check again.")
        elif found.count("error"):
            text = tr("Mend the errors, then check again. Click a number to see the feature.")
        elif problems:
            text = tr("You can go on. Look over these first; click a number to see the feature.")
        else:
            text = tr("No problems were found.")
        self.verdict.setText(text)
        self.again.setEnabled(year.has_inputs)
        self.next.setEnabled(bool(found and year.is_current(CHECKS) and not found.count("error")))


class AssessPage(Page):
    def __init__(self, year: Year) -> None:
        super().__init__(year)
        self.calibrate = QCheckBox(tr("Calibrate by the measurements"))
        self.calibrate.clicked.connect(lambda on: self.choices.update({"CALIBRATE": on}))
        self.heights = QCheckBox(tr("Calculate in three dimensions (path)"))
        self.heights.clicked.connect(
            lambda on: self.choices.update({"METHOD": _PATH if on else _USUAL})
        )
        self.why_calibrate = words(
            tr("Recommended. Traffic alone gives levels that are usually too loud.")
        )
        self.why_heights, self.counts, self.remark = words(), words(), words()
        self.problems = ProblemList()
        self.add(self.calibrate, self.why_calibrate, self.heights, self.why_heights)
        self.add(self.counts, self.remark, self.problems)
        self.body.addStretch()
        self.run = button("assess", tr("Assess"), year.assess, main=True)
        self.next = button("to_review", tr("Next: review"), lambda: year.reached.emit(REVIEW), True)
        self.foot.addWidget(self.run)
        self.foot.addWidget(self.next)

    def refresh(self) -> None:
        year, choices, found = self.year, self.choices, self.year.assessed
        is_current, uses_path = year.is_current(ASSESSMENT), choices.get("METHOD") == _PATH
        roads = choices.layer("ROADS")
        on_roads = roads is not None and roads.fields().lookupField("meas_d") >= 0
        measured = bool(choices.get("MEASUREMENTS") or on_roads or choices.calibrates)
        tall = year.checked.tall_share if year.checked else 0
        self.calibrate.setChecked(choices.calibrates)
        self.calibrate.setVisible(measured)
        self.why_calibrate.setVisible(measured and not is_current)
        self.heights.setChecked(uses_path)
        self.heights.setVisible(tall >= _TALL_TOWN or uses_path)
        self.why_heights.setVisible(tall >= _TALL_TOWN and not is_current)
        self.why_heights.setText(
            tr(
                "{share:.0f} % of the dwellings are in buildings of four floors or more, which "
                "this method suits. It takes longer. Keep to one method over the years.",
                share=100 * tall,
            )
        )
        shown = found if is_current else None
        self.counts.setText(counts_html(shown.numbers) if shown else "")
        self.problems.list(shown.problems if shown else [])
        self.problems.setVisible(bool(shown and shown.problems))
        remark = tr("The data have changed. Assess again.") if found and not shown else ""
        if shown and any(one < (year.fiscal_year or 0) for one in year.years):
            remark = tr(
                "Here all sections are calculated anew. The record will keep the earlier results "
                "of those that are not due, so its rate may differ."
            )
        self.remark.setText(remark)
        self.remark.setVisible(bool(remark))
        self.run.setVisible(not shown)
        self.run.setEnabled(year.has_inputs)
        self.next.setVisible(bool(shown))
