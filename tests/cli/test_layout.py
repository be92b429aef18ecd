"""The source is laid out as docs/architecture.md says."""

import re
import subprocess
from pathlib import Path

from harness import PROGRAM, ROOT, CommandTest, users_program

SOURCE = ROOT / "src"
# What the headers of each library begin with.
LIBRARIES = {
    "boost/": "Boost.Multiprecision", "CLI/": "CLI11", "fmt/": "fmt", "graphviz/": "Graphviz",
    "cgraph": "Graphviz", "gvc": "Graphviz", "mpi": "Open MPI", "nauty": "nauty",
    "nlohmann/": "nlohmann-json", "pugixml": "pugixml", "tbb/": "oneTBB", "utf8": "utfcpp", "zlib": "zlib",
    "pybind11/": "pybind11",
}
EVERYWHERE = {"support", "model"}
COMMANDS = "info place run check verify hunt merge impossibility certify draw sweep".split()


def folder_table():
    """For each folder, the folders that it may use and the libraries that it includes."""
    page = (ROOT / "docs/architecture.md").read_text()
    text = page[page.index("| folder |"):].split("\n\n")[0]
    rows = re.findall(r"^\| `(\w+)` \|.*\|(.*)\|(.*)\|$", text, re.M)
    table = {}
    for folder, uses, libraries in rows:
        named = set(table) if uses.strip() == "all above" else set(re.findall(r"`(\w+)`", uses))
        table[folder] = named | EVERYWHERE & set(table) | {folder}, set(libraries.strip().split(", ")) - {""}
    return table


def files_of(folder):
    return sorted((SOURCE / folder).rglob("*.?pp"))


def text_of(folder):
    return "".join(file.read_text() for file in files_of(folder))


def symbols(objects, kinds):
    listing = subprocess.check_output(["nm", "--portability", *objects], text=True)
    return set(re.findall(rf"^(\S*pebblewalk\S*) [{kinds}] ", listing, re.M))


class Layout(CommandTest):
    def test_the_table_names_every_folder(self):
        self.assertEqual(set(folder_table()), {path.name for path in SOURCE.iterdir() if path.is_dir()})

    def test_a_folder_includes_only_those_that_it_names(self):
        for folder, (uses, _) in folder_table().items():
            for file in files_of(folder):
                used = set(re.findall(r'#include "(\w+)/', file.read_text()))
                self.assertLessEqual(used - {"pebblewalk"}, uses, file)

    def test_nor_does_it_call_another_through_a_public_header(self):
        parts = [line.split(";") for line in (Path(PROGRAM).parent / "objects.txt").read_text().splitlines()]
        objects = {re.search(r"pebblewalk_([a-z]+)\w*\.dir", each[0])[1]: each for each in parts}
        self.assertEqual(set(objects), set(folder_table()) - {"python"})
        defined = {folder: symbols(objects[folder], "TDBR") for folder in objects}
        for folder in objects:
            wanted = symbols(objects[folder], "U")
            called = {other for other in objects if wanted & defined[other]}
            self.assertLessEqual(called, folder_table()[folder][0], folder)
            if folder == "search":
                self.assertIn("records", called)

    def test_a_folder_includes_the_libraries_that_the_table_gives_it(self):
        for folder, (_, libraries) in folder_table().items():
            used = {name for start, name in LIBRARIES.items() if f"#include <{start}" in text_of(folder)}
            self.assertEqual(used, libraries, folder)

    def test_nothing_below_the_front_ends_knows_how_python_is_run(self):
        for folder in set(folder_table()) - {"python", "support"}:
            self.assertNotRegex(text_of(folder), r"is_python|\bfork\(|\bGIL\b|prctl|/proc/", folder)

    def test_the_tests_get_every_assertion(self):
        marked = set(re.findall(r"part\((\w+) ASSERTS", (SOURCE / "CMakeLists.txt").read_text()))
        self.assertEqual({folder for folder in folder_table() if 'invariant("' in text_of(folder)}, marked)

    def test_the_library_names_only_real_options_and_none_as_a_flag(self):
        programs = [PROGRAM, users_program("treasure"), users_program("rendezvous")]
        helps = [self.output(name, "--help", program=program) for name in COMMANDS for program in programs]
        flags = set(re.findall(r"--([a-z-]+)", "".join(helps)))
        named = set()
        for folder in set(folder_table()) - {"cli"}:
            for file in files_of(folder):
                code = file.read_text()
                named.update(re.findall(r'option_name\(\s*"([^"]+)"', code))
                if folder == "api" and "_command(" in code:
                    # Help and examples are for the command line.
                    code = re.sub(r"(?s)\nCommand \w+_command\(.*", "", code)
                # A whole command, such as "run --trace", is meant as one.
                code = re.sub(rf"//.*|\b({'|'.join(COMMANDS)}) --", "", code)
                self.assertEqual(re.findall(r'"[^"\n]*--[a-z]{2}[^"\n]*"', code), [], file)
        self.assertGreater(len(named), 15)
        self.assertLessEqual(named, flags)
