"""Gives types to the cells of the tables that Espalier prints."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TypeAlias

from espalier import _names

Cell: TypeAlias = str | int | float | None

# These hold names, which stay text even if all of them are digits.
_NAMES = {
    *("gene", "vertex", "source", "target", "name", "nearest", "symbol", "aliases", "type"),
    *("label", "labels", "set", "hits", "term", "complex", "members", "core", "others"),
    *("tree", "mapping", "network", "query", "pathway", "title", "organism", "file"),
}
# These list names beside the other heading, and are counts elsewhere.
_NAMES_BESIDE = {"genes": "overlap", "vertices": "unmapped"}
# In these an apostrophe opens a quoted name.
_QUOTING = ("tree", "mapping")

_MISSING = ("", "-", "NA")
_WHOLE = re.compile(r"-?(0|[1-9][0-9]*)")
_NUMBER = re.compile(r"-?((0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?|Infinity)|NaN")
_GUARDED = re.compile(r"""'[\s"]*[-=+@].""")
_QUOTED = re.compile(r'"([^"]|"")*"')


def columns_of(text: str) -> dict[str, list[Cell]]:
    headings, *rows = (line.split("\t") for line in text.removesuffix("\n").split("\n"))
    columns = {}
    for at, heading in enumerate(headings):
        cells = [row[at] if at < len(row) else "" for row in rows]
        holds_names = heading in _NAMES or _NAMES_BESIDE.get(heading) in headings
        numbers = None if holds_names else _numbers(cells)
        read = _unquoted if heading in _QUOTING else _unguarded
        columns[_unguarded(heading)] = numbers or [read(cell) or None for cell in cells]
    return columns


def facts_of(text: str) -> dict[str, Cell]:
    facts: dict[str, Cell] = {}
    for line in filter(None, text.split("\n")):
        key, _, value = line.partition("\t")
        numbers = None if key.endswith("examples") else _numbers([value])
        facts[key] = None if value == "-" else numbers[0] if numbers else _unguarded(value)
    return facts


def _numbers(cells: Sequence[str]) -> list[Cell] | None:
    filled = [cell for cell in cells if cell not in _MISSING]
    if not all(map(_NUMBER.fullmatch, filled)):
        return None
    number = int if all(map(_WHOLE.fullmatch, filled)) else float
    return [None if cell in _MISSING else number(cell) for cell in cells]


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running the cell as a formula."""
    return _names.restored(cell[1:]) if _GUARDED.match(cell) else _unquoted(cell)


def _unquoted(cell: str) -> str:
    """Without the double quotes around a cell that begins like a quotation or a comment."""
    return _names.restored(cell[1:-1].replace('""', '"') if _QUOTED.fullmatch(cell) else cell)
