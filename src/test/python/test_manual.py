"""The manual's Python examples print what the manual shows, and its pictures fit its text."""

import re
import runpy
import shutil

import pytest

from samples import ROOT, SAMPLES


def read(page):
    return (ROOT / page).read_text("utf-8")


@pytest.mark.parametrize("page", ["docs/python.md", "docs/tutorial.md"])
def test_the_cells_of_a_page_run_in_order(page, tmp_path, monkeypatch, capsys):
    """A cell is a block of Python with its output below it."""
    cells = re.findall(r"```python\n([^`]*)```\s+```text\n([^`]*)```", read(page))
    assert cells
    shutil.copytree(SAMPLES, tmp_path / SAMPLES.name)
    monkeypatch.chdir(tmp_path)
    names = {}
    for code, shown in cells:
        exec(code, names)
        assert capsys.readouterr().out == shown


@pytest.mark.parametrize(
    ("page", "picture"), [("README.md", "receptor.svg"), ("docs/tutorial.md", "modules.svg")]
)
def test_a_picture_has_the_genes_of_the_printed_trees(page, picture):
    table = re.search(r"```tsv\nrank\tscore\tsize\ttree.*?\n(.*?)```", read(page), re.DOTALL)[1]
    printed = re.findall(r"[^(),]+", ",".join(row.split("\t")[3] for row in table.splitlines()))
    drawn = re.findall(r"<text[^>]*>([A-Z][A-Z0-9-]+)</text>", read(f"docs/pictures/{picture}"))
    assert sorted(drawn) == sorted(printed)


def test_every_python_block_of_the_tutorial_is_a_cell():
    page = read("docs/tutorial.md")
    assert page.count("```python") == page.count("```\n\n```text")


def test_the_pictures_are_those_that_the_pages_show():
    shown = re.findall(r"\(pictures/(.+?)\)", read("docs/tutorial.md") + read("docs/cookbook.md"))
    assert sorted(shown) == sorted(path.name for path in (ROOT / "docs/pictures").glob("*.svg"))


def test_the_tutorial_s_files_are_what_their_script_writes(tmp_path):
    runpy.run_path(shutil.copy(SAMPLES / "tutorial/generate.py", tmp_path))
    written = list(tmp_path.glob("invented*"))
    assert len(written) == 4
    for file in written:
        assert file.read_text("utf-8") == read(f"data-samples/tutorial/{file.name}")
