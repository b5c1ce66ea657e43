"""What a command gives back."""

from __future__ import annotations

import html
import importlib
import json
from functools import cached_property
from typing import TYPE_CHECKING, Any

from espalier import _columns, _names
from espalier._columns import Cell
from espalier._folder import Folder
from espalier.errors import EspalierError
from espalier.tree import Tree, union

if TYPE_CHECKING:
    import networkx
    import pandas
    import pyspark.sql

_SHOWN_LINES = 11


class Result:
    """A command's table, facts or text, and the files that it wrote.

    Attributes:
        complete: False if a time limit or an interrupt cut the work short.
        summary: A few lines for people on what was read and found.
        warnings: The messages that were also given as Python warnings.
        status: The command's exit status. It is 3 if `diff(exit_code=True)` found changes.
    """

    def __init__(
        self,
        *,
        kind: str,
        output: str,
        summary: str,
        complete: bool,
        warnings: list[str],
        status: int,
        folder: Folder | None,
    ) -> None:
        self._kind = kind
        self._output = output
        self._folder = folder
        self.summary = _names.restored(summary)
        self.complete = complete
        self.warnings = warnings
        self.status = status

    @cached_property
    def trees(self) -> list[Tree]:
        """A search's trees, best first."""
        if self._folder is None or self.run.get("command", "search") != "search":
            raise EspalierError("Only a search has trees. See this result's table or facts.")
        lines = filter(None, self._folder.read("trees.jsonl").split("\n"))
        directed = bool(self.run["options"]["directed"])
        return [
            Tree(json.loads(line), row, directed=directed)
            for line, row in zip(lines, self.rows, strict=True)
        ]

    @cached_property
    def rows(self) -> list[dict[str, Cell]]:
        """The command's table, with a dict for each row. It needs no pandas."""
        columns = self._columns("results")
        return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]

    @cached_property
    def table(self) -> pandas.DataFrame:
        """The command's table."""
        return self.to_pandas()

    @cached_property
    def facts(self) -> dict[str, Cell]:
        """The keys and values of `inspect`, of a dry run, or of a change to an index."""
        if self._kind != "facts":
            raise EspalierError("This result has no facts. See its table or its text.")
        return _columns.facts_of(self._output)

    @property
    def text(self) -> str:
        """What the command prints without a result folder."""
        return self._output

    @property
    def folder(self) -> str | None:
        """The folder that was written. Without `out`, it is removed along with this result."""
        return None if self._folder is None else self._folder.address

    @cached_property
    def run(self) -> dict[str, Any]:
        """The folder's run.json: what was asked, of which inputs, and how sure the answer is."""
        return self._require_folder().run()

    @property
    def report(self) -> str:
        """The report, as a page of HTML that works offline."""
        return self._require_folder().read("report.html")

    def to_pandas(self, table: str = "results") -> pandas.DataFrame:
        """A table of the folder, such as a search's "genes", "edges", "modules" or "unmatched"."""
        columns = self._columns(table)
        return importlib.import_module("pandas").DataFrame(columns)

    def to_spark(self, table: str = "results") -> pyspark.sql.DataFrame:
        """The same in the active PySpark session."""
        session = importlib.import_module("pyspark.sql").SparkSession.active()
        types = importlib.import_module("pyspark.sql.types")
        of_cell = {int: types.LongType(), float: types.DoubleType()}
        columns = self._columns(table)
        schema = types.StructType()
        for heading, cells in columns.items():
            first = next((cell for cell in cells if cell is not None), "")
            schema.add(heading, of_cell.get(type(first), types.StringType()))
        return session.createDataFrame(list(zip(*columns.values(), strict=True)), schema)

    def to_networkx(self) -> networkx.Graph:
        """A search's trees as one graph. Each node and edge has the `ranks` of those it is in."""
        return union(self.trees, directed=bool(self.run["options"]["directed"]))

    def __repr__(self) -> str:
        lines = self._output.removesuffix("\n").split("\n")
        if self._kind == "table" and len(lines) > _SHOWN_LINES:
            lines[_SHOWN_LINES:] = [f"... and {len(lines) - _SHOWN_LINES:,} more rows"]
        return "\n".join([*lines, "", self.summary]).strip()

    def _repr_html_(self) -> str:
        try:
            page = html.escape(self.report)
        except EspalierError:
            return f"<pre>{html.escape(repr(self))}</pre>"
        # A frame keeps the page's styles and scripts apart from the notebook's.
        return (
            f'<iframe srcdoc="{page}" sandbox="allow-scripts allow-downloads allow-popups"'
            ' title="Report" style="width:100%;height:720px;border:0;background:#fff"></iframe>'
        )

    def _columns(self, table: str) -> dict[str, list[Cell]]:
        if table != "results":
            return _columns.columns_of(self._require_folder().read(f"{table}.tsv"))
        if self._kind == "facts":
            return {key: [value] for key, value in self.facts.items()}
        if self._kind != "table":
            raise EspalierError("This result is no table. See its text.")
        return _columns.columns_of(self._output)

    def _require_folder(self) -> Folder:
        if self._folder is None:
            raise EspalierError("This command wrote no result folder. See its table or its text.")
        return self._folder

    def _current_folder(self) -> str:
        folder = self._require_folder()
        folder.require_unchanged()
        return folder.address
