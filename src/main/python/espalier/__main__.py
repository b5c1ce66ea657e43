"""The command `espalier` of the wheel. It ignores ESPALIER, which may name this very command."""

import os
import signal
import subprocess
import sys

from espalier._process import java_command
from espalier.errors import EspalierError


def main() -> None:
    try:
        command = java_command()
        if sys.stderr.isatty() and os.environ.get("TERM", "dumb") != "dumb":
            command.insert(1, "-Despalier.terminal=true")
        command += sys.argv[1:]
        if os.name == "posix":
            os.execv(command[0], command)  # So Ctrl-C and the exit status are Java's.
        signal.signal(signal.SIGINT, lambda *_: None)  # Java hears it too, and ends in order.
        sys.exit(subprocess.call(command))
    except (EspalierError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
