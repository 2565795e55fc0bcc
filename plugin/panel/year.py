"""The year's work behind the panel's buttons: what each starts, and what follows."""

from __future__ import annotations

import functools
import importlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer

from ...common.errors import InputError
from ...common.messages import tr
from ...common.resources import RESOURCES
from ...library.facades.jobs import FACADES
from ...library.job import Job, all_jobs
from ...library.ledger.jobs import HISTORY, RECORD_YEAR
from ...library.mapping.jobs import ASSESS
from ...library.planning.jobs import PLAN
from ...library.preparation.jobs import CHECK, SAMPLE
from . import project_layers as layers
from .background import Feedback
from .choices import INPUTS, value_of
from .finding import sorted_downloads
from .outcomes import Assessed, Building, Checked, Problem
from .state import ASSESSMENT, CHECKS, DATA, RECORD, State

DEFAULT_BUDGET = 50_000_000  # yen
_OWN_CORRECTIONS = "menteki/corrections"  # marks the only input layer that the panel writes to
_DOCUMENTS = {"report": "report.html", "workbook": "tables.xlsx", "checks": "checks.html"}
_SAMPLE = ("measures", "households", "zones", "buildings", "roads", "measurements")  # bottom up


def _calculations() -> Any:
    return importlib.import_module(".calculations", __package__)


def _review() -> Any:
    return importlib.import_module(".review", __package__)


def _step(action: Callable[..., None]) -> Callable[..., None]:
    """One at a time, and what the user can put right is said in the panel."""

    @functools.wraps(action)
    def guarded(year: Year, *arguments: Any) -> None:
        if not year.background.busy:
            year.said.emit("", False)
            try:
                action(year, *arguments)
            except (InputError, OSError) as error:
                year.said.emit(str(error), True)

    return guarded


