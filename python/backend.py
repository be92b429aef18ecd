"""The build backend (PEP 517): CMake builds the engine, and this packs it with the package.

It uses only the standard library. A fresh virtual environment has no tool that makes wheels, and may have
no index to get one from. `python3 python/backend.py FOLDER` builds the wheel without pip.
"""

import base64
import hashlib
import io
import os
import re
import subprocess
import sys
import sysconfig
import tarfile
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SOURCES = ("CMakeLists.txt", "CMakePresets.json", "README.md", "pyproject.toml", "cmake", "docs", "examples",
           "include", "proof/compare", "python", "scripts", "src", "tools", "viewer/page.html",
           "viewer/src", "viewer/style")


def _version() -> str:
    return str(re.findall(r"^\s*VERSION (\S+)$", (ROOT / "CMakeLists.txt").read_text(), re.M)[0])


def _metadata() -> bytes:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    fields = {"Metadata-Version": "2.1", "Name": project["name"], "Version": _version(),
              "Summary": project["description"], "Requires-Python": project["requires-python"],
              "Description-Content-Type": "text/markdown"}
    return _headers(fields) + b"\n" + (ROOT / str(project["readme"])).read_bytes()


def _headers(fields: dict[str, str]) -> bytes:
    return "".join(f"{name}: {value}\n" for name, value in fields.items()).encode()


def _engine() -> Path:
    """It is built beside the program, so after `make run` little is left to compile."""
    headers = sysconfig.get_path("include")
    try:
        Path(headers, "Python.h").stat()
        subprocess.run(["cmake", "--preset", "release", "--log-level=WARNING",
                        f"-DPEBBLEWALK_PYTHON_HEADERS={headers}", *os.environ.get("CMAKE_FLAGS", "").split()],
                       cwd=ROOT, check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        lists = (ROOT / "scripts/packages" / name for name in ("build.txt", "wheel.txt"))
        packages = [line.replace(" ", " or ") for each in lists for line in each.read_text().splitlines()]
        sys.exit(f"{error}\nBuilding pebblewalk needs these Debian packages: {', '.join(packages)}.\n"
                 "`make wheel` in a checkout installs them.")
    subprocess.run(["cmake", "--build", "--preset", "release", "--target", "pebblewalk_python"],
                   cwd=ROOT, check=True)
    return ROOT / "build/python/_engine.so"


def _record(files: dict[str, bytes], own_name: str) -> bytes:
    def digest(content: bytes) -> str:
        return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")

    lines = [f"{name},sha256={digest(content)},{len(content)}\n" for name, content in files.items()]
    return "".join([*lines, f"{own_name},,\n"]).encode()


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    python = f"cp{sysconfig.get_config_var('py_version_nodot')}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    stem = f"pebblewalk-{_version()}"
    files = {f"pebblewalk/{path.name}": path.read_bytes()
             for path in sorted((ROOT / "python/pebblewalk").iterdir())
             if path.suffix in (".py", ".pyi", ".typed")}
    files[f"pebblewalk/_engine{sysconfig.get_config_var('EXT_SUFFIX')}"] = _engine().read_bytes()
    files[f"{stem}.dist-info/METADATA"] = _metadata()
    files[f"{stem}.dist-info/WHEEL"] = _headers(
        {"Wheel-Version": "1.0", "Generator": "pebblewalk", "Root-Is-Purelib": "false", "Tag": tag})
    files[f"{stem}.dist-info/RECORD"] = _record(files, f"{stem}.dist-info/RECORD")

    wheel = Path(wheel_directory, f"{stem}-{tag}.whl")
    unfinished = wheel.with_suffix(".part")
    with zipfile.ZipFile(unfinished, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return unfinished.replace(wheel).name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    stem = f"pebblewalk-{_version()}"
    metadata = _metadata()
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for name in SOURCES:
            archive.add(ROOT / name, f"{stem}/{name}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        entry = tarfile.TarInfo(f"{stem}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return f"{stem}.tar.gz"


if __name__ == "__main__":
    print("Wrote", Path(sys.argv[1], build_wheel(sys.argv[1])))
