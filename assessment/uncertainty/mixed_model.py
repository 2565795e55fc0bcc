"""The linear algebra of a mixed model whose sites each hear only a few sections.

Observations are y = Z u + e. The random effects u are standard normal, and the errors e are
correlated within a site only. An effect is common to all sections or local to one. With the
sections in breadth-first order, the normal equations are block tridiagonal but for the common
effects. So they are solved, and the needed part of their inverse found, block by block.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common.caching import cached
from ..geometry.arrays import split_by

_BLOCK = 16  # sections at least, or Python's loop would take longer than the arithmetic


def section_blocks(group: np.ndarray, section: np.ndarray, count: int) -> np.ndarray:
    """For each of `count` sections its block, or −1 if it is in no (group, section) pair.

    The sections of one group lie in one block, or in two successive ones.
    """
    members = {group[rows[0]]: set(section[rows].tolist()) for rows in split_by(group)}
    groups_of = {section[rows[0]]: set(group[rows].tolist()) for rows in split_by(section)}
    block, number, filled = np.full(count, -1), 0, 0
    for start in groups_of:
        level = {start} if block[start] < 0 else set()
        while level:
            number, filled = (number + 1, 0) if filled >= _BLOCK else (number, filled)
            block[list(level)], filled = number, filled + len(level)
            reached = (members.pop(one, ()) for own in level for one in groups_of[own])
            level = {other for others in reached for other in others if block[other] < 0}
    return block


@dataclass(frozen=True)
class Layout:
    """The columns of Z: the local effects block by block, then the common ones, then the unheard.

    A block's window is its own columns, the next block's, and the common ones.
    """

    edges: np.ndarray  # the first column of each block, and the first common one
    common: np.ndarray  # columns
    columns: int
    block_of_site: np.ndarray  # whose window has all that the site hears

    @cached
    def _ends(self) -> np.ndarray:
        return np.append(self.edges[2:], self.edges[-1])

    @cached
    def windows(self) -> list[np.ndarray]:
        return [np.r_[start:end, self.common] for start, end in zip(self.edges, self._ends)]

    @cached
    def sites(self) -> list[np.ndarray]:
        return [np.flatnonzero(self.block_of_site == n) for n in range(len(self.windows))]

    def position(self, block: np.ndarray, column: np.ndarray) -> np.ndarray:
        """Of a column in a block's window."""
        common = column - self.edges[-1] + self._ends[block]
        return np.where(column < self.edges[-1], column, common) - self.edges[block]

    @cached
    def _starts(self) -> np.ndarray:
        """Where the rows of each site begin, with all blocks of Z in one flat array."""
        width = np.array([len(window) for window in self.windows])[self.block_of_site]
        order = np.concatenate(self.sites)
        first = np.empty(len(order), int)
        first[order] = np.cumsum(2 * width[order]) - 2 * width[order]
        return np.column_stack([first, first + width])

    def cells(self, site: np.ndarray, period: np.ndarray, column: np.ndarray) -> np.ndarray:
        return self._starts[site, period] + self.position(self.block_of_site[site], column)

    def design(self, cells: np.ndarray, values: np.ndarray) -> list[np.ndarray]:
        """Z for each block, [site, period, column of the window], from the sums of these values."""
        shapes = [(len(sites), 2, len(window)) for sites, window in zip(self.sites, self.windows)]
        ends = np.cumsum(np.prod(shapes, axis=1))
        blocks = np.split(np.bincount(cells, values, ends[-1]), ends[:-1])
        return [block.reshape(shape) for block, shape in zip(blocks, shapes)]


def masked_inverse(matrices: np.ndarray, observed: np.ndarray) -> np.ndarray:
    """Of [site, period, period], over the `observed` [site, period] only, and zero elsewhere."""
    both = observed[:, :, None] & observed[:, None]
    return np.linalg.inv(np.where(both, matrices, np.eye(2))) * both


