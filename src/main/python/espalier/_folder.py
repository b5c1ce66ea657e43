"""Reads the files of a result folder, when they are first asked for."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path
from typing import Any

from espalier import _conversation
from espalier.errors import EspalierError

URI = re.compile(r"[a-zA-Z][a-zA-Z0-9+.-]+:/")

_RUN = "run.json"


class Folder:
    def __init__(self, address: str, scratch: object) -> None:
        """It keeps the scratch files, which hold its inputs and perhaps the folder itself."""
        self.address = address if URI.match(address) else os.path.abspath(address)
        self._scratch = scratch
        try:
            self._run: str | None = self._text(_RUN)
        except EspalierError:  # An index or an export
            self._run = None

    def run(self) -> dict[str, Any]:
        try:
            run = json.loads(self._run or "{}")
        except ValueError:
            run = None
        if not isinstance(run, dict) or run.get("tool") != "espalier":
            raise EspalierError(f"{self.address} is no result folder: it has no readable {_RUN}.")
        return run

    def read(self, name: str) -> str:
        text = self._text(name)
        self.require_unchanged()
        return text

    def require_unchanged(self) -> None:
        if self._run is not None and self._text(_RUN) != self._run:
            raise EspalierError(
                f"A later run has replaced the result in {self.address}."
                " Give each run a folder of its own, or none."
            )

    def _text(self, name: str) -> str:
        if URI.match(self.address):
            return str(_conversation.ask("read", f"{self.address.rstrip('/')}/{name}"))
        path = Path(self.address, name)
        try:
            return path.read_bytes().decode(errors="replace")
        except OSError as error:
            raise EspalierError(f"Cannot read {path}: {error.strerror}.") from None
