"""From a table with a row for each site and year to the newest levels of each site."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ....acoustics.decibels import to_energy, to_level
from ....assessment.settings import PERIODS
from ....common.messages import Text
from ...tables.columns import columns_named
from ...tables.table import Table
from ...tables.values import as_code, folded
from .attributes import listed

LEVELS = list(PERIODS)
_SAME_PLACE, _SAME_HEIGHT = 5.0, 0.5  # m
_SAME_NAME = 100.0  # m; on different sections, a name this far apart is another site's
_LARGEST_CHANGE = 3.0  # dB; more between two years is a change of the road, and no scatter
# An authority's table often has several of these. The first that it has is taken.
_COLUMNS = {
    "year": ("year", "測定年度", "調査年度", "年度", "評価実施年度", "評価年度"),
    "site": (
        *("site", "地点名", "測定地点名", "測定地点", "測定局", "地点"),
        *("address", "測定地点住所", "測定地点の住所", "測定場所", "所在地", "住所"),
    ),
}


def choose_year_and_site(table: Table) -> None:
    for name, columns in _COLUMNS.items():
        present = [c for one in columns for c in columns_named(table.frame.columns, one, False)]
        for column in present[1:]:
            table.pass_over(column)
        table.fall_back(name, *columns)


def point_names(rows: pd.DataFrame) -> str:
    """By site, or else by section and feature number."""
    names = (
        name or f"{unit} (#{feature})"
        for name, unit, feature in rows[["name", "unit", "feature"]].values
    )
    return listed(list(dict.fromkeys(names)))


def newest_levels(table: Table, rows: pd.DataFrame) -> pd.DataFrame:
    """The rows that hold a site's newest level of a period, without their older levels.

    `rows` has those of `table`, by position. They gain `site`, a number, and `changes`, the
    differences between the site's successive years in dB. No year is the year assessed.
    """
    rank = rows["year"].fillna(np.inf)
    place = _places(rows, rank.to_numpy())
    rows = rows.assign(site=_sites(rows, place), rank=rank)
    energy = (10 ** (rows[LEVELS] / 10)).assign(row=np.arange(len(rows)))
    repeats = energy.groupby([place, rows["unit"], rank])
    first = repeats["row"].transform("min") == energy["row"]
    span = (repeats[LEVELS].transform("max") / repeats[LEVELS].transform("min")).max(axis=1)
    apart = (span > to_energy(_LARGEST_CHANGE)).to_numpy()
    table.notes.add(
        Text(
            "{layer}: rows averaged by energy with another of the same place and year",
            layer=table.layer,
        ).plainly("Measurements at the same place were averaged by energy"),
        (~first).sum(),
    )
    table.warn(
        Text(
            "{layer}: rows of one place and year that differ by over {most:g} dB, and were "
            "averaged. If they are of different years, give 'year': {names}",
            layer=table.layer,
            most=_LARGEST_CHANGE,
            names=point_names(rows[apart]),
        ).plainly(
            "Measurements of one place and year differ by over {most:g} dB, and were "
            "averaged: {names}"
        ),
        apart,
    )
    alone = repeats[LEVELS].transform("count") < 2
    mean = to_level(repeats[LEVELS].transform("mean").to_numpy())
    rows[LEVELS] = rows[LEVELS].where(alone & rows[LEVELS].notna(), mean)
    rows = rows[first].copy()

    changes = _changes(rows)
    for period in LEVELS:
        newest = rows["rank"].where(rows[period].notna()).groupby(rows["site"]).transform("max")
        rows[period] = rows[period].where(rows["rank"] == newest)
    kept = rows[LEVELS].notna().any(axis=1)
    table.notes.add(
        Text(
            "{layer}: rows that gave way to a newer level of their site", layer=table.layer
        ).plainly("Where a site was measured in several years, its newest level was used"),
        (~kept).sum(),
    )
    named = rows.sort_values("rank", kind="stable").groupby("site")["name"].last().dropna()
    rows = rows[kept]
    older = rows["rank"] < rows["rank"].groupby(rows["site"]).transform("max")
    table.notes.add(
        Text(
            "{layer}: sites whose newest row has one period only, so the other is of an earlier "
            "year: {names}",
            layer=table.layer,
            names=point_names(rows[older]),
        ).plainly("At some sites the day and the night level are of different years: {names}"),
        rows["site"][older].nunique(),
    )
    names = [own or named.get(site) for own, site in zip(rows["name"], rows["site"])]
    return rows.assign(
        name=pd.Series(names, rows.index, dtype=object),
        changes=[changes.pop(site, ()) for site in rows["site"]],
    )


def _places(rows: pd.DataFrame, rank: np.ndarray) -> np.ndarray:
    """For each row, the newest one within a few metres at the same height and distance.

    Near is not passed on, or a row of points along a road would become one place.
    """
    xy, height = rows[["x", "y"]].to_numpy(float), rows["height"].to_numpy()
    distance = rows["dist"].fillna(rows["dist_cw"]).to_numpy()
    points = shapely.points(xy)
    tree, place = shapely.STRtree(points), np.full(len(rows), -1)
    for row in np.lexsort((height, *xy.T, -rank)):
        if place[row] < 0:
            near = tree.query(points[row], "dwithin", _SAME_PLACE)
            alike = np.abs(height[near] - height[row]) <= _SAME_HEIGHT
            alike &= ~(np.abs(distance[near] - distance[row]) > _SAME_PLACE)
            place[near[alike & (place[near] < 0)]] = row
    return place


def _sites(rows: pd.DataFrame, place: np.ndarray) -> np.ndarray:
    """Joins the places that share a name on one section, or near each other."""
    names = rows["name"].map(lambda name: name and as_code("".join((folded(name) or "").split())))
    name, unit = pd.factorize(names)[0], pd.factorize(rows["unit"])[0]
    named = np.flatnonzero(name >= 0)
    key = name[named] * len(rows) + unit[named]
    _, first, alike = np.unique(key, return_index=True, return_inverse=True)
    first = named[first]
    points = shapely.points(rows[["x", "y"]].to_numpy(float)[first])
    near = first[shapely.STRtree(points).query(points, "dwithin", _SAME_NAME)]
    links = np.hstack([[named, first[alike]], near[:, name[near[0]] == name[near[1]]]])
    links, site = place[np.hstack([links, links[::-1]])], np.arange(len(rows))
    while (site[links[0]] != site[links[1]]).any():
        np.minimum.at(site, links[0], site[links[1]])
    return pd.factorize(site[place])[0]


def _changes(rows: pd.DataFrame) -> dict[int, tuple[float, ...]]:
    """For each site, the differences between its successive years, of both periods, in dB."""
    yearly = rows.groupby(["site", "rank"])[LEVELS].mean()
    steps = pd.concat([yearly[p].dropna().groupby("site").diff().dropna() for p in LEVELS])
    steps = steps.clip(-_LARGEST_CHANGE, _LARGEST_CHANGE)
    return steps.groupby("site").agg(tuple).to_dict()
