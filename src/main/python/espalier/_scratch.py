"""A call's temporary files. They last as long as its result, since later commands read them."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
import weakref
from functools import cached_property
from pathlib import Path


class Scratch:
    def __init__(self) -> None:
        self._inputs: dict[str, tuple[str, bool]] = {}
        self._kept: list[object] = []

    @cached_property
    def folder(self) -> Path:
        path = tempfile.mkdtemp(prefix="espalier-")
        weakref.finalize(self, _remove, path, os.getpid())
        return Path(path)

    def keep(self, owner: object) -> None:
        """Keeps an earlier result's files for as long as these."""
        self._kept.append(owner)

    def write(self, name: str, text: str, file: str = "", *, has_header: bool = False) -> str:
        """Writes the value of the parameter of that name, and returns its path."""
        path = self.folder / str(len(self._inputs) + 1) / f"{file or name}.tsv"
        path.parent.mkdir()
        path.write_bytes(text.encode())
        self._inputs[str(path)] = (name, has_header)
        return str(path)

    def reworded(self, message: str) -> str:
        """The message with parameters and their rows, in place of temporary files and lines."""
        for path, (name, has_header) in self._inputs.items():
            for place in re.findall(re.escape(path) + r", line \d+\b", message):
                row = int(place.rpartition(" ")[2]) - has_header
                message = message.replace(place, f"({name}), row {row}" if row else path, 1)
            message = message.replace(path, f"({name})")
        return message


def _remove(path: str, owner: int) -> None:
    if os.getpid() == owner:  # A forked worker must leave its parent's files alone.
        shutil.rmtree(path, ignore_errors=True)
