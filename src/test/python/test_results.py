"""What a search gives back, and how it shows in a notebook."""

import gc
import html
import re
from pathlib import Path
from xml.etree import ElementTree

import networkx
import pytest

import espalier
from samples import BEST_CASCADE, CASCADES, LABELS, NETWORK

pytestmark = pytest.mark.filterwarnings("ignore:.*of like degree")

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def result():
    return espalier.search(network=NETWORK, labels=LABELS, permutations=9, **CASCADES)


def test_a_tree(result):
    tree = result.trees[0]
    assert (tree.rank, tree.score, str(tree), tree.p) == (1, 26.95, BEST_CASCADE, 0.1)
    assert tree.vertices == re.findall(r"\w+", BEST_CASCADE)
    assert tree.edges[:2] == [("IFNAR2", "STAT2"), ("STAT2", "IRF9")]
    graph = tree.to_networkx()
    assert networkx.is_arborescence(graph)
    vertices = sum(weight for _, weight in graph.nodes(data="weight"))
    assert vertices == pytest.approx(tree.parts["vertices"])
    assert vertices + graph.size("weight") == pytest.approx(tree.score)


def test_tables_and_the_graph_of_all_trees(result):
    assert result.table.to_dict("records") == result.rows
    assert [result.table[name].dtype.kind for name in ("rank", "score", "size")] == list("ifi")
    graph = result.to_networkx()
    genes = result.to_pandas("genes")
    counts = {gene: len(ranks) for gene, ranks in graph.nodes(data="ranks")}
    assert counts == dict(zip(genes["gene"], genes["trees"], strict=True))
    assert graph.edges["IRF9", "MX1"]["ranks"] == [1, 2]
    assert result.complete and result.run["errorBound"] == 0


def test_a_tree_draws_each_vertex_apart_and_names_stay_text():
    names = ["</svg><script>", "a&b", "a\tb", "A_VERY_LONG_NAME_OF_A_GENE", "x"]
    edges = [(names[0], names[1]), (names[0], names[2]), (names[2], names[3]), (names[2], names[4])]
    tree = espalier.search(network=edges, directed=True, grammar="tree", k=1).trees[0]
    drawing = ElementTree.fromstring(tree._repr_svg_())
    groups = drawing.findall(SVG + "g")
    assert {group.findtext(SVG + "text") for group in groups} == {
        name.replace("\t", " ") for name in names
    }
    assert len(drawing.findall(SVG + "path")) == len(edges)
    boxes = [
        [float(group.find(SVG + "rect").get(key)) for key in ("x", "y", "width", "height")]
        for group in groups
    ]
    for at, (x, y, width, height) in enumerate(boxes):
        assert x + width <= float(drawing.get("width"))
        assert y + height <= float(drawing.get("height"))
        for left, top, wide, high in boxes[:at]:
            assert left + wide < x or x + width < left or top + high < y or y + height < top


def test_a_result_shows_its_report(result):
    framed = re.fullmatch(r'<iframe srcdoc="([^"<]*)" [^<]*></iframe>', result._repr_html_())
    before, base, after = html.unescape(framed[1]).partition('<base href="about:srcdoc">')
    assert base and before + after == Path(result.folder, "report.html").read_text("utf-8")
    assert BEST_CASCADE in repr(result)


def test_temporary_files_go_with_the_result():
    result = espalier.search(network=[("A", "B")], grammar="path", k=1)
    scratch, tree = Path(result.folder).parent, result.trees[0]
    assert scratch.is_dir()
    del result
    gc.collect()
    assert not scratch.exists()
    assert sorted(tree.vertices) == ["A", "B"]


def test_a_folder_is_loaded_but_never_mistaken_for_an_earlier_one(tmp_path):
    first = espalier.search(network=[("A", "B")], grammar="path", k=1, out=tmp_path)
    second = espalier.search(network=[("A", "C")], grammar="path", k=1, out=tmp_path)
    for folder in (tmp_path, tmp_path.as_uri()):
        assert espalier.load(folder).rows == second.rows
    with pytest.raises(espalier.EspalierError, match="later run has replaced"):
        first.to_networkx()
    with pytest.raises(espalier.EspalierError, match="no result folder"):
        espalier.load(tmp_path / "absent")


def test_an_empty_result_warns_at_the_callers_line():
    with pytest.warns(espalier.EspalierWarning, match="Nothing was found") as caught:
        result = espalier.search(network=[("A", "B")], grammar="path", min_size=3)
    assert {warning.filename for warning in caught} == {__file__}
    assert result.trees == []
    assert list(result.table.columns) == ["rank", "score", "size", "tree"]
