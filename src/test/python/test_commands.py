"""The other commands, with inputs from memory and from each other."""

import pandas
import pytest

import espalier
from samples import CASCADES, LABELS, NETWORK, SAMPLES, SETS, printed

pytestmark = pytest.mark.filterwarnings("ignore::espalier.EspalierWarning")


def gene_sets(path):
    rows = [line.split("\t") for line in path.read_text().splitlines() if line[0] != "#"]
    return {name: genes for name, _, *genes in rows}


@pytest.fixture(scope="module")
def result():
    network = pandas.read_csv(NETWORK, sep="\t", comment="#")
    return espalier.search(network=network, labels=LABELS, **CASCADES)


def test_enrich_reads_again_a_network_that_came_from_memory(result):
    from_dict = espalier.enrich(result, sets=gene_sets(SETS), genes=True).table
    from_file = espalier.enrich(result.folder, sets=SETS, genes=True).table
    assert from_dict.drop(columns="name").equals(from_file.drop(columns="name"))
    assert from_dict["p"].dtype.kind == "f" and from_dict["overlap"].max() > 0


def test_diff_and_export(result, tmp_path):
    other = espalier.search(network=NETWORK, labels=LABELS, exclude={"MX1"}, **CASCADES)
    changes = espalier.diff(result, other, by="genes", exit_code=True)
    assert changes.status == 3
    assert "MX1" in [row["gene"] for row in changes.rows if row["change"] == "lost"]
    espalier.export(result, format="sif", k=1, out=tmp_path)
    assert len((tmp_path / "trees.sif").read_text().splitlines()) == 6


def test_labels_go_on_to_the_next_command():
    labels = espalier.labels_time_course(SAMPLES / "interferon-timecourse.tsv")
    facts = espalier.inspect(NETWORK, labels=labels).facts
    assert (facts["vertices"], facts["matched_names"]) == (35, labels.table["vertex"].nunique())


def test_screen_takes_dicts():
    network = [(1, 2), (2, 3), (3, 4)]
    rows = espalier.screen(network=network, sets={"10": [2, 3, 4]}, hits={"-v": [1, 2]}).rows
    assert [(row["hits"], row["set"]) for row in rows] == [("-v", "10")]


def test_motif_takes_edges_and_a_dict_of_tests():
    loop = [("Kinase", "Factor"), ("Factor", "Brake"), ("Brake", "Kinase", "inhibition")]
    found = espalier.motif(
        query=loop, node={"Kinase": "kinase"}, network=NETWORK, labels=LABELS, directed=True, k=1
    )
    assert found.rows == [
        {"rank": 1, "score": 7.44, "mapping": "Brake=SOCS1;Factor=STAT1;Kinase=JAK1"}
    ]


def test_pathways_takes_a_query_of_edges_and_paths():
    query = [("TBK1", "IRF3"), ("IRF3", "STAT1", "-"), ("STAT1", "ISG15", "-")]
    found = espalier.pathways(query=query, pathways=SAMPLES / "pathways", no_cache=True)
    assert found.rows
    assert found.text == printed(
        *("pathways", "--query", SAMPLES / "pathways-query.sif"),
        *("--pathways", SAMPLES / "pathways", "--no-cache"),
    )


def test_an_index_is_built_and_listed(tmp_path):
    index = espalier.index_build(
        networks=SAMPLES / "index/networks",
        similarity=SAMPLES / "index/orthologs.tsv",
        references=2,
        out=tmp_path / "index",
    )
    espalier.index_remove(["hsa-tor", "dme-tor"], index=index)
    assert len(espalier.index_list(index=index).table) == 8


def test_results_that_are_no_table():
    planned = espalier.search(network=NETWORK, grammar="path", m=3, dry_run=True)
    assert planned.facts["out_of_reach"] == "no"
    with pytest.raises(espalier.EspalierError, match="Only a search has trees"):
        _ = planned.trees
    checked = espalier.grammar("S -> a(b+)", m=3)
    assert checked.text == printed("grammar", "S -> a(b+)", "-m", 3)
    assert checked._repr_html_().startswith("<pre>")
