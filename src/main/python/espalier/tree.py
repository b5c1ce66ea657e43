"""One tree of a search's result."""

from __future__ import annotations

import importlib
import json
from collections.abc import Iterable, Mapping
from functools import cached_property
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
        p: Its p-value, if the search had permutations.
    """

    def __init__(self, line: str, row: Mapping[str, Any], *, directed: bool) -> None:
        self.rank: int = row["rank"]
        self.score: float = row["score"]
        self.p: float | None = row.get("p")
        self._line = line
        self._directed = directed

    @cached_property
    def vertices(self) -> list[str]:
        """Their names. The root is first, and each parent precedes its children."""
        return [restored(vertex["name"]) for vertex in self._record["vertices"]]

    @cached_property
    def edges(self) -> list[tuple[str, str]]:
        """Pairs of a parent and a child."""
        return [(restored(e["source"]), restored(e["target"])) for e in self._record["edges"]]

    @property
    def parts(self) -> dict[str, float]:
        """The shares of the "vertices", "edges" and "rules" in the score."""
        return dict(self._record["parts"])

    @cached_property
    def _record(self) -> Any:
        """Its line of trees.jsonl. Most trees of a long list are never looked at."""
        return json.loads(self._line)

    def to_networkx(self) -> networkx.DiGraph:
        """Edges lead from parent to child, and have a `weight` and perhaps a `type`.

        Nodes have `labels`, a `weight`, and the `head` and `rule` that they matched.
        """
        graph = importlib.import_module("networkx").DiGraph(rank=self.rank, score=self.score)
        graph.add_nodes_from(self._vertex_data().items())
        graph.add_edges_from((*edge, data) for edge, data in self._edge_data().items())
        return graph

    def to_svg(self) -> str:
        """The picture that a notebook shows, as the text of an SVG file."""
        title = f"Rank {self.rank}, score {self.score:g}"
        return _drawing.svg(title, self._vertex_data(), self._edge_data(), directed=self._directed)

    def __str__(self) -> str:
        return restored(self._record["tree"])

    def __repr__(self) -> str:
        return f"<Tree {self.rank}, score {self.score}: {self}>"

    def _repr_svg_(self) -> str:
        return self.to_svg()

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
