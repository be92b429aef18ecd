"""The source is laid out as docs/architecture.md says."""

import re

from harness import PROGRAM, ROOT, CommandTest, users_program

SOURCE = ROOT / "src"
# What the headers of each library begin with.
LIBRARIES = {
    "boost/": "Boost.Multiprecision", "CLI/": "CLI11", "fmt/": "fmt", "graphviz/": "Graphviz",
    "cgraph": "Graphviz", "gvc": "Graphviz", "mpi": "Open MPI", "nauty": "nauty",
    "nlohmann/": "nlohmann-json", "pugixml": "pugixml", "tbb/": "oneTBB", "utf8": "utfcpp", "zlib": "zlib",
    "pybind11/": "pybind11",
}
COMMANDS = "info place run check verify hunt merge impossibility certify draw sweep".split()


def folder_table():
    """For each folder, in order, the libraries that the table gives it."""
    page = (ROOT / "docs/architecture.md").read_text()
    table = page[page.index("| folder |"):].split("\n\n")[0]
    rows = re.findall(r"^\| `(\w+)` \|.*\|(.*)\|$", table, re.M)
    return {folder: set(libraries.strip().split(", ")) - {""} for folder, libraries in rows}


def files_of(folder):
    return sorted((SOURCE / folder).rglob("*.?pp"))


class Layout(CommandTest):
    def test_the_table_names_every_folder(self):
        self.assertEqual(set(folder_table()), {path.name for path in SOURCE.iterdir() if path.is_dir()})

    def test_a_folder_includes_only_those_above_it(self):
        above = {"pebblewalk"}
        for folder in folder_table():
            above.add(folder)
            allowed = {"pebblewalk", "support", "model"} if folder == "check" else above
            for file in files_of(folder):
                used = set(re.findall(r'#include "(\w+)/', file.read_text()))
                self.assertLessEqual(used, allowed, file)

    def test_a_folder_includes_the_libraries_that_the_table_gives_it(self):
        for folder, libraries in folder_table().items():
            text = "".join(file.read_text() for file in files_of(folder))
            used = {name for start, name in LIBRARIES.items() if f"#include <{start}" in text}
            self.assertEqual(used, libraries, folder)

    def test_the_library_names_only_real_options_and_none_as_a_flag(self):
        programs = [PROGRAM, users_program("treasure"), users_program("rendezvous")]
        helps = [self.output(name, "--help", program=program) for name in COMMANDS for program in programs]
        flags = set(re.findall(r"--([a-z-]+)", "".join(helps)))
        named = set()
        for folder in set(folder_table()) - {"cli"}:
            for file in files_of(folder):
                code = file.read_text()
                named.update(re.findall(r'option_name\(\s*"([^"]+)"', code))
                # A whole command, such as "run --trace", is meant as one.
                code = re.sub(rf"//.*|\b({'|'.join(COMMANDS)}) --", "", code)
                self.assertEqual(re.findall(r'"[^"\n]*--[a-z]{2}[^"\n]*"', code), [], file)
        self.assertGreater(len(named), 15)
        self.assertLessEqual(named, flags)
