"""Sends one request to Espalier, and follows its events to the end."""

from __future__ import annotations

import contextlib
import json
import signal
import sys
import threading
import warnings
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from types import FrameType
from typing import Any, Protocol

from espalier import _names
from espalier._process import Process
from espalier._progress import Progress
from espalier.errors import EspalierError, EspalierWarning, Interrupted


class Bridge(Protocol):
    """A running command. See dev.espalier.cli.Bridge."""

    def next(self) -> str: ...

    def stop(self) -> None: ...

    def close(self, *, finished: bool) -> None: ...


@dataclass
class Answer:
    result: Any = None
    status: int = 0
    warnings: list[str] = field(default_factory=list)
    interrupted: bool = False


def ask(*words: str) -> Any:
    """The result of a request that is no command."""
    answer = converse(words, quiet=True)
    if answer.interrupted:
        raise Interrupted("Stopped.")
    return answer.result


def converse(
    words: Sequence[str],
    *,
    quiet: bool,
    start: Callable[[str], Bridge] = Process,
    reword: Callable[[str], str] = str,
) -> Answer:
    answer = Answer()
    progress = Progress(quiet=quiet)
    error = None
    finished = stopping = False
    bridge = start(_request(words))
    try:
        with _noting_interrupts(answer):
            while not finished:
                ((kind, value),) = json.loads(bridge.next()).items()
                if answer.interrupted and not stopping:
                    stopping = True
                    bridge.stop()
                    progress.note("Stopping. Interrupt again to give up what is not yet saved.")
                if kind in ("note", "warning", "error"):
                    value = _names.restored(reword(value))
                if kind == "progress":
                    progress.show(value)
                elif kind == "note":
                    progress.note(value)
                elif kind == "warning":
                    progress.erase()
                    answer.warnings.append(value)
                    warn(value)
                elif kind == "error":
                    error = value.removeprefix("error: ").strip()
                elif kind == "result":
                    answer.result = value
                else:
                    answer.status, finished = value, True
    finally:
        progress.erase()
        bridge.close(finished=finished)
    if error is not None and not answer.interrupted:
        raise EspalierError(error, answer.status)
    return answer


def warn(message: str) -> None:
    """Warns at the line that called the package."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, EspalierWarning, stacklevel=level)


def _request(words: Sequence[str]) -> str:
    for word in words:
        if any(char in "\0\1" or "\ud800" <= char <= "\udfff" for char in word):
            raise EspalierError(f"{word!r} holds a character that is no text. Remove it.")
    return "\0".join(words).replace("\r\n", "\n").replace("\r", "\n").replace("\n", "\1")


@contextlib.contextmanager
def _noting_interrupts(answer: Answer) -> Iterator[None]:
    """Only the second interrupt raises. So no event is lost, and Spark's other jobs go on."""

    def note(number: int, frame: FrameType | None) -> None:
        if answer.interrupted:
            raise Interrupted("Stopped at once. The last checkpoint stands, if there is one.")
        answer.interrupted = True

    earlier = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(earlier):
        yield
        return
    signal.signal(signal.SIGINT, note)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, earlier)
