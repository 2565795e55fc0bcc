"""The report of a calibration: calculated against measured, before and after, and where."""

from __future__ import annotations

from collections.abc import Iterator

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.roads.emission import by_period
from ...assessment.settings import PERIODS
from ...assessment.uncertainty.calibration import Calibration, mean_by_period, rmse_by_period
from ...assessment.years import fiscal_year
from ...common.messages import tr
from ...common.notes import Notes
from ...common.resources import RESOURCES
from ..elements import legends
from ..elements.charts import Series
from ..elements.heading import heading
from ..elements.markup import Markup, tag
from ..elements.page import figure, page, section, sentences, table
from ..elements.scatter import agreement, dot_map
from .reservations import chief_reservations, reservations_section


def calibration_html(found: Calibration, residuals: gpd.GeoDataFrame, notes: Notes) -> str:
    style = Markup((RESOURCES / "styles" / "assessment.css").read_text(encoding="utf-8"))
    scene = found.evidence.unmeasured
    method = tr(
        "A section's correction is the sum of an offset for the whole town, one for its class and "
        "pavement, and one of its own. The last two go only as far as the measurements bear them "
        "out, and night and day borrow from each other. A microphone speaks for each road by that "
        "road's share of its sound. Here, sections differ by {section:.1f} dB, and points along "
        "one section by {site:.1f} dB (standard deviations).",
        section=found.fit.sd["section"],
        site=np.hypot(found.fit.sd["site"], found.evidence.repeatability),
    )
    return page(
        tr("Calibration of road noise by measurements"),
        tag("style", style),
        heading(scene.settings.authority, scene.settings.author, fiscal_year(scene)),
        _headline(found),
        chief_reservations(notes),
        section(tr("Calculated against measured"), _agreement(residuals), _tests(found, residuals)),
        section(tr("Method"), tag("p", method)),
        section(tr("Map of the residuals"), _maps(found, residuals)),
        section(tr("Measurements"), _readings(residuals)),
        section(tr("Corrections by section"), _corrections(found)),
        reservations_section(notes),
    )


def expected_error(found: Calibration) -> list[str]:
    """Sentences on what may be claimed for an unmeasured section."""
    day, night = found.expected_error
    said = [
        tr(
            "After calibration, expect the level beside an unmeasured section to be off by about "
            "{day:.1f} dB by day and {night:.1f} dB by night (RMSE).",
            day=day,
            night=night,
        )
    ]
    if found.section_count < 2:
        said.append(tr("With a single section, the correction of the others cannot be tested."))
    return said


def _against_the_mean(found: Calibration) -> Iterator[str]:
    """For the period with the most sites."""
    period = found.fit.used.sum(axis=0).argmax()
    own = rmse_by_period(found.section_left_out)[period]
    mean = rmse_by_period(found.mean_of_others(sections=True))[period]
    if np.isnan(own + mean):
        return
    yield tr(
        "{period}: sections left out in turn were missed by {own:.1f} dB. Simply taking the mean "
        "of the other sites missed them by {mean:.1f} dB.",
        period=(tr("Day"), tr("Night"))[period],
        own=own,
        mean=mean,
    )
    if round(mean, 1) <= round(own, 1):
        yield tr("So here the calculation does no better at the roadside than that mean.")


def _headline(found: Calibration) -> Markup:
    period = int(np.isnan(found.bias[0]))
    learnt = tr(
        "Learnt from {sites} measuring sites on {sections} sections.",
        sites=found.site_count,
        sections=found.section_count,
    )
    said = [learnt, *expected_error(found), *_against_the_mean(found)]
    bias = tag("strong", f"{found.bias[period]:+.1f} dB".replace("-", "−"))
    label = tr("Calculated less measured, night") if period else tr("Calculated less measured, day")
    return tag("div", tag("div", label, bias), tag("p", sentences(said)), class_="headline")


def _agreement(residuals: pd.DataFrame) -> Markup:
    measured = by_period(residuals, "meas")
    panels = {
        title: [
            Series(legends.PERIODS[p], measured[:, n], measured[:, n] + residuals[f"{name}_{p}"])
            for n, p in enumerate(PERIODS)
        ]
        for name, title in _stages().items()
        if name != "left"
    }
    caption = tr("On the line, both agree. The dashed lines are 3 dB from it.")
    return figure(agreement(panels, tr("Measured (dB)"), tr("Calculated (dB)")), caption)


