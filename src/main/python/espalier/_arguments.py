"""Turns a function's values into a command's arguments, with files for what is in memory."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

from espalier import _tables
from espalier._folder import URI
from espalier._scratch import Scratch
from espalier.errors import EspalierError
from espalier.result import Result


class Arguments:
    """The arguments of one call. It remembers the inputs that have a bearing on how it runs."""

    def __init__(self, command: str, scratch: Scratch) -> None:
        self._command = command
        self._scratch = scratch
        self._flags: list[str] = []
        self._parameters: list[str] = []
        self.session: Any = None
        self.has_digraph = False

    def add(self, name: str, kind: str, value: Any, *, positional: bool = False) -> None:
        """The kind is the name of the parameter's type."""
        flag = ("-" if len(name) == 1 else "--") + name.rstrip("_").replace("_", "-")
        if kind == "bool":
            if value not in (True, False):
                raise EspalierError(f"{name} is {value!r}, but must be True or False.")
            self._flags += [flag] if value else []
        elif positional:
            self._parameters += self._texts(name, kind, value)
        else:
            self._flags += [f"{flag}={text}" for text in self._texts(name, kind, value)]

    def words(self) -> list[str]:
        return [*self._command.split(), *self._flags, "--", *self._parameters]

    def _texts(self, name: str, kind: str, value: Any) -> list[str]:
        if kind in ("Input", "Inputs"):
            inputs = _split(value, name) if kind == "Inputs" else [value]
            return [self._file(name, each) for each in inputs]
        values = [value]
        if kind in ("Texts", "Names", "Folders") and not _tables.is_single(value):
            if kind == "Names" and hasattr(value, "columns"):
                return [self._file(name, value)]
            if isinstance(value, Mapping) and kind == "Texts":
                values = [f"{key}={_joined(item)}" for key, item in value.items()]
            else:
                values = sorted(value, key=str) if isinstance(value, set) else list(value)
        return [self._text(name, kind, each) for each in values]

    def _text(self, name: str, kind: str, value: Any) -> str:
        if kind in ("Folder", "Folders"):
            return self._folder(name, value)
        if isinstance(value, Result | os.PathLike):
            return self._file(name, value)
        if not _tables.is_single(value):
            raise EspalierError(f"{name} takes one value, but is a {type(value).__name__}.")
        return value if isinstance(value, str) and kind != "Names" else _tables.text_of(value)

    def _folder(self, name: str, value: Any) -> str:
        if isinstance(value, Result):
            self._scratch.keep(value)
            return value._current_folder()
        if not isinstance(value, str | os.PathLike):
            raise EspalierError(f"{name} is a {type(value).__name__}. Give a folder or a result.")
        return _path(value)

    def _file(self, name: str, value: Any) -> str:
        if isinstance(value, str | os.PathLike):
            return _path(value)
        if isinstance(value, Result):
            return self._scratch.write(name, value._output)
        if _tables.is_a(value, "pyspark.sql", "DataFrame"):
            self.session = value.sparkSession
        elif name == "network" and _tables.is_a(value, "networkx", "DiGraph"):
            self.has_digraph = True
        table = _tables.table_of(value, name)
        if (self._command, name) == ("pathways", "query"):
            return self._scratch.write(name, table.sif())
        if not any(map(len, table.columns)):
            raise EspalierError(f"{name} is empty: it has no rows of data.")
        # The names of a bare list get the name of their file as a label.
        file = "listed" if name == "labels" and len(table.columns) == 1 else name
        return self._scratch.write(name, table.text(), file, has_header=bool(table.headings))


def _path(value: str | os.PathLike[str]) -> str:
    return os.path.expanduser(os.fspath(value))


def _joined(value: Any) -> str:
    return str(value) if _tables.is_single(value) else ",".join(map(str, value))


def _split(value: Any, name: str) -> list[Any]:
    """Tells a list of inputs from the rows or the names of a single one."""
    if not isinstance(value, list | tuple) or not value:
        return [value]
    if isinstance(value[0], tuple):  # Spares a long list of edges the tests below.
        return [value]
    if all(isinstance(item, str) for item in value):
        are_files = name not in ("labels", "exclude") or any(map(_is_file, value))
        return list(value) if are_files else [value]
    whole = any(isinstance(item, Result | os.PathLike) or _tables.is_table(item) for item in value)
    return list(value) if whole else [value]


def _is_file(text: str) -> bool:
    return bool(URI.match(text)) or os.path.isfile(_path(text))
