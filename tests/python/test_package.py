"""The wheel and a git URL work in a fresh environment, and the manual's Python does what it says."""

import json
import os
import re
import shutil
import sys
from pathlib import Path

import pytest
from conftest import ROOT, finished

from pebblewalk import _engine

MAIN_JOB = """
import pebblewalk as pw
from ring import ring
assert "fresh" in pw.__file__ and pw.verify(nodes=4).verdict == "verified"
run = pw.run(pw.verify(ring).counterexample)
print(run.verdict, "<html" in run.html, "<svg" in pw.draw("tree:9").text)
"""
REBUILDS = pytest.mark.skipif(not os.environ.get("PEBBLEWALK_FULL"), reason="it builds the library again")


@pytest.mark.parametrize("source", ["wheel", pytest.param("git", marks=REBUILDS)])
def test_a_fresh_environment_runs_the_main_job(source):
    finished(sys.executable, "-m", "venv", "fresh")
    given = next((ROOT / "build").glob("pebblewalk-*.whl")) if source == "wheel" else f"git+file://{ROOT}"
    # Unoptimised, which halves the time.
    environment = os.environ | {"CMAKE_FLAGS": "-DCMAKE_CXX_FLAGS_RELEASE=-O0"}
    environment.pop("PYTHONPATH", None)
    finished("fresh/bin/pip", "install", "--no-index", "--no-build-isolation", given, env=environment)
    shutil.copy(ROOT / "examples/python/ring.py", ".")
    assert finished("fresh/bin/python", "-c", MAIN_JOB, env=environment).stdout == "collision True True\n"
    installed = {path.name for path in next(Path("fresh").glob("lib/*/site-packages/pebblewalk")).iterdir()}
    assert {"py.typed", "_engine.pyi"} < installed


def test_the_engine_exports_only_its_entry():
    assert finished("nm", "-Dj", "--defined-only", _engine.__file__).stdout.split() == ["PyInit__engine"]


def test_the_source_archive_has_what_cmake_needs():
    code = "import backend; print(backend.build_sdist('.'))"
    name = finished(sys.executable, "-Bc", code, env=os.environ | {"PYTHONPATH": str(ROOT / "python")}).stdout
    finished("tar", "-xf", name.strip())
    folder = Path(name.removesuffix(".tar.gz\n"))
    finished("cmake", "--preset", "release", cwd=folder)
    assert list(folder.rglob("viewer_page.inc"))


def test_the_python_in_the_manual_runs():
    manual = "".join(page.read_text() for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")))
    blocks = re.findall(r"^```python\n(.*?)^```", manual, re.M | re.S)
    assert len(blocks) >= 3
    for block in blocks:
        finished(sys.executable, "-c", block)


def test_the_notebook_runs():
    finished(sys.executable, "-m", "ipykernel", "install", "--sys-prefix")
    finished(sys.executable, "-m", "nbconvert", "--to", "notebook", "--execute", "--output-dir", ".",
             ROOT / "examples/python/tour.ipynb", env=os.environ | {"HOME": os.getcwd()})
    shown = [output.get("data", {}) for cell in json.loads(Path("tour.ipynb").read_text())["cells"]
             for output in cell.get("outputs", ())]
    texts = ["".join(data.get("text/plain", "")) for data in shown]
    assert ["".join(data["text/html"])[:4] for data in shown if "text/html" in data] == [
        "<img", "<ifr", "<ifr", "<div"]
    assert sum("image/svg+xml" in data for data in shown) == 1
    assert [text.partition(":")[0] for text in texts if re.match(r"\w+: ", text)] == [
        "explored", "counterexample", "collision", "verified"]
