"""What every command's function does."""

from __future__ import annotations

import inspect
import os
import re
import sys
from collections.abc import Callable, Mapping
from functools import partial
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
    arguments = Arguments(command, scratch)
    function = getattr(sys.modules["espalier.commands"], re.sub("[ -]", "_", command))
    parameters = inspect.signature(function).parameters
    for name, parameter in parameters.items():
        if given[name] is not None:
            kind = parameter.annotation.removesuffix(" | None")
            positional = parameter.kind is not parameter.KEYWORD_ONLY
            arguments.add(name, kind, given[name], positional=positional)

    context = _spark.context_of(arguments.session)
    if context is None and arguments.session is not None:
        _conversation.warn("Spark Connect can run no tasks of Espalier's, so it runs here.")
    defaults = {
        "out": ("Folder", scratch.folder / "result" if has_page else None),
        "directed": ("bool", arguments.has_digraph),
        "master": ("Text", context and context.master),
    }
    for name, (kind, value) in defaults.items():
        if value and name in parameters and given[name] is None:
            arguments.add(name, kind, value)

    start: Callable[[str], _conversation.Bridge] = Process
    words = arguments.words()
    if context is not None:
        start = partial(_spark.InSession, context)
        named = len(command.split())
        words[named:] = map(_spark.absolute, words[named:])
    answer = _conversation.converse(
        words, quiet=bool(given["quiet"]), start=start, reword=scratch.reworded
    )
    if answer.result is None:
        raise Interrupted("Stopped before the end, so there is no new result.")

    folder = answer.result["folder"]
    if folder is None and "out" in parameters and not has_page and given["out"] is not None:
        folder = os.path.expanduser(given["out"])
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
