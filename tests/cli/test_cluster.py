"""A real Dask cluster of two worker processes on this machine."""

import os
import signal
import subprocess
import sys

import geopandas as gpd
import numpy as np
import pytest
from distributed import Client, LocalCluster
from running import saved

import menteki
from menteki.cli.cluster import connect


@pytest.fixture(scope="module")
def cluster():
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **options) as local, Client(local) as client:
        yield local, client


def test_the_command_gives_the_same_receivers_on_a_cluster(cluster, tmp_path):
    roads, buildings, _ = menteki.sample_town()
    files = saved(tmp_path, ROADS=roads, BUILDINGS=buildings).values()
    words = [
        "assess",
        *files,
        "-o",
        tmp_path / "out.gpkg",
        "--scheduler",
        cluster[0].scheduler_address,
    ]
    subprocess.run([sys.executable, "-m", "menteki.cli", *words], check=True)
    found, expected = (
        gpd.read_file(tmp_path / "out.gpkg", layer="receivers"),
        menteki.assess(roads, buildings),
    )
    assert found.laeq_d.tolist() == expected.receivers.laeq_d.tolist()


def test_a_map_survives_a_worker_killed_midway(cluster):
    local, client = cluster
    roads, buildings, _ = menteki.sample_town()
    victims = list(client.run(os.getpid).values())[:1]

    def kill_midway(fraction):
        if fraction > 0.3 and victims:
            os.kill(victims.pop(), signal.SIGKILL)

    with connect(local.scheduler_address) as (executor, workers):
        runner = menteki.Runner(kill_midway, workers=workers, executor=executor)
        found = menteki.noisemap(roads, buildings, "none", runner=runner).to_array()
    assert not victims
    np.testing.assert_array_equal(found, menteki.noisemap(roads, buildings, "none").to_array())
