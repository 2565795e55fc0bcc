"""The parts of the report that say how far its rate can be believed."""

from __future__ import annotations

from collections.abc import Iterator
from functools import singledispatch

import numpy as np

from ...acoustics.decibels import round_half_up
from ...assessment.assess import Assessment
from ...assessment.results.summary import whole_sections
from ...assessment.settings import PERIODS
from ...assessment.uncertainty.basis import LEFT_OUT, Basis, in_words, percent
from ...assessment.uncertainty.calibration import Calibration
from ...common import labels
from ...common.messages import tr
from ..elements import legends
from ..elements.markup import Markup, tag, text_width
from ..elements.page import sentences
from ..elements.xlsx import Table
from .calibration import expected_error

_SURE, _LIKELY, _UNSURE = "#1d6b5b", "#9ed3c4", "#d9d4cb"
_COLOURS = {
    **dict.fromkeys(("measured", "counted"), _SURE),
    **dict.fromkeys(("calibrated", "shared"), _LIKELY),
    **dict.fromkeys(("calculated", "guessed"), _UNSURE),
    "borrowed": "#6fb5a3",
}
_BAR_LETTERS = 90  # half-width characters that fit on a whole bar
_MOST_NAMED = 3


def basis_bars(basis: Basis) -> Markup:
    """A share too narrow for its label has it under the bar."""
    rows = []
    for title, names, shares in basis.shares():
        texts = {key: f"{names[key]} {percent(share)}%" for key, share in shares.items() if share}
        fits = {key: text_width(texts[key]) < _BAR_LETTERS * shares[key] / 100 for key in texts}
        parts = (
            tag(
                "span",
                text if fits[key] else None,
                style=f"width:{shares[key]:.2f}%;background:{_COLOURS[key]}",
                class_="dark" if _COLOURS[key] == _SURE else None,
            )
            for key, text in texts.items()
        )
        narrow = [
            tag("span", tag("i", style=f"background:{_COLOURS[key]}"), text)
            for key, text in texts.items()
            if not fits[key]
        ]
        key = tag("div", narrow, class_="key") if narrow else None
        rows += [tag("div", title), tag("div", tag("div", parts, class_="bar"), key)]
    return tag("div", rows, class_="bars basis")


def basis_remarks(assessment: Assessment, basis: Basis) -> Iterator[Markup]:
    said = []
    if basis.calibration and assessment.settings.calibrate:
        said += _calibration(basis.calibration)
    if len(basis.next_to_measure):
        first = basis.next_to_measure.head(_MOST_NAMED).items()
        names = ", ".join(f"{name} ({count:,})" for name, count in first)
        said.append(tr("Measure these next (dwellings at stake): {names}", names=names))
    if said:
        yield tag("p", sentences(said), class_="small")
    if basis.interval:
        yield tag("p", LEFT_OUT, class_="remark")


def _calibration(found: Calibration) -> list[str]:
    day, night = found.fit.used.sum(axis=0)
    rests_on = tr(
        "The calibration rests on {day} sites by day and {night} by night, on {sections} "
        "sections, where the calculation was {bias} on average.",
        day=day,
        night=night,
        sections=found.section_count,
        bias=in_words(found.bias[0 if day else 1]),
    )
    return [rests_on, *expected_error(found)]


@singledispatch
def doubt_by_section(assessment: Assessment) -> Table:
    """Those with the most dwellings at stake first. Empty without an interval."""
    rows = whole_sections(assessment.summary).dropna(subset=["rate_low"])
    rows = rows.sort_values("at_stake", ascending=False, kind="stable")
    sections = assessment.scene.network.sections
    judged, emitter = assessment.judged, assessment.scene.track.emitter
    emitter = emitter[judged["segment"]]
    measured = ~np.isnan(assessment.scene.emission.measured[emitter]).T
    homes = [
        dict(
            zip(sections, np.bincount(judged["section"], judged["dwellings"] * own, len(sections)))
        )
        for own in measured
    ]
    header = [
        tr("Assessment section"),
        tr("Dwellings at stake"),
        *(str(labels.COUNTS[name]) for name in ("dwellings", "rate")),
        tr("90 % interval, from"),
        tr("90 % interval, to"),
        tr("Measured, day (%)"),
        tr("Measured, night (%)"),
    ]
    columns = ["section", "at_stake", "dwellings", "rate", "rate_low", "rate_high"]
    listed = [
        [str(name), int(stake), count, *rates, *(round(100 * own[name] / count) for own in homes)]
        for name, stake, count, *rates in rows[columns].itertuples(index=False)
    ]
    return Table(tr("Measure these next"), header, listed)


def residents_by_level(assessment: Assessment) -> Table:
    """In the ranks of `tables.by_level`. Empty where no resident is known."""
    people = assessment.people.to_numpy(float, na_value=0)
    levels = assessment.receivers[[f"laeq_{period}" for period in PERIODS]].to_numpy(float)
    levels, ranks = (
        round_half_up(levels) if assessment.settings.round else levels,
        legends.steps("level"),
    )
    columns = []
    for period in range(len(PERIODS)):
        rank = np.searchsorted([step.high for step in ranks], levels[:, period])  # NaN sorts last
        counts = np.bincount(rank, people, len(ranks) + 1).astype(int)
        columns += [counts.tolist(), (100 * counts / max(people.sum(), 1)).tolist()]
    names = [*(step.label(" dB") for step in ranks), tr("No sound")]
    rows = list(map(list, zip(names, *columns))) if people.any() else []
    header = [
        tr("Level rank (LAeq)"),
        tr("Residents, day"),
        tr("Share, day (%)"),
        tr("Residents, night"),
        tr("Share, night (%)"),
    ]
    heard = not (columns[0][-1] or columns[2][-1])
    return Table(tr("Residents by level"), header, rows[:-1] if heard else rows)
