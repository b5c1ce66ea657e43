"""Times a search on a DataFrame against the command on the file. PythonBenchmark starts it.

Its arguments are the network, the labels, the grammar, m and k. It prints the number of edges, and
the median seconds of the command, of the command with --out, and of Python.
"""

import os
import statistics
import sys
import tempfile
import time
import warnings

import pandas

import espalier
from samples import ROOT, printed

RUNS = 9


def main(network, labels, grammar, m, k):
    os.environ.setdefault("ESPALIER", str(ROOT / "espalier"))
    warnings.simplefilter("ignore", espalier.EspalierWarning)
    edges = pandas.read_csv(network, sep="\t", keep_default_na=False)
    words = ["search", "--network", network, "--labels", labels, "--grammar", grammar]
    words += ["-m", m, "-k", k]
    expected = printed(*words)

    def with_folder():
        with tempfile.TemporaryDirectory() as folder:
            printed(*words, "--out", folder)

    def from_python():
        result = espalier.search(network=edges, labels=labels, grammar=grammar, m=m, k=k)
        if result.text != expected or not result.trees[0].vertices:
            sys.exit("Python found other trees than the command.")

    # In turns, so that a change in the machine's pace affects all alike.
    ways = (lambda: printed(*words), with_folder, from_python)
    runs = [[seconds(way) for way in ways] for _ in range(RUNS)]
    print(len(edges), *map(statistics.median, zip(*runs, strict=True)))


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


if __name__ == "__main__":
    main(*sys.argv[1:])