class Posterior:
    """Of the effects. `precision` is that of the errors, [site, period, period], in 1/dB²."""

    def __init__(self, layout: Layout, design: list[np.ndarray], precision: np.ndarray) -> None:
        self.layout, self.design, self.precision = layout, design, precision
        # For each block: the inverse for its own columns, how they follow the rest of the window,
        # and where in the window lies that which the block before left.
        self._steps: list[tuple[np.ndarray, np.ndarray, tuple]] = []
        common, left = len(layout.common), np.zeros((0, 0))
        for own, sites, z in zip(np.diff(layout.edges), layout.sites, design):
            width = z.shape[2]
            normal = z.reshape(-1, width).T @ (precision[sites] @ z).reshape(-1, width)
            shared = np.ix_(*[np.r_[:own, width - common : width]] * 2)
            normal[shared] += left if left.size else 0
            inverse = np.linalg.inv(normal[:own, :own] + np.eye(own))
            slope = inverse @ normal[:own, own:]
            left = normal[own:, own:] - normal[own:, :own] @ slope
            self._steps.append((inverse, slope, shared))
        self.common_covariance = np.linalg.inv(left + np.eye(common))

    def mean(self, observations: np.ndarray) -> np.ndarray:
        """[column, case], from [site, period, case]."""
        layout, cases = self.layout, observations.shape[2]
        found = np.zeros((layout.columns, cases))
        blocks = list(zip(layout.windows, layout.sites, self.design, self._steps))
        for window, sites, z, (inverse, slope, _) in blocks:
            weighted = (self.precision[sites] @ observations[sites]).reshape(-1, cases)
            found[window] += z.reshape(-1, len(window)).T @ weighted
            found[window[len(inverse) :]] -= slope.T @ found[window[: len(inverse)]]
        found[layout.common] = self.common_covariance @ found[layout.common]
        for window, _, _, (inverse, slope, _) in blocks[::-1]:
            own, rest = window[: len(inverse)], window[len(inverse) :]
            found[own] = inverse @ found[own] - slope @ found[rest]
        return found

    def at_sites(self, effects: np.ndarray) -> np.ndarray:
        """Z u: [site, period, case], from [column, case]."""
        found = np.zeros((len(self.precision), 2, effects.shape[1]))
        for window, sites, z in zip(self.layout.windows, self.layout.sites, self.design):
            found[sites] = np.tensordot(z, effects[window], 1)
        return found

    @cached
    def covariances(self) -> list[np.ndarray]:
        """Of the effects in each block's window."""
        found, rest = [], self.common_covariance
        for inverse, slope, shared in self._steps[::-1]:
            across = -slope @ rest
            found.append(np.block([[inverse - across @ slope.T, across], [across.T, rest]]))
            rest = found[-1][shared]
        return found[::-1]

    @cached
    def variances(self) -> np.ndarray:
        """For each column."""
        found = np.ones(self.layout.columns)
        for window, covariance in zip(self.layout.windows, self.covariances):
            found[window] = covariance.diagonal()
        return found

    @cached
    def marginal_precision(self) -> np.ndarray:
        """[site, period, period]: the diagonal blocks of the inverse covariance of y."""
        fitted = np.zeros(self.precision.shape)
        for sites, z, covariance in zip(self.layout.sites, self.design, self.covariances):
            fitted[sites] = np.tensordot(z, covariance, 1) @ z.swapaxes(1, 2)
        return self.precision - self.precision @ fitted @ self.precision

    def deleted_residuals(self, residuals: np.ndarray, group: np.ndarray) -> np.ndarray:
        """The residuals [site, period] if each site's group were left out of the fit.

        The sites of a group must be in one block.
        """
        found = residuals.copy()
        for sites, design, covariance in zip(self.layout.sites, self.design, self.covariances):
            for rows in split_by(group[sites]) if len(sites) else ():
                heard = np.flatnonzero(design[rows].any(axis=(0, 1)))
                z, own, known = design[rows][..., heard], sites[rows], covariance[heard][:, heard]
                gain = known @ (self.precision[own] @ z).reshape(-1, len(heard)).T
                kept = np.eye(len(heard)) - gain @ z.reshape(-1, len(heard))
                found[own] += z @ np.linalg.solve(kept, gain @ residuals[own].ravel())
        return found
