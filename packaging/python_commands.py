#!/usr/bin/env python3
"""Writes the Python package's functions from Espalier's own description of its commands.

Run it after any change to a command or a flag. With --print, it leaves the file alone.
It runs the program that the variable ESPALIER names, or else this checkout's.
"""

from __future__ import annotations

import keyword
import os
import re
import sys
import textwrap
import types
from importlib import import_module
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = ROOT / "src/main/python/espalier"
WIDTH = 100

OPENING = '''"""A function for each command. packaging/python_commands.py writes this file."""

from __future__ import annotations

from espalier._call import call
from espalier._types import Folder, Folders, Input, Inputs, Names, Text, Texts
from espalier.result import Result
'''

# Names that would hide one of Python's, or that say too little.
POSITIONAL_NAMES = {
    "dir": "result",
    "old_dir": "old",
    "new_dir": "new",
    "file_name": "grammar",
}


def describe() -> Any:
    os.environ.setdefault("ESPALIER", str(ROOT / "espalier"))
    # Passes over the package's __init__, since the file that it imports may be broken.
    package = sys.modules["espalier"] = types.ModuleType("espalier")
    package.__path__ = [str(PACKAGE)]
    return import_module("espalier._conversation").ask("describe")


def identifier(text: str) -> str:
    name = re.sub(r"\W+", "_", text.lstrip("-"))
    return name + "_" if keyword.iskeyword(name) else name


def names_of(argument: Any) -> list[str]:
    if argument["flags"]:
        return [identifier(flag) for flag in argument["flags"] if flag != "-q"]
    name = identifier(argument["label"].lower())
    return [POSITIONAL_NAMES.get(name, name)]


def type_of(argument: Any) -> str:
    label, kind, plural = argument["label"], argument["type"], "s" if argument["repeats"] else ""
    if kind == "file" or label == "FILE":
        return ("Folder" if label.endswith("DIR") else "Input") + plural
    if argument["repeats"]:
        return "Names" if "FILE" in label else "Texts"
    return {"toggle": "bool", "count": "int", "number": "float"}.get(kind, "Text")


def has_page(command: Any) -> bool:
    """Whether --out names a result folder, as its help tells."""
    return any(
        argument["flags"] == ["--out"]
        and argument["label"] == "DIR"
        and re.search("report|the table", argument["help"]) is not None
        for argument in command["arguments"]
    )


def wrapped(text: str, indent: int, hanging: int = 0) -> list[str]:
    plain = text.replace("%n", " ").replace("%%", "%").replace("\\", "\\\\").replace('"""', "'''")
    return textwrap.wrap(
        plain,
        WIDTH,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + hanging),
        break_on_hyphens=False,
    )


def function(command: Any) -> str:
    words = command["name"].removeprefix("espalier ")
    name = identifier(words)
    positional: list[str] = []
    keywords: list[str] = []
    helps: list[str] = []
    for argument in sorted(command["arguments"], key=lambda each: bool(each["flags"])):
        default = "" if argument["required"] else " | None = None"
        declared = [f"    {each}: {type_of(argument)}{default}," for each in names_of(argument)]
        (keywords if argument["flags"] else positional).extend(declared)
        # The help may speak of the value by its label, as in "less than W".
        label = "" if argument["type"] == "toggle" else f" ({argument['label']})"
        helps += wrapped(f"{', '.join(names_of(argument))}{label}: {argument['help']}", 8, 4)
    summary = wrapped("..." + command["help"], 4)
    return "\n".join(
        [
            f"def {name}(",
            *positional,
            "    *,",
            *keywords,
            ") -> Result:",
            summary[0].replace("...", '"""', 1),
            *summary[1:],
            "",
            "    Args:",
            *helps,
            '    """',
            f'    return call("{words}", locals(), has_page={has_page(command)})\n',
        ]
    )


def module(commands: Any) -> str:
    names = sorted(identifier(each["name"].removeprefix("espalier ")) for each in commands)
    exports = "".join(f'    "{name}",\n' for name in names)
    return "\n\n".join([f"{OPENING}\n__all__ = [\n{exports}]\n", *map(function, commands)])


if __name__ == "__main__":
    text = module(describe()["commands"]).encode()
    if sys.argv[1:] == ["--print"]:
        sys.stdout.buffer.write(text)
    else:
        (PACKAGE / "commands.py").write_bytes(text)
