"""The experiment behind the building attenuation formulas."""

from __future__ import annotations

from ...common.labels import METHODS
from ...common.messages import Text
from ..calculator import Calculator, Option

SIMULATE_BLOCK = Calculator(
    key="simulateblock",
    title=Text("Simulate a block of detached houses"),
    manual=(
        Text(
            "Repeats the experiment of Hiraguri, Anai and Fujimoto (2007): random estates of 7 m "
            "houses, 100 m by 60 m, with receivers along a line parallel to the road."
        ),
        Text(
            "Gives the distribution of the insertion loss, its modal value, and the share of "
            "receivers within ±3 dB of that value. Only sightline and path differ from receiver "
            "to receiver. The same seed gives the same estates."
        ),
    ),
    function="simulateblock:simulate_block",
    options=(
        Option("method", Text("Building attenuation"), "sightline", choices=METHODS),
        Option("density", Text("Building density B"), 0.3, 0, 0.38),
        Option("distance", Text("Distance from the road (m)"), 30.0, 1, 60),
        Option("trials", Text("Number of estates"), 200, 1, 5000),
        Option("seed", Text("Random seed"), 1, 0),
        Option("spacing", Text("Spacing of the receivers (m)"), 1.0, 0.1, 10, advanced=True),
    ),
    tables={"output": Text("Distribution of the insertion loss")},
    numbers={"mode": Text("Modal insertion loss (dB)"), "share": Text("Share within ±3 dB (%)")},
    has_report=True,
)
