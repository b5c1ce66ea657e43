"""Inputs that several tests share."""

import os
import random
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
SAMPLES = ROOT / "data-samples"
NETWORK = SAMPLES / "interferon-network.tsv"
LABELS = SAMPLES / "interferon-labels.tsv"
SETS = SAMPLES / "interferon-sets.gmt"
CASCADES = {"grammar": "cascade", "directed": True, "m": 7, "k": 3}
BEST_CASCADE = "IFNAR2(STAT2(IRF9(IFIT1,ISG15,MX1,RSAD2)))"

# With these options, a search in slow_network() has hours to go.
ENDLESS = {"grammar": "path", "m": 12, "k": 5, "plan": "paper"}


def slow_network():
    chance = random.Random(1)
    return [(a, b, chance.random()) for a in range(300) for b in chance.sample(range(300), 8)]


def printed(*words):
    """The standard output of the command line."""
    command = [os.environ["ESPALIER"], *map(str, words)]
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout


def python_environment():
    """Lets another Python import the package and these samples."""
    folders = [ROOT / "src/main/python", ROOT / "src/test/python"]
    return {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, folders))}
