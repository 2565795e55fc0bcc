"""The other emissions with which an assessment says how sure it is."""

from __future__ import annotations

import numpy as np

from ...common.caching import cached
from ...common.notes import Notes
from ..levels.measured import as_measured
from ..roads.emission import Emission
from ..town.scene import Scene
from ..uncertainty.basis import LEVEL_BASES, QUIETER, is_corrected, level_basis
from ..uncertainty.calibration import Evidence
from ..uncertainty.errors import Stretches, has_evidence, stretches_of


class Alternatives:
    def __init__(self, scene: Scene, evidence: Evidence) -> None:
        self._scene, self._evidence = scene, evidence

    def __getstate__(self) -> dict:
        """A worker gets the emissions without the town."""
        return {name: getattr(self, name) for name in ("calibrated", "quieter", "stretches")}

    @cached
    def calibrated(self) -> Emission | None:
        """What CALIBRATE would give, if it is off."""
        found = None if self._scene.settings.calibrate else self._evidence.calibration
        return self._emission(found.unmeasured) if found else None

    @cached
    def quieter(self) -> tuple[Emission, ...]:
        """Lower by each of QUIETER, if some levels are calculated and nothing checks them."""
        calculated = level_basis(self._scene) == list(LEVEL_BASES).index("calculated")
        if self._evidence.calibration is not None or not np.any(calculated):
            return ()
        bare = ~is_corrected(self._scene.network.roads)
        return tuple(self._emission(self._evidence.shifted(-by * bare)) for by in QUIETER)

    @cached
    def stretches(self) -> Stretches | None:
        """None where no interval can be drawn."""
        return stretches_of(self._evidence, self._scene) if has_evidence(self._evidence) else None

    def _emission(self, unmeasured: Scene) -> Emission:
        return as_measured(unmeasured, self._evidence.microphones, Notes()).emission
