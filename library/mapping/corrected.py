"""An assessment with other corrections, without propagating to the whole town again."""

from __future__ import annotations

import copy
from dataclasses import replace
from functools import partial
from typing import cast

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.assess import Assessment
from ...assessment.dwellings.renewal import UNFELT, Renewal
from ...assessment.settings import HEARING_RANGE, PERIODS
from ...assessment.town.blocks import survey_land
from ...assessment.uncertainty.calibration import Evidence
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.town import Town, read_town
from ..job import own_copy
from .study import Study, StudyAssessment, read_scene

_MOST_RESHAPED = 20  # buildings; round more, a whole run is as quick
_DOUBT = 2 * UNFELT  # dB from a limit


def with_corrections(
    result: Assessment, corrections: gpd.GeoDataFrame | None, *, runner: Runner | None = None
) -> Assessment:
    """What `assess` would give with these corrections in place of the former, but sooner.

    `corrections` is the whole layer; None or an empty one undoes them all. Only the dwellings
    that the change reaches are calculated again. Where a building is removed or gets another
    height, far dwellings whose level would move by about 0.01 dB or less keep it.
    """
    before, settings = cast(StudyAssessment, result).study, result.settings
    layers, runner = replace(before.layers, corrections=own_copy(corrections)), runner or Runner()
    town = read_town(layers, settings, Notes(), earlier=before.town)
    old, new = before.town.buildings, town.buildings
    row = pd.Index(new["input_row"]).get_indexer(old["input_row"])
    was = pd.Index(old["input_row"]).get_indexer(new["input_row"])

    def differs(name: str) -> np.ndarray:
        now, then = new[name].to_numpy(), old[name].to_numpy()[was]
        if name == "receiver":
            now, then = shapely.to_wkb(now), shapely.to_wkb(then)
        return (was < 0) | (now != then)

    reshaped = np.append(
        np.asarray(old.geometry)[row < 0], np.asarray(new.geometry)[differs("height")]
    )
    if before.railways is not None:  # they have buildings of their own
        study = Study.read(layers, settings, runner)
    elif len(reshaped):
        survey = partial(survey_land, earlier=before.scene.land, changed=reshaped)
        notes = Notes(town.notes)
        scene = read_scene(layers, town, settings, notes, runner.stage(0, 0.4), survey=survey)
        evidence = Evidence.of(scene, runner.stage(0.4, 0.4))
        study = Study.of(layers, town, evidence, notes, runner.stage(0.4, 1))
    else:
        study = _with_other_occupants(before, layers, town, runner)
    if len(reshaped) > _MOST_RESHAPED or not _has_same_sources(result, study):
        return study.assessed()

    quiet = runner.stage(1, 1)
    renewal = Renewal(result.candidates, row, study.scene, new["receiver"].to_numpy(), quiet)
    certain = differs("dwellings") | differs("floors") | differs("height") | differs("receiver")
    if len(reshaped):
        then, now = before.scene.land.built, study.scene.land.built
        rebuilt = (then.density != now.density) | (then.roof_height != now.roof_height)
        renewal.renew_around(reshaped, certain | renewal.in_blocks(now.block[rebuilt]))
        renewal.renew(_on_the_limit(study.judged(renewal.candidates, quiet), reshaped))
    else:
        renewal.renew(certain)
    return study.judged(renewal.candidates, quiet)


def _with_other_occupants(study: Study, layers: Layers, town: Town, runner: Runner) -> Study:
    """The buildings shield as they did, so all that was worked out from their shapes is kept."""
    scene = study.evidence.unmeasured
    buildings = copy.copy(scene.buildings)
    vars(buildings).update({n: town.buildings[n].to_numpy(int) for n in ("floors", "dwellings")})
    evidence = Evidence(replace(scene, buildings=buildings), study.evidence.microphones)
    outdated = set(map(id, (*study.town.notes, *study.town.about_roads)))
    notes = Notes([*town.notes, *(n for n in study.reading_notes if id(n) not in outdated)])
    return Study.of(layers, town, evidence, notes, runner)


def _has_same_sources(result: Assessment, study: Study) -> bool:
    """The buildings decide where a ring road starts, and an earlier `reassess` may have repaved."""
    return np.array_equal(result.scene.track.start, study.scene.track.start) and np.array_equal(
        result.candidates.transfers.porous, study.scene.sources.porous
    )


def _on_the_limit(found: StudyAssessment, reshaped: np.ndarray) -> np.ndarray:
    """A mask of the buildings in hearing range whose result even an unfelt change could turn."""
    limits = found.judged[[f"limit_{period}" for period in PERIODS]].to_numpy()
    levels = found.laeq
    close = (np.abs(levels - limits - 0.5 * found.settings.round) <= _DOUBT).any(axis=1)
    rows = np.unique(found.judged["building"].to_numpy()[close])
    footprints = found.scene.buildings.footprint[rows]
    near = shapely.STRtree(footprints).query(reshaped, "dwithin", HEARING_RANGE)[1]
    return np.bincount(rows[near], minlength=len(found.buildings)) > 0
