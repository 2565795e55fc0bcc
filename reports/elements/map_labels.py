"""Finds room for labels on a map, so that they cover nothing that it is there to show."""

from __future__ import annotations

import numpy as np

_CELL = 10  # units of the picture
_DIRECTIONS = np.exp(2j * np.pi * np.arange(24) / 24)
_DISTANCES = np.arange(20, 1000, 30)  # from the anchor to the label's rim


class Room:
    """Boxes are rows of left, top, right and bottom, in units of the picture."""

    def __init__(self, width: int, height: int) -> None:
        self._size = np.array([width, height] * 2)
        self._taken = np.zeros((width // _CELL + 1, height // _CELL + 1), bool)

    def _cells(self, boxes: np.ndarray) -> np.ndarray:
        """Shape (4, boxes); the ends are exclusive."""
        return (np.clip(boxes, 0, self._size).astype(int) // _CELL + [0, 0, 1, 1]).T

    def take(self, boxes: np.ndarray) -> None:
        seen = (boxes[:, 2:] >= 0).all(axis=1) & (boxes[:, :2] <= self._size[:2]).all(axis=1)
        left, top, right, bottom = self._cells(boxes[seen])
        steps = np.zeros(np.add(self._taken.shape, 1), int)
        for x, y, sign in (
            (left, top, 1),
            (right, top, -1),
            (left, bottom, -1),
            (right, bottom, 1),
        ):
            np.add.at(steps, (x, y), sign)
        self._taken |= steps.cumsum(axis=0).cumsum(axis=1)[:-1, :-1] > 0

    def place(self, anchors: np.ndarray, half: np.ndarray) -> tuple[np.ndarray, np.ndarray] | None:
        """One of the anchors, and the centre of a free box of this half size as near to it as
        can be. The box and the line to it are then taken. None if there is no room."""
        towards = np.column_stack([_DIRECTIONS.real, _DIRECTIONS.imag])
        rim = towards / np.abs(towards / half).max(axis=1, keepdims=True)
        offsets = rim + _DISTANCES[:, None, None] * towards
        centres = (offsets[:, None] + anchors[:, None]).reshape(-1, 2).round()
        boxes = np.hstack([centres - half, centres + half])
        left, top, right, bottom = self._cells(boxes)
        sums = np.pad(self._taken.cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))
        covered = sums[right, bottom] - sums[left, bottom] - sums[right, top] + sums[left, top]
        free = (covered == 0) & ((boxes > 0) & (boxes < self._size)).all(axis=1)
        if not free.any():
            return None
        best = free.argmax()
        anchor = anchors[best // len(towards) % len(anchors)]
        self.take(np.vstack([boxes[best], np.tile(np.linspace(anchor, centres[best], 100), 2)]))
        return anchor, centres[best].astype(int)
