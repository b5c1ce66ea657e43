"""The package keeps up with the command line."""

import inspect
import re
import subprocess
import sys

import espalier
from espalier import _conversation
from samples import ROOT

REMEDY = "Run packaging/python_commands.py."


def test_every_flag_of_every_command_is_a_keyword():
    commands = _conversation.ask("describe")["commands"]
    lacking = []
    for command in commands:
        function = getattr(espalier, re.sub("[ -]", "_", command["name"].partition(" ")[2]), None)
        keywords = inspect.signature(function).parameters if function else {}
        flags = {flag for argument in command["arguments"] for flag in argument["flags"]} - {"-q"}
        spelled = {name.rstrip("_").replace("_", "-") for name in keywords}
        lacking += [(command["name"], flag) for flag in flags if flag.lstrip("-") not in spelled]
    assert {"espalier search", "espalier index query"} <= {each["name"] for each in commands}
    assert not lacking, REMEDY


def test_the_functions_are_those_that_the_flags_generate():
    script = [sys.executable, ROOT / "packaging/python_commands.py", "--print"]
    generated = subprocess.run(script, check=True, stdout=subprocess.PIPE).stdout
    is_current = generated == (ROOT / "src/main/python/espalier/commands.py").read_bytes()
    assert is_current, REMEDY
