"""The manual's example prints what the manual shows."""

import re

from samples import ROOT


def test_the_example(monkeypatch, capsys):
    page = (ROOT / "docs/python.md").read_text("utf-8")
    code, shown = re.search(r"```python\n(.*?)```\s+```text\n(.*?)```", page, re.DOTALL).groups()
    monkeypatch.chdir(ROOT)
    exec(code, {})
    assert capsys.readouterr().out == shown
