"""Steps 4 and 5: review, and record and report."""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QLineEdit,
    QMessageBox,
    QSpinBox,
    QTextBrowser,
)

from ...common.messages import tr
from ...processing.styling.corrections import NAMES
from .first_pages import ledger_line
from .outcomes import Building, Place
from .state import ASSESSMENT, RECORD
from .widgets import ALERT, CALM, Page, Source, button, counts_html, form, narrow_list, row, words
from .year import DEFAULT_BUDGET, Year

_MILLION = 1_000_000


class ReviewPage(Page):
    def __init__(self, year: Year, pick: Callable[[], None], zoom: Callable[[Place], None]) -> None:
        super().__init__(year)
        self._building: Building | None = None
        self._listed: list[Place] = []
        self._correcting = False
        self._at_first: dict[str, Any] = {}  # the form's entries when it was opened
        self.counts, self.hint, self.explanation = words(), words(), QTextBrowser()
        self.pick = button("pick", tr("Pick a building on the map"), pick)
        self.sheet = button("sheet", tr("Sheet to print"), year.open_explanation)
        self.tools = row(
            button("correct", tr("Correct…"), lambda: self._show_form(True)),
            self.sheet,
            button("facades", tr("Facade study"), year.study_facades),
        )
        self.form = self._form()
        self.corrections = narrow_list()
        self.corrections.activated.connect(
            lambda _: zoom(self._listed[self.corrections.currentData()])
        )
        undo = button("undo", tr("Undo"), lambda: year.undo(self.corrections.currentData()))
        self.undoing = row(words(tr("Corrections")), self.corrections, undo)
        self.undoing.layout().setStretch(1, 1)
        self.add(self.counts, self.hint, self.pick, self.explanation, self.form, self.tools)
        self.body.addStretch()
        self.next = button(
            "to_record", tr("Next: record and report"), lambda: year.reached.emit(RECORD), True
        )
        self.foot.addWidget(self.undoing)
        self.foot.addWidget(self.next)

    def _form(self) -> Any:
        self.use, self.area_type, self.note = QComboBox(), QComboBox(), QLineEdit()
        uses = {
            "": tr("Unchanged"),
            "住宅": tr("A house"),
            "共同住宅": tr("Apartments"),
            "非住居": tr("Nobody lives here"),
        }
        for value, label in uses.items():
            self.use.addItem(label, value)
        self.area_type.addItems(["AA", "A", "B", "C"])
        self.numbers = {"dwellings": QSpinBox(), "floors": QSpinBox(), "height": QDoubleSpinBox()}
        self.numbers["height"].setDecimals(1)
        for (name, box), limits in zip(self.numbers.items(), ((0, 10_000), (1, 200), (1, 1000))):
            box.setObjectName(name)
            box.setRange(*limits)
        self.gone = QCheckBox(str(NAMES["remove"]))
        self.note.setObjectName("note")
        made = form(
            (str(NAMES["use"]), self.use),
            *((str(NAMES[name]), box) for name, box in self.numbers.items()),
            (str(NAMES["area_type"]), self.area_type),
            ("", self.gone),
            (str(NAMES["note"]), self.note),
        )
        back = button("back", tr("Back"), lambda: self._show_form(False))
        made.layout().addRow(row(back, button("apply", tr("Apply"), self._apply, main=True)))
        return made

    def _entries(self) -> dict[str, Any]:
        entries = {name: box.value() for name, box in self.numbers.items()}
        entries |= {"use": self.use.currentData(), "area_type": self.area_type.currentText()}
        return entries | {"remove": self.gone.isChecked()}

    def _show_form(self, shown: bool) -> None:
        self._correcting = shown
        self.year.said.emit("", False)
        if shown and self._building:
            values = self._building.values
            for name, box in self.numbers.items():
                box.setValue(values[name] if name == "height" else int(values[name]))
            self.area_type.setCurrentIndex(self.area_type.findText(str(values["area_type"])))
            self.use.setCurrentIndex(0)
            self.gone.setChecked(False)
            self.note.clear()
            self._at_first = self._entries()
        self.refresh()

    def _apply(self) -> None:
        """Only what was changed is stated, so that the rest goes on following the data."""
        stated = {name: v for name, v in self._entries().items() if v != self._at_first[name]}
        if stated:
            self.year.correct(stated | {"note": self.note.text() or None})
        else:
            self.year.said.emit(tr("Change a value first."), False)

    def refresh(self) -> None:
        year = self.year
        found = year.assessed if year.is_current(ASSESSMENT) else None
        building = year.building if found else None
        if building is not self._building:
            self._building, self._correcting = building, False
            self.explanation.setHtml(_for_the_dock(building) if building else "")
        self.counts.setText(counts_html(found.numbers, brief=True) if found else "")
        self.counts.setVisible(bool(found))
        if not found:
            hint = tr("Assess first, in step 3.")
        elif building:
            hint = tr("What is true of building {name}?", name=html.escape(building.place.label))
        else:
            hint = tr("Click a building on the map to see its result, and to correct it.")
        self.hint.setText(hint)
        self.hint.setVisible(not building or self._correcting)
        self.pick.setEnabled(bool(found))
        self.form.setVisible(self._correcting)
        for widget in (self.explanation, self.tools):
            widget.setVisible(bool(building) and not self._correcting)
        self.sheet.setEnabled(bool(building and building.page))
        self.corrections.clear()
        self._listed = found.corrections if found else []
        for number, one in reversed(list(enumerate(self._listed))):
            self.corrections.addItem(one.label, number)
        self.undoing.setVisible(bool(self.corrections.count()) and not self._correcting)
        self.next.setVisible(not self._correcting)
        self.next.setEnabled(bool(found))


