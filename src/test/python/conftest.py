"""The tests run this checkout's program, unless the variable ESPALIER names another."""

import os

from samples import ROOT

os.environ.setdefault("ESPALIER", str(ROOT / "espalier"))
