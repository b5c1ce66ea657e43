"""What the package raises and warns of."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from espalier.result import Result

BAD_INPUT = 2


class EspalierError(Exception):
    """Any failure, with Espalier's message. Its `status` is 2 for bad input, and otherwise 1."""

    def __init__(self, message: str, status: int = BAD_INPUT) -> None:
        super().__init__(message)
        self.status = status


class EspalierWarning(UserWarning):
    """Something in the inputs may not be meant, or the result is empty or incomplete."""


class Interrupted(KeyboardInterrupt):
    """The user stopped a command. A search leaves its best trees so far in `result`."""

    def __init__(self, message: str, result: Result | None = None) -> None:
        super().__init__(message)
        self.result = result
