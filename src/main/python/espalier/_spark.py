"""Runs Espalier in the JVM of the caller's PySpark session."""

from __future__ import annotations

import os
import weakref
from typing import Any

from espalier import _conversation, _process
from espalier.errors import EspalierError

_prepared: weakref.WeakSet[Any] = weakref.WeakSet()


class InSession:
    """A bridge, as dev.espalier.cli.Bridge describes it, over Py4J."""

    def __init__(self, context: Any, request: str) -> None:
        if context not in _prepared:
            _add_code(context)
            _prepared.add(context)
        self._bridge = context._jvm.dev.espalier.cli.Bridge.start(request)

    def next(self) -> str:
        return str(self._bridge.next())

    def stop(self) -> None:
        self._bridge.stop()

    def close(self, *, finished: bool) -> None:
        if not finished:
            self.stop()


def context_of(session: Any) -> Any:
    """None without a session, and with Spark Connect, which can run no tasks of ours."""
    if session is None or type(session).__module__.startswith("pyspark.sql.connect"):
        return None
    return session.sparkContext


def absolute(word: str) -> str:
    """The argument with a full path, since Python may have changed its folder and Java cannot."""
    flag, equals, value = word.partition("=") if word.startswith("-") else ("", "", word)
    if value and (flag in ("--out", "--cache") and ":/" not in value or os.path.exists(value)):
        return flag + equals + os.path.abspath(value)
    return word


def _add_code(context: Any) -> None:
    """Adds Espalier's jars to the driver and to the executors of a Spark that is running."""
    java = context._jvm.java
    if int(java.lang.System.getProperty("java.specification.version").split(".")[0]) < 17:
        raise EspalierError("This Spark runs on a Java older than 17. Start it on a newer one.", 1)
    # The outermost such loader is the one that Spark's own threads share.
    shared, loader = None, java.lang.Thread.currentThread().getContextClassLoader()
    while loader is not None:
        if loader.getClass().getSimpleName() in (
            "MutableURLClassLoader",
            "ChildFirstURLClassLoader",
        ):
            shared = loader
        loader = loader.getParent()
    for url in _code():
        if shared is not None:
            shared.addURL(java.net.URL(url))
        if url.endswith(".jar"):
            context._jsc.addJar(url)
    if not hasattr(context._jvm.dev.espalier.cli.Bridge, "_java_lang_class"):
        raise EspalierError("This Spark takes no more jars. Start it with espalier.jar in --jars.")


def _code() -> list[str]:
    if os.environ.get("ESPALIER") or not _process.JAVA_FILES.is_dir():
        return list(_conversation.ask("describe")["code"])
    return [jar.absolute().as_uri() for jar in sorted(_process.JAVA_FILES.glob("lib/*.jar"))]