def _for_the_dock(building: Building) -> str:
    """The sheet's words and tables. Qt's own viewer cannot draw its figures."""
    if building.page is None:
        return html.escape(building.remark)
    page = building.page.partition("<article>")[2]
    page = re.sub(r"<(header|figure|footer|i)\b.*?</\1>", "", page, flags=re.S)
    colour = ALERT if "verdict split over" in page else CALM
    page = page.replace("<strong>", f"<b style='color:{colour}; font-size:large'>", 1)
    page = page.replace("</strong>", "</b><br>", 1).replace('class="number"', "align=right")
    page = re.sub("<table[^>]*>", "<table width=100% cellspacing=0 cellpadding=2>", page)
    return (
        page.replace("h2>", "h4>")
        .replace("</th><th>", "</th><th align=right>")
        .replace("<th>", "<th align=left>")
    )


class RecordPage(Page):
    def __init__(self, year: Year, lay_out: Callable[[], None]) -> None:
        super().__init__(year)
        self.state, self.counts = words(), words()
        self.record = button("record", "", self._record, main=True)
        self.documents = [
            button("report", tr("Report"), lambda: year.open_document("report")),
            button("workbook", tr("Workbook"), lambda: year.open_document("workbook")),
            button("checks", tr("List of checks"), lambda: year.open_document("checks")),
        ]
        self.map = button("layout", tr("Map to print"), lay_out)
        self.history = button("history", tr("Change over the years"), year.open_history)
        self.folder = button(
            "folder", tr("Open the folder"), lambda: year.written.emit(str(year.record_folder))
        )
        self.measures = Source(self.choices, "MEASURES", empty=tr("Example costs"))
        self.budget = QDoubleSpinBox()
        self.budget.setRange(0, 1e6)
        self.budget.setDecimals(1)
        self.budget.setSuffix(" " + tr("million yen"))
        self.budget.setKeyboardTracking(False)
        self.budget.valueChanged.connect(self._set_budget)
        self.plan = button("plan", tr("Plan measures"), year.plan)
        self.add(
            self.counts,
            self.state,
            self.record,
            words(f"<b>{tr('Documents')}</b>"),
            row(*self.documents[:2]),
            row(self.map, self.documents[2]),
            row(self.history, self.folder),
            words(f"<b>{tr('Measures')}</b>"),
            form((tr("Unit costs"), self.measures), (tr("Budget"), self.budget)),
            self.plan,
        )
        self.body.addStretch()
        self.next = button("next_year", tr("Begin the next year"), self._begin_next_year)
        self.foot.addWidget(self.next)

    def _set_budget(self, millions: float) -> None:
        self.choices.update({"BUDGET": round(millions * _MILLION)})

    def _begin_next_year(self) -> None:
        self.year.open_ledger(Path(self.choices.get("LEDGER")))

    def _record(self) -> None:
        year, buttons = self.year, QMessageBox.StandardButton
        if not self.choices.get("LEDGER"):
            if path := self.new_file(tr("Where to keep the new ledger"), "ledger.gpkg"):
                year.record(path)
            return
        question = tr(
            "{year} is already recorded. Replace it? The ledger keeps the old record too.",
            year=year.fiscal_year,
        )
        is_new = year.fiscal_year not in year.years
        if is_new or QMessageBox.question(self, "Menteki", question) == buttons.Yes:
            year.record()

    def refresh(self) -> None:
        year, fiscal = self.year, self.year.fiscal_year
        found = year.assessed if year.is_current(ASSESSMENT) else None
        recorded, folder = year.is_current(RECORD), year.record_folder
        numbers = year.recorded if recorded else found and found.numbers
        self.counts.setText(counts_html(numbers, brief=True) if numbers else "")
        self.counts.setVisible(bool(numbers))
        if recorded:
            state = tr("{year} is recorded. The documents are those of the record.", year=fiscal)
            if count := len(year.recorded["warnings"]):
                state += " " + tr("Warnings in the list of checks: {count}.", count=count)
        elif folder:
            state = tr("The documents are those of the last record.")
        elif not found:
            state = tr("Assess first, in step 3.")
        elif fiscal is None:
            state = tr("To record, choose the fiscal year in step 1.")
        else:
            state = tr("Not recorded yet. Until then, the documents show the assessment of step 3.")
        self.state.setText(state + f"\n{ledger_line(year)}" * bool(year.years))
        self.record.setText(tr("Record {year} in the ledger", year=fiscal or "…"))
        self.record.setVisible(not recorded)
        self.record.setEnabled(bool(found and fiscal))
        for widget in self.documents:
            widget.setEnabled(bool(found or folder))
        self.map.setEnabled(bool(found or folder))
        self.folder.setEnabled(bool(folder))
        self.history.setEnabled(bool(year.years))
        self.next.setVisible(bool(folder))
        self.plan.setEnabled(year.has_inputs)
        self.measures.refresh()
        self.budget.blockSignals(True)
        self.budget.setValue(self.choices.get("BUDGET", DEFAULT_BUDGET) / _MILLION)
        self.budget.blockSignals(False)
