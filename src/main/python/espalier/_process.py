"""Runs Espalier in a Java process of its own."""

from __future__ import annotations

import contextlib
import os
import shlex
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from espalier.errors import EspalierError

JAVA_FILES = Path(__file__).parent / "java"


class Process:
    """A bridge, as dev.espalier.cli.Bridge describes it, over standard input and output."""

    def __init__(self, request: str) -> None:
        command = [*launcher(), "--bridge"]
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115
        try:
            self._process = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                # Ctrl-C must reach Python alone, which passes it on as a request to stop.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            self._errors.close()
            raise EspalierError(f"Cannot run {command[0]}: {error.strerror}.", 1) from None
        assert self._process.stdin and self._process.stdout
        self._input = self._process.stdin
        self._events = open(self._process.stdout.fileno(), "rb", closefd=False)  # noqa: SIM115
        self._send(request)

    def next(self) -> str:
        for line in self._events:
            if line.startswith(b'{"') and line.endswith(b"\n"):  # Java's agents may print too.
                return line.decode()
        status = self._process.wait()
        self._errors.seek(0)
        raise EspalierError(
            f"Espalier ended with status {status} and no answer. It needs Java 17 or newer, and"
            " must be of the same release as this package.\n"
            + self._errors.read().decode(errors="replace").strip(),
            1,
        )

    def stop(self) -> None:
        self._send("")

    def close(self, *, finished: bool) -> None:
        """Ends the process, by force unless it has given its last event."""
        if not finished and self._process.poll() is None:
            if sys.platform == "win32":
                self._process.kill()
            else:
                os.killpg(self._process.pid, signal.SIGKILL)  # A launcher may have children.
        with self._process, self._errors, self._events:
            pass

    def _send(self, line: str) -> None:
        rest = memoryview(line.encode() + b"\n")
        with contextlib.suppress(OSError):  # If it has ended, next() tells why.
            while rest:
                rest = rest[self._input.write(rest) :]


def launcher() -> list[str]:
    """The program that the variable ESPALIER names, or else Java with the wheel's jars."""
    if os.environ.get("ESPALIER"):
        return [os.path.expanduser(os.environ["ESPALIER"])]
    return java_command()


def java_command() -> list[str]:
    """Runs the wheel's jars."""
    if not JAVA_FILES.is_dir():
        raise EspalierError(
            "This copy of the package holds no jar. Install the wheel, or set the variable"
            " ESPALIER to the path of the program espalier.",
            1,
        )
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        place = f"in JAVA_HOME, which is {home}" if home else "on the PATH"
        raise EspalierError(
            f"There is no java {place}. Install Java 17 or newer, as with"
            " 'conda install -c conda-forge openjdk', or set JAVA_HOME to its folder.",
            1,
        )
    return [
        java,
        f"@{JAVA_FILES / 'jvm.options'}",
        f"-Dlog4j2.configurationFile={JAVA_FILES / 'espalier-log4j2.properties'}",
        *shlex.split(os.environ.get("ESPALIER_JAVA_OPTS", ""), posix=os.name == "posix"),
        "-cp",
        str(JAVA_FILES / "lib" / "*"),
        "dev.espalier.cli.Main",
    ]
