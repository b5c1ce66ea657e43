"""Finding the program, warnings, progress and interrupts."""

import json
import os
import signal
import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest

import espalier
from espalier import _process
from samples import ENDLESS, NETWORK, python_environment, slow_network


def test_searching_needs_only_the_standard_library():
    script = (
        "import espalier; print(espalier.search(network=[(1, 2)], grammar='path').trees[0].edges)"
    )
    command = [sys.executable, "-S", "-c", script]
    shown = subprocess.check_output(command, env=python_environment(), text=True)
    assert shown.strip() in ("[('1', '2')]", "[('2', '1')]")


def test_warnings_are_pythons_and_may_be_errors():
    options = {"network": NETWORK, "grammar": "path", "m": 2, "k": 1, "exclude": "NOSUCHGENE"}
    with pytest.warns(espalier.EspalierWarning, match="NOSUCHGENE") as caught:
        result = espalier.search(**options)
    assert result.warnings == [str(warning.message) for warning in caught]
    with warnings.catch_warnings(), pytest.raises(espalier.EspalierWarning):
        warnings.simplefilter("error")
        espalier.search(**options)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"m": 0}, "is 0"),
        ({"m": "many"}, "many"),
        ({"m": 3, "max_size": 4}, "given twice"),
        ({"mean": "no"}, "True or False"),
        ({"require": "a\0b"}, "no text"),
    ],
)
def test_a_wrong_option_raises_the_same_exception(options, message):
    with pytest.raises(espalier.EspalierError, match=message):
        espalier.search(network=NETWORK, grammar="path", **options)


def test_a_missing_program_is_explained(monkeypatch, tmp_path):
    def failure():
        with pytest.raises(espalier.EspalierError) as caught:
            espalier.grammar("path")
        return str(caught.value)

    monkeypatch.setenv("ESPALIER", str(tmp_path / "absent"))
    assert "Cannot run" in failure()
    monkeypatch.setenv("ESPALIER", sys.executable)
    assert "--bridge" in failure()  # What the program said
    monkeypatch.delenv("ESPALIER")
    monkeypatch.setattr(_process, "JAVA_FILES", tmp_path / "absent")
    assert "holds no jar" in failure()
    monkeypatch.setattr(_process, "JAVA_FILES", tmp_path)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    assert "Install Java 17" in failure()


def test_searches_run_in_threads():
    def search(name):
        return espalier.search(network=[("A", name)], grammar="path", k=1).trees[0].vertices

    with ThreadPoolExecutor(2) as pool:
        assert list(map(sorted, pool.map(search, "BC"))) == [["A", "B"], ["A", "C"]]


@pytest.mark.filterwarnings("ignore::espalier.EspalierWarning")
def test_a_time_limit_gives_an_incomplete_result(capsys):
    result = espalier.search(network=slow_network(), time_limit=1.5, quiet=True, **ENDLESS)
    assert not result.complete
    assert capsys.readouterr().err == ""


def test_progress_shows_and_an_interrupt_stops_in_order(tmp_path):
    script = """
import signal, sys, espalier, samples
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    espalier.search(network=samples.slow_network(), out=sys.argv[1], **samples.ENDLESS)
except KeyboardInterrupt as stop:
    print(stop.result.complete, len(stop.result.trees))
print(signal.getsignal(signal.SIGINT) is signal.default_int_handler)
"""
    with subprocess.Popen(
        [sys.executable, "-c", script, tmp_path],
        env=python_environment(),
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as python:
        try:
            assert any("best" in line for line in python.stderr)
            os.killpg(python.pid, signal.SIGINT)  # As a terminal and Jupyter do
            assert python.communicate(timeout=120)[0].split() == ["False", "5", "True"]
        finally:
            python.kill()
    assert json.loads((tmp_path / "run.json").read_text())["complete"] is False
    assert (tmp_path / "checkpoint.bin").exists()
