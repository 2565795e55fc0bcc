"""The sample town as a job."""

from __future__ import annotations

from ...common.runner import Runner
from ...inputs.sources.sample import sample_measures, sample_railways, sample_survey, sample_town
from ...inputs.sources.sample_years import second_year
from ..outcome import Outcome


def sample(runner: Runner | None = None) -> Outcome:
    more = {"measures": sample_measures(), "railways": sample_railways()}
    later = second_year()._asdict()
    more["corrections"] = later.pop("corrections")
    more |= {f"next_{name}": layer for name, layer in later.items()}
    return Outcome(sample_town()._asdict() | sample_survey()._asdict() | more)
