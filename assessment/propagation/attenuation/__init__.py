"""Building attenuation: one module for each method.

Dialogs list the methods where a numerical package is missing, so these modules import the engine
inside their functions.
"""

from __future__ import annotations

from ....common.messages import Text
from ....common.options import Option
from .asj import ASJ
from .modal import MODAL
from .none import NONE
from .path import PATH
from .sightline import SIGHTLINE

# In the order of the QGIS enum: only ever append.
METHODS = {method.name: method for method in (MODAL, ASJ, NONE, SIGHTLINE, PATH)}

METHOD = Option(
    "method",
    Text("Building attenuation"),
    MODAL.name,
    choices={name: method.label for name, method in METHODS.items()},
)
