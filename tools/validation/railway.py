"""Tables 3 and 5 of Imaizumi and others beside our values."""

from __future__ import annotations

from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from menteki.acoustics.railway import duration_ratio, mean_level, peak_level
from menteki.library.calculators.railway import rail_leq
from menteki.library.mapping.steps import levels
from menteki.reports.elements.charts import Series, chart

# r/ℓ: time within 10 dB of the peak over passing time
TABLE_3 = {
    0.050: 1.09, 0.052: 1.10, 0.055: 1.10, 0.058: 1.11, 0.060: 1.11, 0.063: 1.12, 0.066: 1.13,
    0.072: 1.14, 0.076: 1.14, 0.079: 1.15, 0.083: 1.16, 0.087: 1.16, 0.091: 1.17, 0.095: 1.18,
    0.100: 1.19, 0.105: 1.20, 0.110: 1.21, 0.115: 1.22, 0.120: 1.23, 0.126: 1.24, 0.132: 1.25,
    0.138: 1.26, 0.145: 1.27, 0.151: 1.29, 0.158: 1.30, 0.166: 1.32, 0.174: 1.33, 0.182: 1.35,
    0.191: 1.36, 0.200: 1.38, 0.209: 1.40, 0.219: 1.42, 0.229: 1.44, 0.240: 1.46, 0.251: 1.48,
    0.263: 1.51, 0.275: 1.53, 0.288: 1.56, 0.302: 1.58, 0.316: 1.61, 0.331: 1.64, 0.347: 1.68,
    0.363: 1.71, 0.380: 1.75, 0.398: 1.79, 0.417: 1.83, 0.437: 1.87, 0.457: 1.92, 0.479: 1.97,
    0.501: 2.02, 0.63: 2.32, 0.79: 2.73, 1.00: 3.27,
}  # fmt: skip

# Place, km/h and cars; then at 12.5, 25 and 50 m: LMP, and LAE measured, by 4.1 and by 4.2.
# 中井 is left out, as its speed is not legible.
TABLE_5 = {
    ("小平", 63, 6): ((84, 89.6, 88.7, 88.1), (79, 85.7, 84.4, 84.3), (71, 77.6, 77.9, 77.5)),
    ("給田", 76, 8): ((83, 87.3, 88.1, 87.4), (76, 81.5, 81.7, 81.5), (69, 74.7, 75.3, 75.3)),
    ("吉祥寺", 67, 10): ((77, 81.5, 83.2, 82.8), (71, 77.0, 77.9, 77.8), (67, 72.2, 74.3, 74.5)),
    ("市川", 72, 10): ((76, 82.4, 82.0, 82.5), (70, 77.3, 76.6, 77.1), (62, 68.8, 69.1, 69.9)),
    ("綾瀬", 87, 10): ((76, 81.2, 81.1, 80.6), (75.5, 80.5, 81.5, 81.1), (69, 77.2, 75.6, 75.4)),
}
TOLERANCE = 0.25


def table_5() -> pd.DataFrame:
    """The published rows, with our lae_dt and lae_ratio."""
    rows = [
        (*line, distance, *levels)
        for line, points in TABLE_5.items()
        for distance, levels in zip((12.5, 25, 50), points)
    ]
    names = ["place", "speed", "cars", "dist", "lmp", "measured", "by_4_1", "by_4_2"]
    return rail_leq(pd.DataFrame(rows, columns=names)).tables["output"]


def on_the_map() -> pd.DataFrame:
    """Table 5 with the `peak` and `lae` of a straight railway whose LMP is stated at 12.5 m."""
    table, crs, found = table_5(), "EPSG:6677", []
    shed = gpd.GeoDataFrame(geometry=[shapely.box(2000, 20, 2005, 25)], crs=crs)
    for _, site in table.groupby("place", sort=False):
        line = site[["lmp", "speed", "cars"]][:1].assign(trains_d=54, trains_n=0)
        line = gpd.GeoDataFrame(line, geometry=[shapely.LineString([(-3e3, 0), (3e3, 0)])], crs=crs)
        points = gpd.GeoDataFrame(geometry=shapely.points(0, site["dist"].to_numpy()), crs=crs)
        found.append(levels(None, shed, points, "none", railways=line).tables["output"])
    heard = pd.concat(found, ignore_index=True)
    return table.assign(peak=heard["rail_max"], lae=heard["rail_d"] + 30)  # a train in 1,000 s


def _errors_on_the_map() -> list[str]:
    table = on_the_map()
    errors = table.assign(peak=table["peak"] - table["lmp"], lae=table["lae"] - table["measured"])
    return [
        "",
        "As `RAILWAYS`, each site is a straight line on open, hard ground, with its LMP stated at "
        "12.5 m. The table gives calculated less measured in dB, as mean (least to greatest). "
        "The sites' own structures, ground and houses are not in the calculation.",
        "",
        "| Distance (m) | Peak | LAE |",
        "| --- | --- | --- |",
        *(
            f"| {distance:g} | {_spread(own['peak'])} | {_spread(own['lae'])} |"
            for distance, own in errors.groupby("dist")
        ),
    ]


def _spread(errors: pd.Series) -> str:
    return "{:+.1f} ({:+.1f} to {:+.1f})".format(*errors.agg(["mean", "min", "max"]).round(1) + 0)


def markdown(figures: Path) -> str:
    ratios, published = np.array(list(TABLE_3.items())).T
    ours = duration_ratio(ratios)
    figures.mkdir(parents=True, exist_ok=True)
    series = [Series("Table 3", ratios, published, "points"), Series("Ours", ratios, ours)]
    picture = chart(series, "Distance over train length", "Duration over passing time")
    (figures / "train_duration.svg").write_text(picture, encoding="utf-8")

    table = table_5()
    errors = table["lae_ratio"] - table["measured"]
    below = peak_level(0, [0.5, 1, 100], 1) - mean_level(0, [0.5, 1, 100], 1)
    lines = [
        "## Railway noise",
        "",
        "Table 3 of Imaizumi and others gives the time within 10 dB of the peak over the passing "
        f"time. Our largest difference from its {len(ratios)} values is "
        f"{np.abs(ours - published).max():.3f}.",
        "",
        "![Table 3 and our values](../figures/train_duration.svg)",
        "",
        "The paper's text puts the energy mean 3.1 dB below the peak from r/ℓ = 0.5 on. This "
        f"disagrees: its equations give {below[0]:.1f} dB there and {below[1]:.1f} dB at 1, and "
        f"reach {below[2]:.1f} dB only far away. The conversion to LAE does not use the figure.",
        "",
        f"Table 5 gives LAE in dB. Our values in bold are over {TOLERANCE} dB from the published "
        "ones. 中井 is left out, as its speed is not legible in our copy.",
        "",
        "| Place | Distance (m) | LMP | Measured | Equation 4.1 | Ours | Equation 4.2 | Ours |",
        "|" + " --- |" * 8,
        *(
            f"| {row.place} | {row.dist:g} | {row.lmp:g} | {row.measured} | "
            f"{_pair(row.by_4_1, row.lae_dt)} | {_pair(row.by_4_2, row.lae_ratio)} |"
            for row in table.itertuples()
        ),
        "",
        f"Against the measurements, `lae_ratio` errs by {errors.min():+.1f} to "
        f"{errors.max():+.1f} dB. The paper drew its corrections from these same sites.",
        *_errors_on_the_map(),
    ]
    return "\n".join(lines) + "\n"


def _pair(published: float, ours: float) -> str:
    mark = "**" if abs(ours - published) > TOLERANCE else ""
    return f"{published} | {mark}{ours:.2f}{mark}"
