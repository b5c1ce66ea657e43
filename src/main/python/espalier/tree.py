"""One tree of a search's result."""

from __future__ import annotations

import importlib
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from espalier import _drawing
from espalier._names import restored

if TYPE_CHECKING:
    import networkx


class Tree:
    """A subtree of the network that fits the grammar. It draws itself in a notebook.

    Attributes:
        rank: Its place in the result, from 1.
        score: Higher is better.
        parts: The shares of the "vertices", "edges" and "rules" in the score.
        p: Its p-value, if the search had permutations.
        vertices: Their names. The root is first, and each parent precedes its children.
        edges: Pairs of a parent and a child.
    """

    def __init__(self, record: Mapping[str, Any], row: Mapping[str, Any], *, directed: bool):
        self.rank: int = record["rank"]
        self.score: float = record["score"]
        self.parts: dict[str, float] = record["parts"]
        self.p: float | None = row.get("p")
        self.vertices = [restored(vertex["name"]) for vertex in record["vertices"]]
        self.edges = [(restored(e["source"]), restored(e["target"])) for e in record["edges"]]
        self._record = record
        self._directed = directed

    def to_networkx(self) -> networkx.DiGraph:
        """Edges lead from parent to child, and have a `weight` and perhaps a `type`.

        Nodes have `labels`, a `weight`, and the `head` and `rule` that they matched.
        """
        graph = importlib.import_module("networkx").DiGraph(rank=self.rank, score=self.score)
        graph.add_nodes_from(self._vertex_data().items())
        graph.add_edges_from((*edge, data) for edge, data in self._edge_data().items())
        return graph

    def __str__(self) -> str:
        return restored(self._record["tree"])

    def __repr__(self) -> str:
        return f"<Tree {self.rank}, score {self.score}: {self}>"

    def _repr_svg_(self) -> str:
        title = f"Rank {self.rank}, score {self.score:g}"
        return _drawing.svg(title, self._vertex_data(), self._edge_data(), directed=self._directed)

    def _vertex_data(self) -> dict[str, dict[str, Any]]:
        return {
            name: {
                "labels": [restored(label) for label in vertex["labels"]],
                **{key: vertex[key] for key in ("weight", "head", "rule")},
            }
            for name, vertex in zip(self.vertices, self._record["vertices"], strict=True)
        }

    def _edge_data(self) -> dict[tuple[str, str], dict[str, Any]]:
        return {
            ends: {
                key: restored(value) if key == "type" else value
                for key, value in edge.items()
                if key not in ("source", "target") and value is not None
            }
            for ends, edge in zip(self.edges, self._record["edges"], strict=True)
        }


def union(trees: Iterable[Tree], *, directed: bool) -> networkx.Graph:
    """What differs between the trees, such as an edge's type, is taken from the best."""
    library = importlib.import_module("networkx")
    graph = library.DiGraph() if directed else library.Graph()
    for tree in trees:
        for name, data in tree._vertex_data().items():
            if name not in graph:
                graph.add_node(name, labels=data["labels"], weight=data["weight"], ranks=[])
            graph.nodes[name]["ranks"].append(tree.rank)
        for edge, data in tree._edge_data().items():
            if not graph.has_edge(*edge):
                graph.add_edge(*edge, **data, ranks=[])
            graph.edges[edge]["ranks"].append(tree.rank)
    return graph
