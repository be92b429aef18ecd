"""Builds a user's program outside the checkout: against the .deb, and from a git URL."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Package(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def output(self, *command, code=0):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, code, done.stdout[-3000:] + done.stderr[-3000:])
        return done.stdout

    def build_and_try_the_example(self, *settings):
        shutil.copytree(ROOT / "examples/ring", self.folder / "ring")
        self.output("cmake", "-S", "ring", "-B", "out", "-G", "Ninja", *settings)
        self.output("cmake", "--build", "out", "--target", "ring")
        self.assertEqual(json.loads(self.output("out/ring", "verify", "--json", code=1))["verdict"], "counterexample")
        self.assertIn("explored", self.output("out/ring", "run", "grid:9x9", "--algorithm", "tandem"))

    def build_the_manuals_code(self):
        program, routine, helpers = re.findall(r"```cpp\n(.*?)```", (ROOT / "docs/library.md").read_text(), re.S)
        (self.folder / "manual.cpp").write_text(f"{program}using namespace pebblewalk;\n{routine}{helpers}RoutineValue used = Knock{{0}};\n")
        libraries = next((self.folder / "root").rglob("libpebblewalk.so")).parent
        self.output("g++", "-std=c++20", "-Iroot/usr/include", "manual.cpp", f"-L{libraries}", f"-Wl,-rpath,{libraries}", "-lpebblewalk")
        self.output("./a.out")

    def edit_a_library_of_ones_own(self):
        libraries = next((self.folder / "root").rglob("libpebblewalk.so")).parent
        (self.folder / "mine.cpp").write_text("""#include <pebblewalk/main.hpp>
            using namespace pebblewalk;
            int port_for(int label);
            struct Step {
              static constexpr About about{"Step"};
              static Routine run(Agent agent) { co_await agent.take(port_for(agent.label())); co_return stop; }
            };
            int main(int argc, char** argv) {
              return run_main(argc, argv, {.name = "mine", .agent = Step{}, .problem = {.agents = 1, .labels = 9999}});
            }""")
        for label, code in ((0, 0), (1234, 2)):
            (self.folder / "lab.cpp").write_text(f"int port_for(int label) {{ return label == {label}; }}")
            self.output("g++", "-shared", "lab.cpp", "-o", "liblab.so")
            if code == 0:
                self.output("g++", "-std=c++20", "-Iroot/usr/include", "mine.cpp", "-L.", f"-L{libraries}",
                            f"-Wl,-rpath,{libraries}:{self.folder}", "-lpebblewalk", "-llab")
            self.output("./a.out", "verify", "path:2", "--checkpoint", "state", code=code)

    def test_the_debian_package(self):
        package = max((ROOT / "build").glob("pebblewalk_*.deb"), key=lambda path: path.stat().st_mtime)
        depends = self.output("dpkg-deb", "--field", package, "Depends")
        for library in ("libfmt", "libgvc", "libnauty", "libpugixml", "libtbb"):
            self.assertIn(library, depends)
        self.output("dpkg-deb", "--extract", package, "root")
        self.assertRegex(self.output("root/usr/bin/pebblewalk", "--version"), r"^pebblewalk \d+\.\d+\.\d+$")
        self.assertIn("verified", self.output("root/usr/bin/pebblewalk", "verify", "--nodes", "4"))
        self.assertIn(".SS verify", (self.folder / "root/usr/share/man/man1/pebblewalk.1").read_text())
        completion = ("source root/usr/share/bash-completion/completions/pebblewalk;"
                      "COMP_WORDS=(pebblewalk run --algorithm t); COMP_CWORD=3; _pebblewalk; echo ${COMPREPLY[@]}")
        self.assertEqual(self.output("bash", "-c", completion), "tandem three-colour\n")
        self.build_the_manuals_code()
        self.edit_a_library_of_ones_own()
        self.build_and_try_the_example(f"-DCMAKE_PREFIX_PATH={self.folder}/root/usr", "-DPEBBLEWALK_URL=none")

    @unittest.skipUnless(os.environ.get("PEBBLEWALK_FULL"), "it builds the library again")
    def test_fetching_from_git_into_a_host_with_hidden_visibility(self):
        # Unoptimised, which halves the time.
        self.build_and_try_the_example(f"-DPEBBLEWALK_URL=file://{ROOT}", "-DCMAKE_BUILD_TYPE=None",
                                       "-DFETCHCONTENT_TRY_FIND_PACKAGE_MODE=NEVER",
                                       "-DCMAKE_CXX_VISIBILITY_PRESET=hidden", "-DCMAKE_VISIBILITY_INLINES_HIDDEN=ON",
                                       "-DCMAKE_CXX_FLAGS=-fvisibility=hidden")
