"""The sample town as a job."""

from __future__ import annotations

from ...common.runner import Runner
from ...inputs.sources.sample import sample_measures, sample_railways, sample_survey, sample_town
from ..outcome import Outcome


def sample(runner: Runner | None = None) -> Outcome:
    more = {"measures": sample_measures(), "railways": sample_railways()}
    return Outcome(sample_town()._asdict() | sample_survey()._asdict() | more)
