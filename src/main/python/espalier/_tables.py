"""Writes Python's tables, graphs and lists as the text that Espalier reads."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from numbers import Integral, Number
from typing import Any, NamedTuple

from espalier import _names
from espalier.errors import EspalierError

_EDGE = ("source", "target", "weight", "type")
_LABEL = ("vertex", "label", "weight")
_NETWORKS = {"network", "source_network", "query"}
_SETS = {"sets", "hits", "complexes"}

# Anything else is quoted, so that it is taken for no separator, comment or missing value.
_PLAIN = re.compile(r"(?!NA\Z)[\w.:+-]*")


class Table(NamedTuple):
    """Cells by column. Without headings, Espalier takes the columns by their places."""

    headings: Sequence[object]
    columns: Sequence[Any]

    def text(self) -> str:
        lines = ["\t".join(_cells(self.headings))] if self.headings else []
        lines += map("\t".join, zip(*map(_cells, self.columns), strict=True))
        return "\n".join(lines) + "\n"

    def sif(self) -> str:
        """Edges as a query of pathways, whose only format has neither headings nor quotes."""
        by_heading = dict(zip(self.headings, self.columns, strict=True))
        if not {"source", "target"} <= by_heading.keys():
            raise EspalierError("A query needs the columns source and target.")
        sources, targets = by_heading["source"], by_heading["target"]
        types = by_heading.get("type", [None] * len(sources))
        if set(targets) <= {"=", "-"}:  # The rows are in the order of a SIF's.
            types, targets = targets, types
        return "".join(
            f"{text_of(source)}\t{'-' if text_of(relation) == '-' else '='}\t{text_of(target)}\n"
            for source, relation, target in zip(sources, types, targets, strict=True)
        )


def is_a(value: object, module: str, name: str) -> bool:
    """Like isinstance, but imports nothing: what has not been imported has no instances."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def is_single(value: object) -> bool:
    return isinstance(value, str) or not isinstance(value, Iterable)


def is_table(value: object) -> bool:
    """Whether the value is a whole table by its type, and so no row or list of tables."""
    return (
        is_a(value, "networkx", "Graph")
        or is_a(value, "pandas", "Series")
        or is_a(value, "pyspark.sql", "DataFrame")
        or hasattr(value, "columns")
    )


def table_of(value: Any, role: str) -> Table:
    """The role is the parameter's name, and gives headings to rows that have none."""
    if is_a(value, "pandas", "DataFrame"):
        return _of_frame(value)
    if is_a(value, "pandas", "Series"):
        return _of_rows(list(value.items()) if _index_has_names(value) else list(value), role)
    if is_a(value, "pyspark.sql", "DataFrame"):
        return Table(value.columns, _transposed(list(value.toLocalIterator())))
    if is_a(value, "networkx", "Graph"):
        return _of_nodes(value) if role == "labels" else _of_edges(value)
    if hasattr(value, "to_pandas"):  # Polars and Arrow
        return table_of(value.to_pandas(), role)
    if isinstance(value, Mapping):
        pairs = [(key, item) for key, items in value.items() for item in _several(items)]
        return _of_rows([pair[::-1] for pair in pairs] if role in _SETS else pairs, role)
    if is_single(value) or isinstance(value, bytes):
        raise EspalierError(
            f"{role} is of the type {type(value).__name__}."
            " Give a path, a DataFrame, a graph, a dict or a list."
        )
    return _of_rows(_several(value), role)


def text_of(value: Any) -> str:
    """A cell's text, which is empty if the value is missing."""
    if isinstance(value, str):
        return _names.hidden(value)
    if not is_single(value):
        raise EspalierError(
            f"{value!r} is no single name or number."
            " Give each a row of its own, as with explode, or make it a string."
        )
    if value is None or type(value).__name__ in ("NAType", "NaTType") or value != value:
        return ""
    # One missing value is enough for pandas to turn the id 7157 into 7157.0.
    return str(value).removesuffix(".0")


def _cells(column: Any) -> Sequence[str]:
    """Names recur, so each distinct value is formatted once."""
    if is_a(column, "pandas", "Series"):
        try:
            codes, values = sys.modules["pandas"].factorize(column.array)
        except TypeError:  # Some cell is a list, of which text_of will tell.
            return _cells(list(column))
        texts = [*map(_cell, values.to_numpy()), ""]  # A missing value has the code -1.
        cells: list[str] = sys.modules["numpy"].array(texts, dtype=object)[codes].tolist()
        return cells
    try:
        return list(map({value: _cell(value) for value in set(column)}.__getitem__, column))
    except (TypeError, KeyError):
        return list(map(_cell, column))


