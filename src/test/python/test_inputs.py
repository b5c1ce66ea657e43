"""Whatever form an input has, Espalier reads the same from it."""

import networkx
import pandas
import pytest

import espalier
from samples import CASCADES, LABELS, NETWORK, printed

pytestmark = pytest.mark.filterwarnings("ignore::espalier.EspalierWarning")

NAMES = [
    *("a\tb", "two\nlines", '"quoted"', "5'-NT", 'x\\"y', "-k", "--out=x", "=1+1", "@file", "NA"),
    *("nan", "007", "7157", "1e5", "1.0", "#hash", "a, b; c", "$(touch gone)", "l(2)gl", "IFN-γ"),
    *("<b>&", "source", "download"),
]


def frame(path):
    return pandas.read_csv(path, sep="\t", comment="#")


def rows(table):
    return list(table.itertuples(index=False, name=None))


def weights(tree):
    return dict(tree.to_networkx().nodes(data="weight"))


@pytest.fixture(scope="module")
def expected():
    return printed(
        *("search", "--network", NETWORK, "--labels", LABELS),
        *("--grammar", "cascade", "--directed", "-m", 7, "-k", 3),
    )


def test_dataframes(expected):
    network = frame(NETWORK).sample(frac=1, random_state=1)
    result = espalier.search(network=network, labels=frame(LABELS).set_index("vertex"), **CASCADES)
    assert result.text == expected


def test_tuples(expected):
    result = espalier.search(network=rows(frame(NETWORK)), labels=rows(frame(LABELS)), **CASCADES)
    assert result.text == expected


def test_several_inputs_are_merged(expected, tmp_path):
    network = frame(NETWORK)
    network[:30].to_csv(tmp_path / "a b.csv", index=False)
    parts = [tmp_path / "a b.csv", network[30:]]
    assert espalier.search(network=parts, labels=[str(LABELS)], **CASCADES).text == expected


def test_a_digraph_is_directed_and_its_nodes_give_labels(expected):
    graph = networkx.from_pandas_edgelist(
        frame(NETWORK), edge_attr=True, create_using=networkx.MultiDiGraph
    )
    for vertex, label, weight in rows(frame(LABELS)):
        data = graph.nodes[vertex]
        data.setdefault("labels", []).append(label)
        if weight == weight:
            data["weight"] = max(weight, data.get("weight", weight))
    result = espalier.search(network=graph, labels=graph, grammar="cascade", m=7, k=3)
    assert result.text == expected
    assert result.to_networkx().is_directed()


@pytest.mark.parametrize(
    "form",
    [list, networkx.Graph, lambda edges: pandas.DataFrame(edges, columns=["source", "target"])],
    ids=["list", "graph", "frame"],
)
def test_names_survive_both_ways(form, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C")
    result = espalier.search(
        network=form([("hub", name) for name in NAMES] + [(name, "end") for name in NAMES]),
        labels={name: at + 1 for at, name in enumerate(NAMES)},
        grammar="tree",
        require=["-k", "a\tb", "IFN-γ", "--out=x", "@file", "download"],
        exclude="end",
        m=len(NAMES) + 1,
        k=1,
    )
    tree = result.trees[0]
    assert weights(tree) == {"hub": 0, **{name: at + 1 for at, name in enumerate(NAMES)}}
    assert set(map(frozenset, tree.edges)) == {frozenset(("hub", name)) for name in NAMES}
    assert set(result.to_pandas("genes")["gene"]) == {"hub", *NAMES}
    assert not list(tmp_path.iterdir())


def test_ids_stay_text_and_match_whatever_their_type():
    network = pandas.DataFrame({"source": [7157.0, 10.0], "target": [10, 20], "weight": [0.1, 0.7]})
    network["weight"] = network["weight"].astype("float32")
    labels = pandas.Series([1.5, 2.5], index=[7157, 20])
    result = espalier.search(network=network, labels=labels, grammar="path", k=1, require=7157)
    assert weights(result.trees[0]) == {"7157": 1.5, "10": 0, "20": 2.5}
    edges = result.to_pandas("edges")
    assert {*edges["source"], *edges["target"]} == {"7157", "10", "20"}
    assert sorted(edges["weight"]) == [0.1, 0.7]


@pytest.mark.parametrize("genes", [["A", "B", "NA"], [11, 12, 13]])
def test_a_table_of_deseq2_has_its_genes_in_the_index(genes):
    results = pandas.DataFrame(
        {
            "baseMean": [10.5, 20.5, 30.5],
            "log2FoldChange": [2.5, 0.1, -1.5],
            "pvalue": [1e-9, 0.9, 1e-7],
            "padj": [1e-8, None, 1e-6],
        },
        index=genes,
    )
    result = espalier.search(network=networkx.path_graph(genes), labels=results, grammar="module")
    labels = dict(result.trees[0].to_networkx().nodes(data="labels"))
    assert labels == dict(zip(map(str, genes), [["up"], [], ["down"]], strict=True))


@pytest.mark.parametrize(
    ("labels", "label"),
    [
        (["A", "gene"], "listed"),
        (pandas.Series(["A", "gene"], index=[4, 9]), "listed"),
        (pandas.DataFrame({"label": ["hit", "hit"]}, index=["A", "gene"]), "hit"),
    ],
    ids=["list", "series", "index"],
)
def test_lists_of_genes(labels, label):
    network = [("A", "B", "binds"), ("A", "gene", "binds")]
    grammar = f"Pair -> {label}(<binds>One)\nOne -> {label}"
    result = espalier.search(network=network, labels=labels, grammar=grammar)
    assert [set(tree.vertices) for tree in result.trees] == [{"A", "gene"}]


@pytest.mark.parametrize(
    ("network", "message"),
    [
        ([("A", "B", 1), ("B", "C", "high")], r"^\(network\), row 2: the weight .*high"),
        (pandas.DataFrame({"source": ["A", None], "target": ["B", "C"]}), "row 2: .* no source"),
        (pandas.DataFrame({"source": [["A", "B"]], "target": ["C"]}), "no single name"),
        ([("A", "B"), "C"], "both rows and single values"),
        ([("A", "B", 1, "x", 2)], "has 5 values"),
        ([], "network is empty"),
        (3.5, "of the type float"),
        ("absent.tsv", "absent.tsv"),
    ],
)
def test_bad_input_raises_one_exception(network, message):
    with pytest.raises(espalier.EspalierError, match=message) as caught:
        espalier.search(network=network, grammar="path")
    assert caught.value.status == 2
