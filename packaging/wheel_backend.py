"""Builds the wheel and the source archive for pip and its like (PEP 517).

The wheel is the Python package together with the jar that Maven makes. Packing that takes less
code than a hook for a general backend would, and a build downloads nothing but what Maven needs.
"""

import base64
import csv
import hashlib
import io
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

ROOT = Path(__file__).resolve().parent.parent
PYTHON_SOURCES = ROOT / "src/main/python"
TAG = "py3-none-any"

# The fields of pyproject.toml's [project] that reach the wheel.
FIELDS = {"name", "description", "requires-python", "dynamic", "optional-dependencies", "scripts"}

# All that a build of the wheel reads.
SOURCES = ["pyproject.toml", "pom.xml", "README.md", ".mvn", "conf", "packaging", "src/main"]


def build_wheel(
    wheel_directory: str,
    config_settings: dict[str, Any] | None = None,
    metadata_directory: str | None = None,
) -> str:
    """Runs Maven, writes the wheel into the folder, and returns its name."""
    project, version = _project(), _version()
    stem = f"{project['name']}-{version}"
    files = {
        path.relative_to(PYTHON_SOURCES).as_posix(): path.read_bytes()
        for path in _files_in(PYTHON_SOURCES / "espalier")
    }
    for name in ("jvm.options", "espalier-log4j2.properties"):
        files[f"espalier/java/{name}"] = (ROOT / "conf" / name).read_bytes()
    with tempfile.TemporaryDirectory(prefix="espalier-wheel-") as folder:
        built = Path(folder)
        _run_maven(built)
        share = f"{stem}.data/data/share"
        for name, source in {
            "espalier/java/lib/espalier.jar": "espalier.jar",
            f"{share}/bash-completion/completions/espalier": "completion/espalier.bash",
            f"{share}/zsh/site-functions/_espalier": "completion/_espalier",
        }.items():
            files[name] = (built / source).read_bytes()

    info = f"{stem}.dist-info"
    scripts = [f"{name} = {function}" for name, function in project["scripts"].items()]
    files[f"{info}/METADATA"] = _metadata(project, version)
    files[f"{info}/entry_points.txt"] = _lines("[console_scripts]", *scripts)
    files[f"{info}/WHEEL"] = _lines(
        "Wheel-Version: 1.0", "Generator: espalier", "Root-Is-Purelib: true", f"Tag: {TAG}"
    )
    files[f"{info}/RECORD"] = _record(files, f"{info}/RECORD")

    wheel = Path(wheel_directory, f"{stem}-{TAG}.whl")
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16  # A plain file that everyone may read.
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: dict[str, Any] | None = None) -> str:
    """Writes the sources that a wheel is built from into the folder, and returns their name."""
    project, version = _project(), _version()
    stem = f"{project['name']}-{version}"
    sdist = Path(sdist_directory, f"{stem}.tar.gz")
    with tarfile.open(sdist, "w:gz") as archive:
        for source in SOURCES:
            for path in _files_in(ROOT / source):
                archive.add(path, f"{stem}/{path.relative_to(ROOT).as_posix()}")
        metadata = _metadata(project, version)
        entry = tarfile.TarInfo(f"{stem}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return sdist.name


def _run_maven(folder: Path) -> None:
    maven = shutil.which("mvn")
    if maven is None:
        sys.exit(
            "error: Building Espalier needs Maven and a JDK 17 or newer, and there is no mvn in"
            " the PATH. Install them, or install a ready wheel, which needs only Java."
        )
    # The wheel needs neither the tests, nor the archives, nor a copy of Spark's jars.
    skips = ["-Dmaven.test.skip=true", "-Dassembly.skipAssembly=true", "-Dmdep.skip=true"]
    command = [maven, "-B", "-q", *skips, f"-Dbuild.folder={folder}", "package"]
    if subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, check=False).returncode != 0:
        sys.exit("error: Maven failed, for the reason above. It needs a JDK 17 or newer.")


def _project() -> dict[str, Any]:
    text = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    project: dict[str, Any] = tomllib.loads(text)["project"]
    if unknown := sorted(project.keys() - FIELDS):
        sys.exit(f"error: pyproject.toml has {', '.join(unknown)}. Add that to {__file__}.")
    return project


def _version() -> str:
    version = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "")
    return re.sub("-SNAPSHOT$", ".dev0", version)


def _files_in(source: Path) -> list[Path]:
    paths = sorted(source.rglob("*")) if source.is_dir() else [source]
    return [
        path
        for path in paths
        if not path.is_dir() and "__pycache__" not in path.relative_to(ROOT).parts
    ]


def _metadata(project: dict[str, Any], version: str) -> bytes:
    fields = [
        "Metadata-Version: 2.2",
        f"Name: {project['name']}",
        f"Version: {version}",
        f"Summary: {project['description']}",
        f"Requires-Python: {project['requires-python']}",
        "Requires-External: java (>=17)",
    ]
    for extra, packages in project["optional-dependencies"].items():
        fields.append(f"Provides-Extra: {extra}")
        fields += [f'Requires-Dist: {package}; extra == "{extra}"' for package in packages]
    return _lines(*fields)


def _record(files: dict[str, bytes], own_name: str) -> bytes:
    text = io.StringIO()
    table = csv.writer(text, lineterminator="\n")
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
        table.writerow([name, f"sha256={digest.decode()}", len(content)])
    table.writerow([own_name, "", ""])
    return text.getvalue().encode()


def _lines(*lines: str) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()
