"""The sample town as a job."""

from __future__ import annotations

from ...common.runner import Runner
from ...inputs.sources.sample import sample_measures, sample_survey, sample_town
from ..outcome import Outcome


def sample(runner: Runner | None = None) -> Outcome:
    return Outcome(
        sample_town()._asdict() | sample_survey()._asdict() | {"measures": sample_measures()}
    )
