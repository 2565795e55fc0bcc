import inspect
import pydoc

import pytest

import menteki
from menteki.library.job import all_jobs


@pytest.mark.parametrize("job", all_jobs().values(), ids=list(all_jobs()))
def test_a_function_shows_its_options_with_their_defaults(job):
    parameters, shown = inspect.signature(job.load()).parameters, pydoc.render_doc(job.load())
    for option in job.options:
        assert parameters[option.name].default == option.default, option.name
        assert f"{option.name}: {option.label}" in shown


@pytest.mark.parametrize(
    ("wrong", "right"), [("dept", "depth"), ("barrier", "barriers"), ("METHOD", "method")]
)
@pytest.mark.parametrize("kind", [TypeError, menteki.InputError])
def test_a_misspelt_option_gets_the_nearest_name(wrong, right, kind):
    with pytest.raises(kind, match=f"no option '{wrong}'. Did you mean '{right}'"):
        menteki.assess(None, None, **{wrong: 1})


def test_limits_are_checked_before_any_layer_is_read():
    with pytest.raises(menteki.InputError, match=r"CELL_SIZE is 500\. .* from 0\.25 to 100"):
        menteki.noisemap(None, None, cell_size=500)


def test_one_dictionary_of_options_serves_every_function_that_reads_a_town():
    roads, buildings, zones = menteki.sample_town()[:3]
    options = {"zones": zones, "standard": "request", "method": "none", "depth": 20}
    assert len(menteki.blocks(roads, buildings, **options).tables["output"])
    assert len(menteki.emission(roads, **options).tables["output"]) == len(roads)
