"""Draws the manual's pictures anew. It needs `espalier` and `chromium` on the PATH.

It runs the commands of the tutorial and the cookbook as they are printed. The picture NAME.svg is
then what the first button "Download SVG" of NAME/report.html saves, on a white background.
"""

import html
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
PAGES = ("tutorial.md", "cookbook.md")

# Puts the file into the page, where the browser can print it.
PRESS_BUTTON = """<script>
download = (name, type, text) => document.body.replaceChildren(el("pre", { id: "saved" }, text));
document.querySelector("figure .download, #findings .download").click();
</script>"""


def pictures(page: str) -> dict[str, str]:
    """The text of each picture that a page shows, by its file's name."""
    text = (HERE.parent / page).read_text("utf-8")
    blocks = re.findall(r"(<!-- not run.*\n)?```sh\n((?s:.*?))```", text)
    commands = "".join(code for skipped, code in blocks if not skipped)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        shutil.copytree(HERE.parents[1] / "data-samples", folder / "data-samples")
        subprocess.run(["bash", "-ec", commands], cwd=folder, check=True, stdout=subprocess.DEVNULL)
        names = re.findall(r"\(pictures/([\w-]+)\.svg\)", text)
        return {f"{name}.svg": saved_from(folder / name) for name in names}


def saved_from(result: Path) -> str:
    page = result / "pressed.html"
    page.write_text((result / "report.html").read_text("utf-8") + PRESS_BUTTON, "utf-8")
    browser = ["chromium", "--headless", "--no-sandbox", f"--user-data-dir={result / 'profile'}"]
    shown = subprocess.run(
        [*browser, "--dump-dom", page.as_uri()], check=True, capture_output=True, encoding="utf-8"
    )
    saved = re.search(r'<pre id="saved">(.*?)</pre>', shown.stdout, re.DOTALL)
    if saved is None:
        raise RuntimeError(f"The report of {result.name} saved no picture.")
    # Dark letters would be lost on a dark page.
    return html.unescape(saved[1]).replace("<svg ", '<svg style="background: white" ', 1)


if __name__ == "__main__":
    for each in PAGES:
        for name, picture in pictures(each).items():
            (HERE / name).write_text(picture, "utf-8")
