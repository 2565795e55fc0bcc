"""Suzuki, Mitome and Eda's table 2 beside our values."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import pandas as pd

from menteki.acoustics.percentile_leq import weibull_excess, weibull_integral
from menteki.library.calculators.percentiles import leq_from_percentiles
from menteki.reports.elements.charts import COLOURS, Series, chart

SHARED = Path(__file__).resolve().parents[3] / "shared"
PAPER = SHARED / "papers" / "000_403473b0373f1fc1.txt"
METER_LOG = SHARED / "data" / "meter" / "P1FA.csv"
TOLERANCE = 0.15
MISPRINT = (1.35, 19.0)
# (m, η): dB. The corners and middle of table 2, for where the paper is not at hand.
EXCERPT = {
    (0.7, 1): 1.8,
    (0.7, 20): 107.2,
    (1.0, 4): 6.9,
    (1.5, 10): 15.0,
    (2.0, 10): 11.8,
    (2.5, 15): 17.4,
    (3.0, 1): 0.9,
    (3.0, 20): 22.8,
}


def table_2() -> pd.DataFrame:
    """Every cell: m, eta, published and ours."""
    cells, shapes = [], []
    for line in PAPER.read_text(encoding="utf-8").splitlines():
        first, *rest = (cell.strip() for cell in line.strip("| ").split("|"))
        if "backslash" in first:
            shapes = list(map(float, rest))
        elif shapes and rest and first[:1].isdigit():
            cells += [(m, float(first), float(value)) for m, value in zip(shapes, rest)]
    table = pd.DataFrame(cells, columns=["m", "eta", "published"])
    return table.assign(ours=weibull_excess(table["m"].to_numpy(), table["eta"].to_numpy()))


def markdown(figures: Path) -> str:
    lines = [
        "## Leq from percentile levels",
        "",
        "Table 2 of Suzuki, Mitome and Eda gives Leq above the residual level for a Weibull "
        "distribution. It is a two-point Gauss–Laguerre sum, which `leq_weib` follows; "
        "`leq_wint` is the full integral.",
        "",
        "| m | η | Published (dB) | Ours | Full integral |",
        "| --- | --- | --- | --- | --- |",
    ]
    for (m, eta), published in EXCERPT.items():
        integral = float(weibull_integral(m, eta))
        full = f"{integral:.2f}" if np.isfinite(integral) else "diverges"
        lines.append(f"| {m} | {eta} | {published} | {weibull_excess(m, eta):.2f} | {full} |")
    if PAPER.is_file():
        lines += ["", *_whole_table(figures)]
    if METER_LOG.is_file():
        lines += ["", *_on_a_real_log()]
    return "\n".join(lines) + "\n"


def _whole_table(figures: Path) -> list[str]:
    table = table_2()
    apart = table[(table["ours"] - table["published"]).abs() > TOLERANCE]
    series = []
    for colour, m in zip(COLOURS, (1.0, 1.5, 3.0)):
        column = table[table["m"] == m]
        series.append(Series(f"m = {m}", column["eta"], column["ours"], "line", colour))
        series.append(Series(None, column["eta"], column["published"], "points", colour))
    figures.mkdir(parents=True, exist_ok=True)
    picture = chart(series, "η (dB)", "Leq above the residual level (dB)")
    (figures / "weibull.svg").write_text(picture, encoding="utf-8")
    listed = "; ".join(
        f"m = {cell.m}, η = {cell.eta:g} (printed {cell.published}, ours {cell.ours:.1f})"
        for cell in apart.itertuples()
    )
    return [
        f"Of all {len(table):,} cells, {len(table) - len(apart):,} agree within {TOLERANCE} dB. "
        f"Disagreeing: {listed or 'none'}.",
        "",
        "![Table 2 as points, our values as lines](../figures/weibull.svg)",
    ]


def _on_a_real_log() -> list[str]:
    levels = pd.read_csv(METER_LOG)["LAeq"].to_numpy()
    record = {f"l{n}": [np.percentile(levels, 100 - n)] for n in (5, 10, 50, 90, 95)}
    estimates = leq_from_percentiles(pd.DataFrame(record)).tables["output"].filter(like="leq_")
    true = 10 * np.log10(np.mean(10 ** (levels / 10)))
    return [
        f"On {len(levels):,} one-second levels from ARPA Piemonte, whose Leq is {true:.1f} dB, "
        "the estimates err as follows. The site is quiet, unlike the paper's roadsides.",
        "",
        "| " + " | ".join(f"`{name}`" for name in estimates) + " |",
        "|" + " --- |" * estimates.shape[1],
        "| " + " | ".join(f"{value - true:+.1f}" for value in estimates.iloc[0]) + " |",
    ]