def _stages() -> dict[str, str]:
    return {
        "diff": tr("Before calibration"),
        "after": tr("After calibration"),
        "left": tr("Point left out"),
        "sect": tr("Section left out"),
    }


def _tests(found: Calibration, residuals: pd.DataFrame) -> list[Markup]:
    rows, tests = [], {label: by_period(residuals, name) for name, label in _stages().items()}
    tests[tr("Mean of the other sites, point left out")] = found.mean_of_others()
    tests[tr("Mean of the other sites, section left out")] = found.mean_of_others(sections=True)
    for label, values in tests.items():
        columns = (~np.isnan(values)).sum(axis=0), mean_by_period(values), rmse_by_period(values)
        rows.append([label, *(column[period] for period in range(2) for column in columns)])
    header = [tr("Calculated less measured"), tr("Points, day"), tr("Mean (dB)"), tr("RMSE (dB)")]
    meaning = [
        tr(
            "“After calibration” flatters, because each point has helped to correct its own road. "
            "The fair tests predict a site without any of its years, or without any site of its "
            "section, which is how an unmeasured section fares. The last two rows use no "
            "calculation at all, only the mean of the measured levels that remain."
        ),
        tr("The table includes the outliers.") if residuals["wild"].any() else "",
    ]
    return [
        table([*header, tr("Points, night"), *header[2:]], rows),
        tag("p", sentences(meaning), class_="remark"),
    ]


def _maps(found: Calibration, residuals: gpd.GeoDataFrame) -> Iterator[Markup]:
    segments, steps = found.evidence.unmeasured.network.segments, legends.steps("change")
    xy = shapely.get_coordinates(np.asarray(residuals.geometry))
    key = [tag("span", tag("i", style=f"background:{s.colour}"), s.label(" dB")) for s in steps]
    captions = {
        "diff": tr("Calculated less measured, before calibration. By day, or else by night."),
        "after": tr("The same after calibration. Like colours side by side hint at a local cause."),
    }
    for name, caption in captions.items():
        values = residuals[f"{name}_d"].fillna(residuals[f"{name}_n"]).dropna()
        ranks = np.searchsorted([step.high for step in steps], values)
        dots = [
            (*xy[row], steps[rank].colour, f"{row + 1}") for row, rank in zip(values.index, ranks)
        ]
        picture = dot_map(segments.start, segments.end, dots)
        yield tag("figure", picture, tag("div", key, class_="key"), tag("figcaption", caption))


def _readings(residuals: pd.DataFrame) -> list[Markup]:
    """The sites, then their levels: one table would leave no room for an address."""
    sites, levels = [], []
    for number, site in enumerate(residuals.to_dict("records"), 1):
        year = None if pd.isna(site["year"]) else str(site["year"])
        name = site["site"] or (site["feature"] and f"#{site['feature']}")
        unused = np.isnan([site[f"calc_{period}"] for period in PERIODS]).all()
        remark = tr("Not used") if unused else tr("Outlier") if site["wild"] else ""
        sites.append([number, name, year, site["section"], remark])
        for period, label in zip(PERIODS, (tr("Day"), tr("Night"))):
            values = [site[f"{field}_{period}"] for field in ("meas", "calc", *_stages())]
            if not np.isnan(values[0]):
                levels.append([number, label, *values])
    about = [tr("Site"), tr("Newest year"), tr("Assessment section"), tr("Note")]
    figures = [tr("Period"), tr("Measured (dB)"), tr("Calculated (dB)"), *_stages().values()]
    return [table([tr("On the map"), *about], sites), table([tr("On the map"), *figures], levels)]


def _corrections(found: Calibration) -> Markup:
    roads = found.roads
    measured = roads["section"].iloc[found.sites.line[found.fit.used.any(axis=1)]].value_counts()
    fields = [f"{name}_{period}" for name in ("corr", "sigma") for period in PERIODS]
    means = roads.groupby("section")[fields].mean()
    header = [tr("Assessment section"), tr("Measurements")]
    header += [tr("Correction, day (dB)"), tr("Correction, night (dB)")]
    header += [tr("Uncertainty, day (dB)"), tr("Uncertainty, night (dB)")]
    return table(header, [(n, measured.get(n, 0), *rest) for n, *rest in means.itertuples()])
