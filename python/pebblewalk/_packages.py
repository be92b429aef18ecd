"""A fingerprint of installed packages, so that a checkpoint does not outlive an edit to one."""

import contextlib
import hashlib
import importlib.metadata
import importlib.util
import re
import sys
from collections.abc import Collection, Mapping
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import FunctionType

from ._constants import ATOMS, Constants
from ._engine import InputError
from ._trust import Libraries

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


def _settings_in(module: str) -> bytes:
    """What a script may have put into it: numbers, texts and functions of its own. Caches are left out."""
    libraries, settings = Libraries(()), {}
    for name, value in vars(sys.modules[module]).items():
        parts = value.values() if type(value) is dict else value if type(value) in (list, tuple) else [value]
        own = tuple(part for part in parts
                    if isinstance(part, FunctionType) and not libraries.hold(part.__globals__))
        if not name.startswith("__") and (own or type(value) in ATOMS):
            settings[name] = own or value
    with contextlib.suppress(InputError):
        return Constants(module, dict(sorted(settings.items()))).fingerprint("").to_bytes(8, "big")
    return b""


def fingerprint_of(modules: Collection[str]) -> int:
    """Of the files of their packages, and of the packages that those import; 0 for none.

    What one published package imports of another is left out, or NetworkX would bring in half of the machine.
    """
    waiting = {module.partition(".")[0] for module in modules}
    if not waiting:
        return 0
    distributions = importlib.metadata.packages_distributions()
    digest = hashlib.sha256()
    for module in sorted(modules):
        if not _is_published(module.partition(".")[0], distributions):
            digest.update(_settings_in(module))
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
            if origin and (not is_published
                           or ("-packages/" in origin and not _is_published(other, distributions))):
                waiting.add(other)
                seen.add(other)
    return int.from_bytes(digest.digest()[:8], "big")
