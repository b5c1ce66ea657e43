"""The types of the commands' parameters. A parameter's type also tells how its value is passed."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from typing import Protocol, TypeAlias

from espalier.result import Result


class Frame(Protocol):
    """A DataFrame of pandas or PySpark."""

    @property
    def columns(self) -> object: ...


Input: TypeAlias = str | PathLike[str] | Result | Frame | Iterable[object]
"""A path or URI, an earlier result, a DataFrame, a Series, a graph, a dict or a list of rows."""

Inputs: TypeAlias = Input
"""An input, or a list of inputs to be merged."""

Folder: TypeAlias = str | PathLike[str] | Result
Folders: TypeAlias = Folder | Iterable[Folder]

Text: TypeAlias = str | int | PathLike[str] | Result
Texts: TypeAlias = str | int | Iterable[object]
"""A value, or several. A dict gives a value `KEY=VALUE` for each item."""

Names: TypeAlias = str | int | PathLike[str] | Iterable[object]
"""A vertex or a file that lists some, or several of either."""
