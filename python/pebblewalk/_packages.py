"""A fingerprint of installed packages, so that a checkpoint does not outlive an edit to one."""

import hashlib
import importlib.metadata
import importlib.util
import re
import sys
from collections.abc import Iterable, Mapping
from importlib.machinery import ModuleSpec
from pathlib import Path

_IMPORT = re.compile(rb"(?:^|[;:])[ \t]*(?:from[ \t]+(\w+)|import[ \t]+([\w., \t]+))", re.M)


def _spec_of(package: str) -> ModuleSpec | None:
    try:
        return importlib.util.find_spec(package)
    except (ImportError, ValueError):
        return None


def _files_of(package: str) -> list[tuple[str, Path]]:
    spec = _spec_of(package)
    files = []
    for root in map(Path, (spec.submodule_search_locations or [spec.origin or "-"]) if spec else ()):
        if root.is_dir():
            files += [(str(file.relative_to(root)), file) for file in root.rglob("*")
                      if file.is_file() and "__pycache__" not in file.parts]
        else:
            # The file of a module, or the archive that it is in.
            files += [(root.name, file) for file in (root, *root.parents) if file.is_file()]
    return sorted(files)


def _imports_in(source: bytes) -> set[str]:
    lines = b"\n".join(line for line in source.splitlines() if b"import" in line)
    names = (name for one, several in _IMPORT.findall(lines) for name in (one or several).split(b","))
    return {first.decode() for name in names for first in re.findall(rb"\w+", name)[:1]}


def _is_published(package: str, distributions: Mapping[str, list[str]]) -> bool:
    """Whether it came from a package index or the system, and not from a folder, a file or git."""
    for name in distributions.get(package, [package]):
        for found in importlib.metadata.distributions(name=name):
            return not found.read_text("direct_url.json") or "conda" in (found.read_text("INSTALLER") or "")
    return False


def fingerprint_of(packages: Iterable[str]) -> int:
    """Of their files, and those of any package that they import and that is not published; 0 for none.

    A published one is left out there, or NetworkX would bring in half of the machine.
    """
    waiting = set(packages)
    if not waiting:
        return 0
    distributions = importlib.metadata.packages_distributions()
    digest = hashlib.sha256()
    seen = {*waiting, *sys.stdlib_module_names, "pebblewalk", "__main__"}
    while waiting:
        waiting.remove(package := min(waiting))
        is_published = _is_published(package, distributions)
        imported: set[str] = set()
        for name, file in _files_of(package):
            content = file.read_bytes()
            digest.update(f"{package}/{name} {len(content)}".encode(errors="replace") + content)
            imported |= _imports_in(content) if name.endswith(".py") else set()
        for other in imported - seen:
            origin = getattr(_spec_of(other), "origin", None) or ""
            # A file beside the script may have the name of a published package's optional import.
            counts = "-packages/" in origin if is_published else bool(origin)
            if counts and not _is_published(other, distributions):
                waiting.add(other)
                seen.add(other)
    return int.from_bytes(digest.digest()[:8], "big")
