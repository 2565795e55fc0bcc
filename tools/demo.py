"""Assesses the sample town through qgis_process. Usage: demo.py FOLDER"""

from __future__ import annotations

import json
import subprocess
import sys
from pathlib import Path

from menteki.common.labels import COUNTS, count_lines

QGIS_PROCESS = Path(__file__).resolve().parent / "qgis-process"


def run(algorithm: str, **parameters: object) -> dict:
    arguments = [f"{name}={value}" for name, value in parameters.items()]
    command = [str(QGIS_PROCESS), "run", f"menteki:{algorithm}", "--json", "--", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stderr)
    return json.loads(done.stdout)["results"]


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)

    def layers(*names: str) -> dict[str, Path]:
        return {name: folder / f"{name.lower()}.gpkg" for name in names}

    town = layers("ROADS", "BUILDINGS", "ZONES")
    outputs = layers("RECEIVERS", "ASSESSED", "BLOCKS", "SUMMARY")
    run("sample", **town)
    results = run("assess", **town, **outputs)
    print(*count_lines({name: results[name.upper()] for name in COUNTS}), sep="\n")
    print("\nOutputs:", *outputs.values(), sep="\n  ")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
