"""How a road is built, whether it is assessed, and corrections to its emission."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ....acoustics.structure_noise import DECK_NAMES, DECKS
from ....assessment.settings import PERIODS
from ....common.messages import Text, tr
from ...sources import osm
from ...tables.table import Table

STRUCTURES = {
    word: name
    for name, words in {
        "grade": "平面 平坦 平面道路 平面構造 at-grade",
        "embankment": "盛土 盛り土 盛土道路 盛土構造",
        "cutting": "切土 切り土 切通し 切土道路 切土構造",
        "trench": "掘割 掘り割り 堀割 半地下 掘割道路 掘割構造",
        "viaduct": "高架 高架橋 橋梁 橋 高架道路 高架構造 bridge",
    }.items()
    for word in (name, *words.split())
}
USUAL_SLOPE = 1.5


def with_structure(table: Table, roads: pd.DataFrame) -> pd.DataFrame:
    """Adds `structure`, `deck`, `has_gradient`, `edge` (the half width with the side slopes) and
    `spans` (how fully it bridges a valley)."""
    given = table.choices("structure", STRUCTURES, "grade, embankment, cutting, trench, viaduct")
    height = roads["road_h"].to_numpy(float)
    sunken = (given == "cutting") | (given == "trench")
    table.repaired(
        Text(
            "{layer}: cuttings and trenches whose positive 'road_h' was taken as their depth",
            layer=table.layer,
        ).plainly("The heights recorded for cuttings and trenches were taken as their depths"),
        sunken & (height > 0),
    )
    height = np.where(sunken, -np.abs(height), height)
    table.refuse(
        "road_h",
        ((given == "embankment") | (given == "viaduct")) & (height < 0),
        tr("an embankment or a viaduct lies above the ground. Correct it, or 'structure'."),
    )
    table.warn(
        Text(
            "{layer}: roads at grade with a 'road_h', taken as on an embankment or in a cutting. "
            "Correct one of the two fields",
            layer=table.layer,
        ).plainly(
            "Roads recorded both as at grade and with a height were taken as on an "
            "embankment or in a cutting"
        ),
        (given == "grade") & (height != 0),
    )
    earthwork = np.select([height > 0, height < 0], ["embankment", "cutting"], "grade")
    usual = np.select([height > 0, height < 0], ["viaduct", "trench"], "grade")
    by_height = Text("a viaduct above the ground, and a trench below").plainly(
        "Roads of unknown structure were taken as viaducts if above the ground, and as "
        "trenches if below"
    )
    structure = table.filled("structure", given, usual, by_height, height != 0)
    structure = np.where(structure == "grade", earthwork, structure)

    sloped = (structure == "embankment") | (structure == "cutting")
    slope = table.numbers("slope", 0, 20) if sloped.any() else np.zeros(len(table))
    usual_slope = Text("side slopes of 1:{run:g}", run=USUAL_SLOPE)
    slope = table.ordinary("slope", slope, USUAL_SLOPE, usual_slope, sloped) * sloped
    deck = table.choices("deck", DECK_NAMES, ", ".join(DECKS))
    table.warn(
        Text(
            "{layer}: lines with a 'deck' that are no viaduct, so no structure noise was added. "
            "Give their 'road_h'",
            layer=table.layer,
        ).plainly(
            "Some roads have a type of bridge deck but are not recorded as viaducts, so "
            "their structure noise is left out"
        ),
        pd.notna(deck) & (structure != "viaduct"),
    )
    bridge = osm.is_bridge(table) & pd.isna(given) & (height == 0)
    # A road a hair above the ground is a viaduct only by default, and follows the terrain.
    by_default = np.clip(height, 0, 1) * (structure == "viaduct")
    return roads.assign(
        road_h=height + 0.0,
        structure=pd.Series(structure, roads.index, dtype=object),
        deck=pd.Series(np.where(structure == "viaduct", deck, None), roads.index, dtype=object),
        edge=roads["width"].to_numpy() / 2 + slope * np.abs(height),
        spans=np.where((given == "viaduct") | bridge, 1.0, by_default),
        has_gradient=pd.notna(table.texts("gradient")),
    )


def with_corrections(table: Table, roads: pd.DataFrame) -> pd.DataFrame:
    """Adds `corr_*`; and `sigma_*` and `cal_*`, which are NaN where not given."""
    added = {}
    for period in PERIODS:
        corr, cal = (table.numbers(f"{n}_{period}", -60, 60, unit="dB") for n in ("corr", "cal"))
        added[f"corr_{period}"] = np.nan_to_num(corr)
        # Who clears a correction clears the calibration's share of it.
        added[f"cal_{period}"] = np.where(np.isnan(corr) | (corr == 0) & (cal != 0), np.nan, cal)
        added[f"sigma_{period}"] = table.numbers(f"sigma_{period}", 0, 30, unit="dB")
    return roads.assign(**added)