def _cell(value: object) -> str:
    text = text_of(value)
    return text if _PLAIN.fullmatch(text) else '"' + text.replace('"', '""') + '"'


def _several(value: Any) -> list[Any]:
    if is_single(value):
        return [value]
    # A set's order changes from run to run, and the input's digest would with it.
    return sorted(value, key=str) if isinstance(value, set | frozenset) else list(value)


def _transposed(rows: Sequence[Sequence[Any]]) -> list[list[Any]]:
    width = max(map(len, rows), default=0)
    return [[row[at] if at < len(row) else None for row in rows] for at in range(width)]


def _index_has_names(frame: Any) -> bool:
    """Unnamed whole numbers only count the rows, unless nothing else could name them."""
    if any(name is not None for name in frame.index.names) or frame.index.dtype.kind not in "iu":
        return True
    columns = [frame] if frame.ndim == 1 else [column for _, column in frame.items()]
    return 0 not in frame.index and all(
        column.dtype.kind == "f" and (column % 1 > 0).any() for column in columns
    )


def _of_frame(frame: Any) -> Table:
    headings = list(frame.columns)
    columns = [frame.iloc[:, at] for at in range(len(headings))]
    if _index_has_names(frame):
        for level, name in reversed(list(enumerate(frame.index.names))):
            if name is None or name not in headings:
                headings.insert(0, name)
                columns.insert(0, frame.index.get_level_values(level).to_series())
    elif all(isinstance(heading, Integral) for heading in headings):
        headings = []
    return Table(headings, columns)


def _of_edges(graph: Any) -> Table:
    return _of_records(
        [
            {
                "source": source,
                "target": target,
                "type": data.get("interaction"),
                **{
                    key: value
                    for key, value in data.items()
                    if key not in ("source", "target") and is_single(value)
                },
            }
            for source, target, data in graph.edges(data=True)
        ],
        _EDGE,
    )


def _of_nodes(graph: Any) -> Table:
    return _of_records(
        [
            {"vertex": node, "label": label, "weight": data.get("weight")}
            for node, data in graph.nodes(data=True)
            for label in _several(data.get("labels", data.get("label"))) or [None]
            if label is not None or "weight" in data
        ],
        _LABEL,
    )


def _of_records(records: Sequence[Mapping[Any, Any]], first: Sequence[str] = ()) -> Table:
    keys = dict.fromkeys([*first, *(key for record in records for key in record)])
    columns = {key: [record.get(key) for record in records] for key in keys}
    filled = {key: cells for key, cells in columns.items() if any(c is not None for c in cells)}
    return Table(list(filled), list(filled.values()))


def _of_rows(rows: list[Any], role: str) -> Table:
    if all(map(is_single, rows)):
        return Table(["gene"], [rows])
    if all(isinstance(row, Mapping) for row in rows):
        return _of_records(rows)
    if any(map(is_single, rows)):
        raise EspalierError(f"{role} holds both rows and single values. Give each row as a tuple.")
    columns = _transposed(rows)
    headings: list[str] = []
    if role in _NETWORKS:
        headings = list(_EDGE)
        if len(columns) == 3 and all(isinstance(data, Mapping) for data in columns[2]):
            return _of_records([{**d, "source": s, "target": t} for s, t, d in rows], _EDGE)
        if len(columns) == 3 and not any(map(_is_number, columns[2])):
            headings.remove("weight")
    elif role == "labels":
        headings = list(_LABEL)
        if len(columns) == 2 and all(isinstance(cell, Number) for cell in columns[1]):
            headings.remove("label")
    elif role in _SETS:
        headings = ["gene", "set"]
    if headings and len(columns) > len(headings):
        raise EspalierError(
            f"A row of {role} has {len(columns)} values, but may have only {', '.join(headings)}."
        )
    return Table(headings[: len(columns)], columns)


def _is_number(value: Any) -> bool:
    """Rows that came from a file hold their weights as text."""
    try:
        float(value)
    except (TypeError, ValueError):
        return False
    return True
