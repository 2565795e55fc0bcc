"""Runs algorithms in the QGIS of this process, or through qgis_process."""

import json
import subprocess
from pathlib import Path

import geopandas as gpd
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
)

ROOT = Path(__file__).resolve().parents[2]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)

    def reportError(self, text, fatal=False):
        self.lines.append(text)


def run(algorithm, log=None, **parameters):
    """The results. Needs the `qgis` fixture; raises QgsProcessingException with the message."""
    if isinstance(algorithm, str):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"menteki:{algorithm}")
    parameters = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
    context, log = QgsProcessingContext(), log or Log()
    context.setProject(QgsProject.instance())
    valid, message = algorithm.checkParameterValues(parameters, context)
    if not valid:
        raise QgsProcessingException(message)
    results, ok = algorithm.run(parameters, context, log)
    if not ok:
        raise QgsProcessingException(log.lines[-1])
    return results


def qgis_process(algorithm, env=None, cwd=None, **parameters):
    """The finished process, with `results` if it ended well."""
    arguments = [f"{name}={value}" for name, value in parameters.items()]
    command = [ROOT / "tools/qgis-process", "run", algorithm, "--json", "--", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, env=env, cwd=cwd)
    done.results = json.loads(done.stdout)["results"] if done.returncode == 0 else None
    return done


def saved(folder, **frames):
    """Writes each frame as a GeoPackage, and gives the parameters that name them."""
    paths = {name: folder / f"{name.lower()}.gpkg" for name in frames}
    for name, frame in frames.items():
        frame.to_file(paths[name], driver="GPKG")
    return paths


def read(path):
    return gpd.read_file(path)


def bare_shapefile(path, frame, encoding):
    """Without a .cpg file. Made by another process, because QGIS changes how GDAL encodes text."""
    (source,) = saved(path.parent, SOURCE=frame).values()
    subprocess.run(["ogr2ogr", "-lco", f"ENCODING={encoding}", path, source], check=True)
    path.with_suffix(".cpg").unlink()
