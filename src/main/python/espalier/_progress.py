"""Shows a slow command's progress on standard error."""

from __future__ import annotations

import sys
import time

_FIRST_SECONDS = 1.0
_LONGEST_SILENCE_SECONDS = 60.0


class Progress:
    """One line that is redrawn in a notebook or a terminal, and ever rarer lines in a log."""

    def __init__(self, *, quiet: bool) -> None:
        self._quiet = quiet or sys.stderr is None
        self._redraws = not self._quiet and ("ipykernel" in sys.modules or sys.stderr.isatty())
        self._start = time.monotonic()
        self._next = _FIRST_SECONDS
        self._width = 0

    def show(self, line: str) -> None:
        now = time.monotonic() - self._start
        if now < self._next:
            return
        if self._redraws:
            self._write("\r" + line.ljust(self._width))
            self._width = len(line)
        else:
            self._write(line + "\n")
            self._next = now + min(now, _LONGEST_SILENCE_SECONDS)

    def note(self, message: str) -> None:
        self.erase()
        self._write(message + "\n")

    def erase(self) -> None:
        if self._width:
            self._write("\r" + " " * self._width + "\r")
            self._width = 0

    def _write(self, text: str) -> None:
        if not self._quiet:
            sys.stderr.write(text)
            sys.stderr.flush()