class Year(State):
    # Data

    @_step
    def load_sample(self) -> None:
        folder = self._scratch()
        files = {name.upper(): str(folder / f"{name}.gpkg") for name in _SAMPLE}
        labels = {one.name.upper(): str(one.label) for one in SAMPLE.outputs}

        def done(_: dict) -> None:
            named = {key: (path, labels[key]) for key, path in files.items()}
            self._take_layers(named, dict.fromkeys(INPUTS, ""))

        self._run(tr("Making the sample town…"), SAMPLE, files, done)

    @_step
    def add_downloads(self, paths: list[Path]) -> None:
        found, left = sorted_downloads(paths)
        self.choices.update(found)
        if left:
            text = tr(
                "Not taken: {files}. Each row takes one file; choose it with the button beside "
                "the row.",
                files=", ".join(left),
            )
            self.said.emit(text, True)

    @_step
    def prepare_roads(self, target: Path) -> None:
        """Gives the roads the census's traffic, then widths and sections, in a new file."""
        census, prepare = (all_jobs()[key] for key in ("importcensus", "prepareroads"))
        with_traffic, warnings = str(self._scratch() / "traffic.gpkg"), []

        def second(_: dict) -> None:
            warnings.extend(self.background.feedback.warnings)
            given = self.choices.parameters(prepare) | {"ROADS": with_traffic}
            self._run(tr("Preparing the roads…"), prepare, given | {"OUTPUT": str(target)}, done)

        def done(_: dict) -> None:
            warnings.extend(self.background.feedback.warnings)
            self.road_problems = [Problem("warning", text, []) for text in warnings]
            roads = layers.add(self.project, layers.opened(target, tr("Prepared roads")))
            self.choices.update({"ROADS": value_of(roads), "HOURLY": None, "SECTIONS": None})
            self.loaded.emit(roads)
            self.check()

        given = self.choices.parameters(census) | {"OUTPUT": with_traffic}
        self._run(tr("Importing the traffic census…"), census, given, second)

    @_step
    def open_ledger(self, path: Path) -> None:
        def done(made: tuple[dict[str, Any], dict[str, Path]]) -> None:
            values, files = made
            for key in INPUTS:
                layers.set_visible(self.project, self.choices.layer(key), False)
            for layer in layers.result_layers(self.project):
                layers.set_visible(self.project, layer, False)
            order = sorted(files, key=lambda key: (key == "ROADS", key == "BUILDINGS"))
            named = {key: (files[key], f"{INPUTS[key].label} {values['YEAR']}") for key in order}
            kept = {key: self.choices.get(key) for key in ("MEASURES", "BUDGET")}
            self._take_layers(named, values | kept)
            text = tr(
                "The layers and settings of {last} were copied for {year}. Add this year's "
                "measurements, and set 'year' to {year} on the roads that are due.",
                last=values["years"][-1],
                year=values["YEAR"],
            )
            if "HOUSEHOLDS" not in files:  # with them, all buildings are read and recorded
                text += " " + tr("Far buildings were not kept: for new roads, choose them anew.")
            self.said.emit(text, False)

        self.commands.append(f"# Python: menteki.recorded_year({str(path)!r}).arguments()")
        self.background.start(
            tr("Reading the ledger…"), lambda f: _calculations().next_year(path, f.runner), done
        )

    def _take_layers(self, files: dict[str, tuple[Any, str]], values: dict[str, Any]) -> None:
        added = {key: layers.add(self.project, layers.opened(*one)) for key, one in files.items()}
        self.checked = self.assessed = self.building = None
        self.road_problems = []
        self.choices.update(values | {key: value_of(one) for key, one in added.items()}, anew=True)
        self.loaded.emit(added["BUILDINGS"])
        self.reached.emit(DATA)

    # Check and assess

    @_step
    def check(self, then_assess: bool = False) -> None:
        call, edition = self._call(CHECK, self.choices.parameters(CHECK)), self.choices.edition

        def done(found: Checked) -> None:
            self.checked, self._editions[CHECKS] = found, edition
            if then_assess and not found.count("error"):
                self.assess()
            else:
                self.reached.emit(CHECKS)

        self.background.start(
            tr("Checking the data…"),
            lambda feedback: _calculations().checked(call.arguments(feedback), feedback.runner),
            done,
        )

    @_step
    def assess(self) -> None:
        if not (self.checked and self.is_current(CHECKS)):
            return self.check(True)
        ledger, edition = self._ledger(), self.choices.edition
        call = self._call(ASSESS, self.choices.parameters(ASSESS))

        def done(found: Assessed) -> None:
            self.building = None
            self._show(found, edition)
            self.reached.emit(ASSESSMENT)

        self.background.start(
            tr("Assessing…"),
            lambda f: _calculations().assessed(call.arguments(f), ledger, f.runner),
            done,
        )

    def _show(self, found: Assessed, edition: int) -> None:
        self.assessed, self._editions[ASSESSMENT] = found, edition
        self._editions.pop(RECORD, None)
        for layer in layers.result_layers(self.project):
            layers.set_visible(self.project, layer, False)
        shown = layers.result_layers(self.project, "assessed")
        if shown and shown[0].crs() == found.buildings.crs:
            layers.refill(shown[0], found.buildings)
            layers.set_visible(self.project, shown[0], True)
        else:
            layer = layers.in_memory(found.buildings, tr("Assessed buildings"))
            layers.show_result(self.project, layer, "assessed")

    # Review

    @_step
    def pick(self, wkb: bytes) -> None:
        """The building at a point in degrees."""
        found = self.assessed

        def done(building: Building | None) -> None:
            self.building = building
            if building is None:
                self.said.emit(tr("There is no building near the roads here."), False)
            else:
                self._log("explain", {"BLDG_ID": building.place.label})

        if found and self.is_current(ASSESSMENT):
            self.background.start(
                tr("Explaining…"), lambda _: _review().building_at(found, wkb), done
            )

    @_step
    def correct(self, stated: dict[str, Any]) -> None:
        found, building = self.assessed, self.building
        self._recalculate(lambda: _review().with_one_more(found, building, stated))

    @_step
    def undo(self, number: int) -> None:
        found = self.assessed
        self._recalculate(lambda: _review().without(found, number))

    def _recalculate(self, corrections: Callable[[], Any]) -> None:
        before, building, edition = self.assessed, self.building, self.choices.edition
        if before is None or not self.is_current(ASSESSMENT):
            return
        own = self.choices.layer("CORRECTIONS")
        if own is not None and not own.customProperty(_OWN_CORRECTIONS):
            own = None
        if own is not None and (own.isEditable() or own.subsetString()):
            raise InputError(
                tr("Stop editing {layer}, and clear its filter, first.", layer=own.name())
            )
        ledger, home = self.choices.get("LEDGER"), self.project.absolutePath()
        folder = home or (ledger and Path(ledger).parent)

        def work(feedback: Feedback) -> tuple:
            review, frame = _review(), corrections()
            found = review.corrected(before, frame, feedback.runner)
            again = building and review.building_at(found, _centre(building))
            same = again if again and again.place == building.place else None  # type: ignore[union-attr]
            return found, same, frame

        def done(made: tuple) -> None:
            if edition != self.choices.edition:
                raise InputError(tr("The data have changed. Assess again."))
            found, self.building, frame = made
            self._store_corrections(frame, own, folder)
            self._editions[CHECKS] = self.choices.edition
            self._show(found, self.choices.edition)
            self._log("assess", {})
            self.said.emit(_change(before.numbers, found.numbers), False)

        self.background.start(tr("Calculating the change…"), work, done)

    def _store_corrections(self, frame: Any, own: QgsVectorLayer | None, folder: Any) -> None:
        """A layer that the user brought stays as it is: the panel goes on in a copy."""
        content = _calculations().points_layer(frame)
        if own is not None:
            return layers.refill(own, content)
        if folder:
            path = layers.unused(Path(folder, "corrections.gpkg"))
            own = layers.opened(_calculations().write_frame(frame, path), tr("Corrections"))
        else:  # QGIS warns before it closes a project with such a layer
            own = layers.in_memory(content, tr("Corrections"))
        own.setCustomProperty(_OWN_CORRECTIONS, True)
        layers.set_visible(self.project, self.choices.layer("CORRECTIONS"), False)
        self.choices.update({"CORRECTIONS": value_of(layers.add(self.project, own))})

    @_step
    def open_explanation(self) -> None:
        if self.building and self.building.page:
            (path := self._scratch() / "explanation.html").write_text(self.building.page, "utf-8")
            self.written.emit(str(path))

    @_step
    def study_facades(self) -> None:
        if self.building is None:
            return
        # IDs may repeat, so the building is named by its outline.
        area = layers.outline_file(self.building.place, self._scratch() / "building.geojson")
        given = self.choices.parameters(FACADES) | {"AREA": str(area)}
        for key in ("METHOD", "REFLECTIONS"):  # the study has its own, finer defaults
            given.pop(key, None)
        self._study(tr("Studying the facades…"), FACADES, given)

    # Record and report

    @_step
    def record(self, new_ledger: Path | None = None) -> None:
        """A year that is in the ledger is replaced."""
        ledger, year = Path(new_ledger or self._ledger() or ""), self.fiscal_year
        folder = layers.unused(ledger.with_name(f"{ledger.stem}_{year}"))
        files = {**_DOCUMENTS, "assessed": "assessed.gpkg", "receivers": "receivers.gpkg"}
        given = self.choices.parameters(RECORD_YEAR) | {"LEDGER": str(ledger), "YEAR": year}
        given |= {"REPLACE": year in self.years}
        given |= {name.upper(): str(folder / file) for name, file in files.items()}
        call, edition = self._call(RECORD_YEAR, given), self.choices.edition

        def work(feedback: Feedback) -> tuple[dict, list[int]]:
            folder.mkdir()
            try:
                return call.run(feedback), _calculations().ledger_years(ledger)
            finally:
                if not any(folder.iterdir()):
                    folder.rmdir()

        def done(made: tuple[dict, list[int]]) -> None:
            results, years = made
            self.recorded = {key.lower(): value for key, value in results.items()}
            self.recorded["warnings"] = self.background.feedback.warnings
            self._editions[RECORD] = edition
            self.choices.update({"LEDGER": str(ledger), "years": years, "documents": str(folder)})
            for layer in layers.result_layers(self.project):
                layers.set_visible(self.project, layer, False)
            layer = layers.opened(results["ASSESSED"], tr("Record of {year}", year=year))
            layers.show_result(self.project, layer, f"record {year}")

        self.background.start(tr("Recording the year…"), work, done)

    @_step
    def open_document(self, name: str) -> None:
        """The record's, or else that of the assessment."""
        found, file = self.assessed, _DOCUMENTS[name]
        if folder := self.record_folder:
            if not (folder / file).exists():
                raise InputError(tr("{path} has been moved or deleted.", path=folder / file))
            self.written.emit(str(folder / file))
        elif found:
            path = self._scratch() / file
            self._log("assess", {name.upper(): str(path)})
            self.background.start(
                tr("Writing…"),
                lambda _: _calculations().document(found, name, path),
                lambda _: self.written.emit(str(path)),
            )

    @_step
    def open_history(self) -> None:
        folder = self._scratch()
        given = {"LEDGER": self._ledger(), "OUTPUT": str(folder / "history.gpkg")}
        given["REPORT"] = str(folder / "history.html")
        self._run(tr("Writing…"), HISTORY, given, lambda made: self.written.emit(made["REPORT"]))

    @_step
    def plan(self) -> None:
        examples = {"MEASURES": str(RESOURCES / "measures.csv"), "BUDGET": DEFAULT_BUDGET}
        self._study(tr("Planning measures…"), PLAN, examples | self.choices.parameters(PLAN))

    def _study(self, label: str, job: Job, given: dict[str, Any]) -> None:
        """Its layer goes on the map, and its report to the browser."""
        folder = self._scratch()
        given |= {"OUTPUT": str(folder / f"{job.key}.gpkg")}
        given |= {"REPORT": str(folder / f"{job.key}.html")}

        def done(made: dict) -> None:
            layer = layers.opened(made["OUTPUT"], str(job.outputs[0].label))
            layers.show_result(self.project, layer, job.key)
            self.written.emit(made["REPORT"])

        self._run(label, job, given, done)


def _centre(building: Building) -> bytes:
    return building.inside.to_crs(4326).geometry.iloc[0].wkb


def _change(before: dict[str, Any], after: dict[str, Any]) -> str:
    def rate(numbers: dict[str, Any]) -> str:
        return "–" if numbers["rate"] is None else f"{numbers['rate']:.1f}"

    return tr(
        "Dwellings: {before:,} → {after:,}. Rate: {rate_before} → {rate_after} %.",
        before=before["dwellings"],
        after=after["dwellings"],
        rate_before=rate(before),
        rate_after=rate(after),
    )
