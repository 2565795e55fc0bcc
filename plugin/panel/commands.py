"""The command line that does what the panel did."""

from __future__ import annotations

import os
import shlex
import subprocess  # nosec B404: only for its quoting
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingUtils, QgsVectorLayer

from ...common.messages import tr


def command_line(job: str, parameters: Mapping[str, Any]) -> str:
    """With a remark above it for each layer that no file holds as it is shown."""
    words, remarks = ["qgis_process", "run", f"menteki:{job}", "--"], []
    for key, value in parameters.items():
        if isinstance(value, QgsVectorLayer):
            if value.providerType() == "memory" or value.isModified():
                remarks.append(tr("# First save the layer {layer} to a file.", layer=value.name()))
            value = _address(value)
        words.append(f"{key}={str(value).lower() if isinstance(value, bool) else value}")
    quoted = subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)
    return "\n".join([*remarks, quoted])


def _address(layer: QgsVectorLayer) -> str:
    if layer.providerType() == "memory":
        return f"{layer.name()}.gpkg"
    if layer.providerType() == "ogr":
        return layer.source()
    public = layer.publicSource()  # without a database's password
    return QgsProcessingUtils.encodeProviderKeyAndUri(layer.providerType(), public)
