"""Assesses and maps the sample town through qgis_process. Usage: demo.py FOLDER"""

from __future__ import annotations

import json
import subprocess
import sys
from pathlib import Path

from menteki.common.labels import COUNTS, count_lines

TOOLS = Path(__file__).resolve().parent


def call(*command: object) -> str:
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stderr or f"{command[0]} ended with status {done.returncode}")
    return done.stdout


def run(algorithm: str, **parameters: object) -> dict:
    arguments = [f"{name}={value}" for name, value in parameters.items()]
    answer = call(TOOLS / "qgis-process", "run", f"menteki:{algorithm}", "--json", "--", *arguments)
    return json.loads(answer)["results"]


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)

    def layers(*names: str) -> dict[str, Path]:
        return {name: folder / f"{name.lower()}.gpkg" for name in names}

    town, areas = layers("ROADS", "BUILDINGS", "MEASUREMENTS"), layers("ZONES", "HOUSEHOLDS")
    outputs = layers("RECEIVERS", "ASSESSED", "BLOCKS", "SUMMARY")
    outputs.update(REPORT=folder / "report.html", WORKBOOK=folder / "tables.xlsx")
    maps = {"OUTPUT": folder / "noisemap.tif", **layers("CONTOURS")}
    run("sample", **town, **areas)
    results = run("assess", **town, **areas, **outputs, CALIBRATE=True)
    run("noisemap", **town, **maps, CALIBRATE=True)
    made = call(sys.executable, TOOLS / "demo_project.py", folder).splitlines()
    print(*count_lines({name: results[name.upper()] for name in COUNTS}), sep="\n")
    print("\nOutputs:", *outputs.values(), *maps.values(), *made, sep="\n  ")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
