import json
import os
import re
import shutil
import subprocess
import unittest
from xml.etree import ElementTree

from harness import CommandTest, run

SVG = "{http://www.w3.org/2000/svg}"
NAMES = ["</script>", "a_b & 50%", '"q"', "=1+1", "\\N{$#^~}", "Köln 中"]
RING = {"ports": [[(node + 1) % 6, (node + 5) % 6] for node in range(6)], "names": NAMES, "starts": [0, 3]}
COLLISION = {
    "ports": [[4, 3], [4], [4], [0], [1, 0, 2]],
    "starts": [1, 4],
    "delay": 1,
    "algorithm": "three-colour",
    "without": ["signal"],
}
TRACE = {"ports": [[1], [0, 2], [1]], "starts": [0, 2], "pebbles": ["red", None, None], "moves": [[0, 0], [-1, -1, 0]]}


class DrawTest(CommandTest):
    def saved(self, members):
        return self.file("in.json", json.dumps({"format": "pebblewalk", "version": 1, "delay": 0, **members}))

    def drawn(self, name, *arguments, **options):
        self.output("draw", *arguments, "-o", self.folder / name, **options)
        return (self.folder / name).read_text(encoding="utf-8")

    def svg(self, *arguments, **options):
        return ElementTree.fromstring(self.drawn("out.svg", *arguments, **options))

    def texts(self, *arguments, **options):
        return [text.text for text in self.svg(*arguments, **options).iter(SVG + "text")]

    def test_a_placement_shows_the_oracles_pebbles_by_shape(self):
        pebbles = self.result("place", "cycle:7")["pebbles"]
        paths = list(self.svg("cycle:7", "--no-caption").iter(SVG + "path"))
        for colour, corners in ("red", 6), ("blue", 4):
            shapes = [path.get("d") for path in paths if f"fill{colour.title()}" in path.get("class")]
            self.assertEqual([shape.count("L") + 1 for shape in shapes], [corners] * pebbles.count(colour))

    def test_each_port_stands_by_its_node_on_its_edge(self):
        labels = {}
        for text in self.svg(self.saved({**COLLISION, "names": list("abcde")}), "--bare").iter(SVG + "text"):
            labels[complex(float(text.get("x")), float(text.get("y")))] = text.text
        nodes = [at for name in "abcde" for at, label in labels.items() if label == name]
        for node, neighbours in enumerate(COLLISION["ports"]):
            for port, other in enumerate(neighbours):
                spot = nodes[node] + 0.3 * (nodes[other] - nodes[node])
                self.assertEqual(labels[min(labels, key=lambda at: abs(at - spot))], str(port))

    def test_the_agents_stand_where_the_trace_puts_them(self):
        for number, expected in enumerate([["0", "2"], ["1", "2"], ["0", "2"], ["0", "1"]]):
            figure = self.svg(self.saved(TRACE), "--round", number, "--labels", "names", "--no-caption")
            name_at = {text.get("x"): text.text for text in figure.iter(SVG + "text") if text.text.isdigit()}
            rings = {circle.get("class"): circle.get("cx") for circle in figure.iter(SVG + "circle")}
            self.assertEqual([name_at[rings["strokeFirst"]], name_at[rings["strokeSecond"]]], expected)

    def test_the_last_round_of_a_counterexample_says_what_went_wrong(self):
        self.assertIn("The agents collide on node 4 in round 2.", self.texts(self.saved(COLLISION), "--round", "last"))
        self.assertIn("After round 1.", self.texts(self.saved(COLLISION), "--round", 1))
        self.assertIn("2nd asleep", self.texts(self.saved(COLLISION), "--round", -1))

    def test_a_trace_may_come_from_standard_input(self):
        texts = self.texts("-", "--round", "last", stdin=self.saved(TRACE).read_bytes())
        self.assertIn("All 3 nodes were visited in 3 rounds, with no collision.", texts)

    def test_a_bare_graph_need_not_be_connected(self):
        apart = self.saved({"ports": [[1], [0], [3], [2], []], "starts": [0, 1]})
        self.assertEqual(self.texts(apart, "--bare", "--labels", "names"), list("01234"))

    def test_a_timeline_names_the_phases(self):
        texts = self.texts("grid:4x4", "--timeline")
        self.assertLessEqual({"approach", "handshake", "tour", "distance between the agents"}, set(texts))
        self.assertNotIn("tour", self.texts("grid:4x4", "--timeline", "--round", 3))

    def test_a_timeline_says_when_it_folds_idle_rounds(self):
        texts = self.texts(self.saved({**TRACE, "delay": 10**12}), "--timeline")
        self.assertIn("999,999,999,998 rounds", " ".join(texts))

    def test_labels_are_left_out_of_a_large_figure_aloud(self):
        self.assertIn("--labels all", run("draw", "grid:30x30", "-o", self.folder / "large.svg").stderr)
        self.assertIn("29", self.texts("grid:30x30", "--labels", "all"))

    def test_names_stay_text(self):
        ring = self.saved(RING)
        self.assertLessEqual(set(NAMES), set(self.texts(ring)))
        data = re.search(r'<script id="data"[^>]*>(.*?)</script>', self.drawn("out.html", ring)).group(1)
        self.assertEqual(json.loads(data)["names"], NAMES)
        tikz = self.drawn("out.tex", ring)
        self.assertTrue(tikz.isascii())
        self.assertIn(r"a\_b \& 50\%", tikz)

    def test_graphviz_reads_the_dot_file_and_shows_the_names(self):
        dot = self.drawn("out.dot", self.saved(RING), "--round", "last")
        shown = subprocess.run(["dot", "-Tsvg"], input=dot.encode(), capture_output=True, check=True).stdout
        self.assertLessEqual(set(NAMES), {text.text for text in ElementTree.fromstring(shown).iter(SVG + "text")})

    @unittest.skipUnless(shutil.which("pdflatex") or os.environ.get("PEBBLEWALK_FULL"), "needs pdflatex with TikZ")
    def test_latex_compiles_both_forms_to_one_page(self):
        self.drawn("alone.tex", self.saved(RING), "--round", "last", "--standalone")
        self.drawn("part.tex", self.saved(RING), "--timeline")
        self.file("paper.tex", r"\documentclass{article}\usepackage{tikz}\begin{document}\input{part}\end{document}")
        for name in "alone", "paper":
            done = subprocess.run(["pdflatex", "-interaction=nonstopmode", name], cwd=self.folder, capture_output=True)
            self.assertEqual(done.returncode, 0, done.stdout)
            self.assertIn(b"(1 page", done.stdout)

    def test_the_page_and_the_figures_share_their_colours(self):
        page = self.drawn("out.html", "path:3")
        inks = re.findall(r"definecolor\{pw\w+\}\{HTML\}\{(\w+)\}", self.drawn("out.tex", "path:3"))
        self.assertGreater(len(inks), 20)
        self.assertEqual([ink for ink in inks if f"#{ink.lower()};" not in page], [])
        used = set(re.findall(r"var\((--[a-z-]+)\)", page))
        self.assertLessEqual({"--phase-b", "--first"}, used)
        self.assertEqual([name for name in used if f"{name}:" not in page], [])

    def test_run_writes_the_same_page_as_draw(self):
        self.output("run", self.saved(COLLISION), "--html", self.folder / "run.html", code=1)
        self.assertEqual((self.folder / "run.html").read_text(), self.drawn("out.html", self.saved(COLLISION)))

    def test_bad_usage_is_refused_and_loses_nothing(self):
        old = self.file("old.svg", "kept")
        self.refuses("must end in one of .svg", "draw", "path:3", "-o", self.folder / "out.png")
        self.refuses("the rounds go from 0 to 3", "draw", self.saved(TRACE), "--round", 4, "-o", old)
        self.refuses("is a trace", "draw", self.saved(TRACE), "--delay", 4, "-o", old)
        self.refuses("--bare draws no run", "draw", "path:3", "--bare", "--timeline", "-o", old)
        self.refuses("no nodes", "draw", self.file("empty.g6", "?\n"), "--bare", "-o", old)
        self.refuses("--labels takes", "draw", "path:3", "--labels", "some", "-o", old)
        self.refuses("TeX has memory", "draw", "grid:150x150", "-o", self.folder / "huge.tex")
        self.assertEqual(old.read_text(), "kept")
        self.assertFalse((self.folder / "huge.tex").exists())
