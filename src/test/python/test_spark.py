"""PySpark's DataFrames run in their own session."""

import os
import signal
from pathlib import Path

import pytest

import espalier
from espalier import _progress
from samples import BEST_CASCADE, CASCADES, ENDLESS, LABELS, NETWORK, slow_network

sql = pytest.importorskip("pyspark.sql")


@pytest.fixture(scope="module")
def spark():
    os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
    os.environ.pop("SPARK_HOME", None)  # PySpark brings its own Spark.
    session = (
        sql.SparkSession.builder.master(os.environ.get("ESPALIER_TEST_MASTER", "local[2]"))
        .config("spark.ui.enabled", "false")
        .config("spark.ui.showConsoleProgress", "false")
        .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .config("spark.driver.extraJavaOptions", "-XX:TieredStopAtLevel=1")
        .getOrCreate()
    )
    yield session
    session.stop()


def frame(spark, path):
    return spark.read.csv(str(path), sep="\t", header=True, comment="#", inferSchema=True)


def test_a_search_runs_in_the_session_and_leaves_it_running(spark, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    network, labels = frame(spark, NETWORK), frame(spark, LABELS)
    context = spark.sparkContext
    context.setJobGroup("search", "")
    result = espalier.search(network=network, labels=labels, plan="color", out="here", **CASCADES)
    assert str(result.trees[0]) == BEST_CASCADE
    assert Path(result.folder) == tmp_path / "here"
    assert result.run["engine"] == "spark"
    tracker = context.statusTracker()
    stages = [
        tracker.getStageInfo(stage).name
        for job in tracker.getJobIdsForGroup("search")
        for stage in tracker.getJobInfo(job).stageIds
    ]
    assert any("SparkRunner" in stage for stage in stages)
    assert [row.asDict() for row in result.to_spark().collect()] == result.rows


def test_names_survive_and_errors_are_the_same(spark):
    edges = spark.sql("values ('a\\tb', '007'), ('007', 'NA'), ('NA', '-γ') as t(source, target)")
    tree = espalier.search(network=edges, grammar="path", k=1, require="-γ").trees[0]
    assert set(tree.vertices) == {"a\tb", "007", "NA", "-γ"}
    with pytest.raises(espalier.EspalierError, match="not in the network"):
        espalier.search(network=edges, grammar="path", require="absent")


@pytest.mark.filterwarnings("ignore::espalier.EspalierWarning")
def test_an_interrupt_stops_the_search_and_not_the_session(spark, monkeypatch):
    sent = []

    def interrupt_once(progress, line):
        if "best" in line and not sent:
            sent.append(line)
            signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(_progress.Progress, "show", interrupt_once)
    network = spark.createDataFrame(slow_network(), "source int, target int, weight double")
    with pytest.raises(espalier.Interrupted) as caught:
        espalier.search(network=network, **ENDLESS)
    assert not caught.value.result.complete and caught.value.result.trees
    assert spark.range(3).count() == 3
