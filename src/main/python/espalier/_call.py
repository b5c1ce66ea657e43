"""What every command's function does."""

from __future__ import annotations

import inspect
import os
import re
import sys
from collections.abc import Iterable, Mapping
from contextlib import closing
from typing import Any

from espalier import _conversation, _spark
from espalier._arguments import Arguments
from espalier._folder import Folder
from espalier._process import Process
from espalier._scratch import Scratch
from espalier.errors import Interrupted
from espalier.result import Result


def call(command: str, given: Mapping[str, Any], *, has_page: bool) -> Result:
    """Runs the command. One that has a page always gets a folder, which may be a temporary one."""
    scratch = Scratch()
    context = _spark.context_of(given.values())
    bridge: _conversation.Bridge = (
        Process(command.split()[0]) if context is None else _spark.InSession(context)
    )
    with closing(bridge):
        # Spark's JVM stays in the folder in which it started.
        arguments = Arguments(command, scratch, full_paths=context is not None)
        for parameter in _parameters(command):
            if given[parameter.name] is not None:
                arguments.add(
                    parameter.name,
                    parameter.annotation.removesuffix(" | None"),
                    given[parameter.name],
                    positional=parameter.kind is not parameter.KEYWORD_ONLY,
                )
        defaults = {
            "out": ("Folder", has_page and given["out"] is None and scratch.folder / "result"),
            "directed": ("bool", arguments.has_digraph),
            "master": ("Text", context and context.master),
        }
        for name, (kind, value) in defaults.items():
            if value and name in given and given[name] is None:
                arguments.add(name, kind, value)
        answer = _conversation.converse(
            bridge, arguments.words(), quiet=bool(given["quiet"]), reword=scratch.reworded
        )
    if answer.result is None:
        raise Interrupted("Stopped before the end, so there is no new result.")

    folder = answer.result["folder"]
    if folder is None and not has_page and isinstance(given.get("out"), str | os.PathLike):
        folder = os.path.expanduser(given["out"])  # Such as an index, or an export
    result = Result(
        kind=answer.result["kind"],
        output=answer.result["text"],
        summary=scratch.reworded(answer.result["summary"]),
        complete=answer.result["complete"],
        warnings=answer.warnings,
        status=answer.status,
        folder=None if folder is None else Folder(folder, scratch),
    )
    if answer.interrupted:
        raise Interrupted("Stopped. The exception's result holds what was found so far.", result)
    if answer.result["whyEmpty"]:
        result.warnings.append(scratch.reworded("Nothing was found. " + answer.result["whyEmpty"]))
        _conversation.warn(result.warnings[-1])
    return result


def load(folder: str | os.PathLike[str]) -> Result:
    """Opens the result folder of any command. It needs none of the inputs."""
    stored = Folder(os.path.expanduser(folder), None)
    run = stored.run()
    return Result(
        kind="table",
        output=stored.read("results.tsv"),
        summary="",
        complete=run["complete"],
        warnings=run.get("warnings", []),
        status=0,
        folder=stored,
    )


def _parameters(command: str) -> Iterable[inspect.Parameter]:
    """The signature of the command's function tells how each value is passed."""
    function = getattr(sys.modules["espalier.commands"], re.sub("[ -]", "_", command))
    return inspect.signature(function).parameters.values()
