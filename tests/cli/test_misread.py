"""Files that pass for another graph than they hold. Each gives the right one, or a clear refusal."""

import itertools
import json
import random

from harness import ROOT, advised_flags, run
from test_formats import NUMBERS, WORDS, FormatTest, rows
from test_shared_graphs import manifest

MISREAD = ROOT / "tests" / "data" / "misread"


class Manifest(FormatTest):
    def test_each_file_is_read_right_or_refused_with_advice_that_works(self):
        for path, row in manifest(MISREAD) + manifest(MISREAD.parent / "tables"):
            with self.subTest(path.name):
                done = run("info", path, "--json")
                self.assertIn({0: "read", 2: "refuse"}[done.returncode], row["must"])
                # Where two flags exclude each other, the likelier comes first.
                advised = advised_flags(done.stderr) if done.returncode else []
                tried = advised[:1] + [flags for flags in advised if flags[0] == "--format"]
                results = [self.result("info", path, *flags) for flags in tried]
                for info in results if done.returncode else [json.loads(done.stdout)]:
                    self.assertEqual((info["nodes"], info["edges"]), (int(row["nodes"]), int(row["edges"])))

    def test_names_and_ports(self):
        self.assertEqual(self.result("run", MISREAD / "ccm.json", "--starts", 0, 5)["rounds"], 27)
        for name, starts in (("igraph_names.dot", ("Ada", "Fay")), ("amp.dot", ("R&D", "b")),
                             ("ig.net", ('O"Neil', "b")), ("open-quote.net", ("Mill Lane", "Quay")),
                             ("bs.gml", ("C:\\", "x")), ("semi.csv", ("x;", "a")), ("gy.json", "ab")):
            self.output("run", MISREAD / name, "--starts", *starts)

    def test_second_graphs(self):
        self.assertEqual(self.result("info", MISREAD / "hog_two.lst", "--index", 1)["edges"], 3)
        self.assertEqual(self.result("verify", MISREAD / "hog_two.lst", "--format", "adjlist")["graphs"], 2)
        self.output("run", MISREAD / "jgf2.json", "--index", 1, "--starts", "x", "y")

    def test_refusals_name_the_cell_and_the_flag(self):
        self.refuses("line 5: expected a number in the matrix, not '#N/A'",
                     "info", MISREAD / "matrix_one_bad_cell.csv")
        self.refuses("--format edgelist", "info", MISREAD / "size_line_in_comment.mtx")
        self.refuses("'Acyclic'", "info", MISREAD / "hog_invariants.txt", "--format", "adjlist")

    def test_verify_names_the_file_and_its_format(self):
        path = MISREAD / "semi.csv"
        self.assertIn(f"{path} (edgelist)", self.output("verify", path, "path:3"))
        report = self.output("verify", path, "path:3", "--json")
        files = [{"name": str(path), "format": "edgelist", "largest_component": False}]
        self.assertEqual(json.loads(report)["files"], files)
        self.assertEqual(self.result("merge", self.file("report.json", report))["files"], files)
        parts = self.file("parts", "1 2\n2 3\n7 8\n")
        self.assertIn("its largest component only", self.output("verify", parts, "--largest-component"))


class Tables(FormatTest):
    def test_a_row_that_begins_like_a_comment(self):
        self.gives("#a-b b-c", "#a b\nb c\n", "as data")
        self.gives("#a-#b #b-#c", "#a,#b\n#b,#c\n", "as data")
        self.gives(WORDS, "#my graph\n" + rows("{a} {b}"), "as a comment")
        self.gives(NUMBERS, rows("{a} {b}", NUMBERS) + "#2 4\n", "as a comment")
        self.gives(WORDS, "#source,target\n" + rows("{a},{b}"))
        self.rejects("line 5: '#ant' may be a node, or 'ant' commented out", rows("{a} {b}") + "#ant dog\n")

    def test_cells_that_nothing_explains(self):
        for cause, content in (
            ("line 2: rows differ in length, and nothing explains 'Rio'",
             "Rio Lima\nNew York Rio\nLima Oslo\nRio A\nA B\n"),
            ("line 1: rows differ", "New York Rio\nLima Oslo\nRio Lima\n"),
            ("line 5: 'Total'", rows("{a},{b}", NUMBERS) + "Total,4\n"),
            ("line 5: 'Total'", rows("{a},{b}") + "Total,4\n"),
            ("line 5: 'NA'", rows("{a},{b}", NUMBERS) + "4,NA\n"),
            ("line 2: 'Bo'", "1 Ada\n2 Bo\n3 Cy\n#\n1 2\n2 3\n"),
            ("a second table", "Id,Label\n1,a\n2,b\nSource,Target\n1,2\n"),
            ("if it is a header", "eater,eaten\n" + rows("{a},{b}")),
            ("the ends may be", "0,7,8\n1,8,9\n2,9,7\n3,9,5\n"),
            ("the ends may be", "e 1 2\ne 2 3\ne 3 4\n"),
            ("the ends may be", "Room 1 Room 2\nRoom 2 Room 3\n"),
            ("measurements", "0.5 1.5\n2.5 3.5\n4.5 0.1\n"),
            ("lists of nodes in its cells", "a,b;c\nb,a\nc,a\n"),
            ("sparse matrix", "(0, 1)\t1\n(1, 2)\t1\n"),
            ("many edges", "1 2 2 3 3 4 4 1\n"),
            ("may be counts", "5 4\n1 2\n2 3\n3 4\n1 4\n"),
            ("--format adjlist", "1 2 3\n2 3\n3 4 1\n4 1\n"),
            ("line 3: 'Total'", "From,To,Weight\n1,2,3\nTotal,,3\n"),
            ("broken matrix", "0,1,0,0\n1,0,#N/A,0\n0,1,0,1\n0,0,1,0\n"),
            ("'#DIV/0!'", "from,to\n#DIV/0!,2\n1,3\n2,3\n"),
            ("may be prose", "# from node to node\n1 2 5 9\n2 3 6 9\n2 4 7 9\n"),
            ("METIS", "4 4\n2 4\n1 3\n2 4\n1 3\n"),
            ("an edge in each column", "source,0,1,2\ntarget,1,2,3\n"),
            ("may mean no edge", "a,b,1\na,c,0\nb,c,1\n"),
            ("totals", "0 1 0 1\n1 0 1 2\n0 1 0 1\n1 2 1 4\n"),
            ("row 'b' meets column 'a'", ",a,b,c\nb,3,0,5\na,0,3,0\nc,0,5,0\n"),
        ):
            self.rejects(cause, content)

    def test_a_separator_in_a_name_that_pushes_the_attributes_along(self):
        plain = ["Ann Bob", "Bob Cy", "Cy Ann", "Cy Di"]
        for attribute, mark, header in itertools.product(("1", "1.5", "{}", "red"), " ,", (False, True)):
            for odd, at in itertools.product(("Ann Lee Bob", "Bob Room 1"), range(len(plain) + 1)):
                lines = [f"{ends} {attribute}" for ends in plain[:at] + [odd] + plain[at:]]
                text = "\n".join(["Source Target Weight"] * header + lines) + "\n"
                self.assertEqual(run("info", "-", stdin=text.replace(" ", mark)).returncode, 2, text)
        self.rejects("line 2: 'Ann Lee E1 {}' has more than two words", "Bob E1 {}\nAnn Lee E1 {}\n")
        self.rejects("nothing explains '1.5' in line 2", "a b 1.5\na x b 1.5\nb c 2.5\nc a 2.5\n")

    def test_rows_past_the_sample_are_checked_too(self):
        path = "".join(f"{node} {node + 1}\n" for node in range(3000))
        self.rejects("line 3001: rows differ", path + "1 5 9\n")
        self.rejects("line 3001: 'Total'", path + "Total 3000\n")
        self.assertEqual(self.nodes(path.replace(" ", "x,").replace("\n", "x\n") + "#tag,7x\n"), 3002)

    def test_several_readings_are_refused_with_the_flag_for_each(self):
        square = "0 1 2\n1 2 3\n2 3 4\n"
        for name in ("edgelist", "matrix"):
            self.rejects(f"--format {name}", square)
        self.gives("0-1 1-2 2-3", square, flags=("--format", "edgelist"))
        self.gives("0-1 1-2 2-0", square, "self-loop", flags=("--format", "matrix"))

    def test_a_flag_that_would_fail_is_not_advised(self):
        ragged = "1 2\n2 3 7\n2 4\n"
        self.rejects("--format edgelist", ragged)
        late_fault = ragged + "".join(f"{node} 1\n" for node in range(4, 3000)) + "9\n"
        self.assertNotIn("--format edgelist", run("info", "-", stdin=late_fault).stderr)

    def test_prose_chooses_no_columns(self):
        weighted = "1 2 3\n2 3 1\n3 1 2\n3 4 7\n"
        for title in ("Edge list", "Weighted edge list"):
            self.gives(NUMBERS, f"{title}\n{weighted}", "title")
        self.gives(NUMBERS, "# Columns: source target\n" + weighted)
        self.gives(NUMBERS, "# source and target\n" + weighted)

    def test_a_matrix_may_spell_no_edge_in_other_ways(self):
        for gap in ("", "NA", "-", "Inf"):
            self.gives("0-1 1-2 2-0 2-3", "@,1,1,0\n1,@,1,0\n1,1,@,1\n0,0,1,@\n".replace("@", gap), "matrix")

    def test_attributes_may_be_left_out_where_that_shows(self):
        self.gives(NUMBERS, "1 2 0.5\n2 3\n3 1 long road\n3 4\n")
        self.gives(NUMBERS, "1,2,8\n2,3,\n3,1,9\n3,4,7\n")
        self.gives(WORDS, "| source | target |\n|---|---|\n" + rows("| {a} | {b} |"))


class Flags(FormatTest):
    def test_header(self):
        self.gives("7-8 8-9", "0,1\n7,8\n8,9\n", flags=["--header"])
        self.gives("1-2 2-3", "0,1\n1,2\n2,3\n", flags=["--header"])
        self.gives("0-1 1-2 2-3", "0,1\n1,2\n2,3\n", "pandas writes such a header")
        self.gives("b-c", "Title\na,b\nb,c\n", "title", flags=["--header"])
        self.gives("0-1 1-2", "3 3\n0 1 0\n1 0 1\n0 1 0\n", "matrix", flags=["--header"])
        self.gives(NUMBERS, "4 4\n" + rows("{a} {b}", NUMBERS) + "3 2\n1 2\n2 3\n0 0\n", "skipped the rows",
                   flags=["--header"])

    def test_no_header(self):
        self.gives("from-to to-end", "from,to\nto,end\n", flags=["--no-header"])
        self.gives("3-2 1-2 1-3", "3 2\n1 2\n1 3\n", flags=["--no-header"])
        self.refuses("not both", "info", "-", "--header", "--no-header", stdin="1 2\n")

    def test_columns(self):
        table = "door,room,next\n" + rows("red,{a},{b}")
        self.gives(WORDS, table, flags=["--columns", "room", "next"])
        self.gives(WORDS, table, flags=["--columns", "3", "2", "--header"])
        self.gives(WORDS, '"p" "q"\n' + rows('"{j}" "{a}" "{b}"'), flags=["--columns", "p", "q"])
        for columns, cause in (("room hall", "'hall'"), ("0 1", "from 1 to 3"), ("2 4", "'4'"),
                               ("2 2", "different")):
            self.refuses(cause, "info", "-", "--columns", *columns.split(), stdin=table)

    def test_no_edge(self):
        self.gives("0-1 1-2", "0 0 -1\n0 0 4\n-1 4 0\n", "read 0 as an edge", flags=["--no-edge", "-1"])
        self.gives("0-1 1-2", "0 2 -1\n0 0 4\n0 0 0\n", "matrix", flags=["--no-edge", "-1.0"])
        self.gives("0-1 0-2 1-2", "0 2 3\n2 0 4\n3 4 0\n", "every pair of nodes is joined")
        self.gives("0-1 0-2", "0 -1\n1 0\n2 0\n", flags=["--no-edge", "-1"])
        ends = "a,b\nb,c\nc,None\na,None\n"
        self.rejects("line 3: 'None' may mark a missing value", ends)
        self.gives("a-b b-c", ends, flags=["--no-edge", "None"])
        self.gives("ZA-NA BW-NA", "ZA,NA\nBW,NA\n")

    def test_the_first_flag_that_is_advised_gives_the_graph(self):
        labels = "".join(f"{row}\n" for row in ("11,12,13,14", "0,1,1,0", "1,0,1,0", "1,1,0,1", "0,0,1,0"))
        for edges, text in (
            ("1-2 1-3 2-3 3-4 4-5 4-6 5-6", "7 6\n1 2\n1 3\n2 3\n3 4\n4 5\n4 6\n5 6\n"),
            (NUMBERS, "4 4 2\n" + rows("{a} {b} 7", NUMBERS)),
            ("Ada-Art Ada-Law Bo-Art", "id,student,course\n1,Ada,Art\n2,Ada,Law\n3,Bo,Art\n"),
            ("11-12 11-13 12-13 13-14", labels),
            ("0-1 1-2", "0 5 x\n5 0 1\nx 1 0\n"),
            ("0-2 1-2", "0,-1\n1,-1\n2,0\n2,1\n"),
        ):
            with self.subTest(text):
                flags = advised_flags(run("info", "-", stdin=text).stderr)[0]
                instance = self.read(text, "graph", *flags)[0]
                names, ports = instance["names"], instance["ports"]
                found = {frozenset((names[v], names[w])) for v in range(len(ports)) for w in ports[v]}
                self.assertEqual(found, {frozenset(edge.split("-")) for edge in edges.split()})
        self.gives(NUMBERS, rows("{a} {b}", NUMBERS) + "-1 -1\n", "for the end")

    def test_a_cell_in_advice_stays_text(self):
        for word in ("$(x)", "a'b", "?"):
            said = run("info", "-", stdin="0,1,@\n1,0,1\n@,1,0\n".replace("@", word)).stderr
            self.assertEqual(advised_flags(said), [] if "'" in word else [["--no-edge", word]])
            self.assertNotIn(f"--no-edge {word}", said)


class Unknown(FormatTest):
    def test_names_are_no_graph6(self):
        for names in ("Bo\nCy\n", "Bo\n", "Al\nBw\n", "Cy\nDan\nEmma\n", "Bw\nand so on\n"):
            self.assertEqual(run("info", "-", stdin=names).returncode, 2, names)
        self.rejects("--format graph6", "Bo\nCy\n")
        self.gives("0-1 0-2", "Bo\n", flags=["--format", "graph6"])
        self.gives("0-1 0-2", "Bo\n", name="star.g6")
        self.assertEqual(self.result("verify", "-", stdin="BW\nBw\nCF\nCU\n")["graphs"], 4)

    def test_facts_about_nodes_are_no_edges(self):
        for text in ("0  [x = 100.0, y = 50.0]\n", "0 (x=1)\n1 (x=2)\n", "0 (100, 50)\n1 (150, 50)\n",
                     "1,Ada\n2,Bo\n", "width = 3\nheight = 4\n"):
            self.assertEqual(run("info", "-", stdin=text).returncode, 2, text)

    def test_a_spoilt_corner_makes_no_labels_of_entries(self):
        for corner in ("n/a", "about 0"):
            self.rejects("broken matrix", corner + ",1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n")

    def test_json_lists_of_another_name(self):
        roads = [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}]
        self.gives("a-b b-c", json.dumps({"roads": roads}), "'roads'")
        self.gives("x-y", json.dumps({"roads": roads, "edges": [["x", "y"]]}))
        self.rejects("both 'roads' and 'rails'", json.dumps({"roads": roads, "rails": roads}))
        self.rejects("only some entries", json.dumps({"roads": [{"source": "a"}, *roads]}))
        self.rejects("the list 'bonds'", json.dumps({"nodes": [1, 2], "bonds": [1, 2]}))

    def test_a_misspelt_key_that_bears_on_the_verdict(self):
        instance = {"version": 2, "ports": [[1], [0, 2], [1]], "starts": [0, 2]}
        slips = {"problme": {"may_cross": False}, "rules": {"crossing": False}, "may_cross": False,
                 "no-crossing": True, "dealy": 3, "withuot": ["signal"], "pebles": [None] * 3}
        for key, value in slips.items():
            text = json.dumps(instance | {key: value})
            self.refuses(f"line 1: there is no key '{key}'", "run", "-", stdin=text)
        own = {"problem": {"may_cross": False}, "name": "mine", "meta": {"agents": 2}, "nodes": [0, 1, 2]}
        self.assertEqual(self.result("run", "-", stdin=json.dumps(instance | own), code=1)["verdict"],
                         "crossing")


class Structured(FormatTest):
    def test_ends_that_are_not_declared(self):
        nodes = 'node [ id 1 label "a" ] node [ id 2 label "b" ]'
        self.rejects("with the id '1' is meant", f'graph [ {nodes} edge [ source "a" target "b" ] ]')
        self.rejects("with the id '2' is meant", f"graph [ {nodes} edge [ source 1 target 22 ] ]")
        labelled = [{"id": "n", "label": "a"}, {"id": "m", "label": "b"}]
        self.gives("a-b", json.dumps({"nodes": labelled, "edges": [["a", "b"]]}), "read as labels")

    def test_edges_under_an_unknown_key(self):
        self.rejects("'link' has a source", "graph [ node [ id 1 ] link [ source 1 target 1 ] ]")
        self.rejects("'arc' has a source", '<graphml><graph><arc source="a" target="a"/></graph></graphml>')
        self.rejects("'near'", '{"nodes": [{"id": 1, "near": [2]}, {"id": 2, "near": [1]}], "links": []}')
        self.warns("no edge", '{"nodes": [1, 2], "links": []}')

    def test_an_xml_reference_that_is_no_letter(self):
        names = {"a&#0;1": None, "a&#0;2": None, "&#xD800;": None, "&#x110000;": None, "&#4294967393;": None,
                 "&#xDC00;&#xD800;": None, "&#55357;&#xDE00;": "\U0001F600", "&#233;": "é"}
        edges = "".join(f'<edge source="a" target="{name}"/>' for name in names)
        instance, _ = self.read(f"<graphml><graph>{edges}</graph></graphml>")
        self.assertEqual(instance["names"], ["a", *(letter or name for name, letter in names.items())])

    def test_json_without_keys(self):
        self.gives("a-b b-c", '{"a": {"b": {}}, "b": {"c": {"weight": 2}}, "c": {}}')
        self.rejects("holds no graph", '{"a": {"a": 0, "b": 1}, "b": {"a": 1, "b": 0}}')
        self.rejects("edges or lists of nodes", "[[1, 3], [0, 2], [1, 3], [0, 2]]")


class Ports(FormatTest):
    EDGES = (("a", "b", 1, 0), ("a", "c", 0, 1), ("b", "c", 1, 0))
    SPELLINGS = (
        ("source,target,source_port,target_port\n@", "{},{},{},{}\n"),
        ('{"edges": [@{"from": "a", "to": "a"}]}',
         '{{"source": "{}", "target": "{}", "srcPort": {}, "dstPort": {}}},'),
        ("@", "{} {} {{'srcPort': {}.0, 'dstPort': {}}}\n"),
        ("graph [ @ ]", 'edge [ source "{}" target "{}" srcPort {} dstPort {} ] '),
        ("<graphml><graph>@</graph></graphml>",
         '<edge source="{}" target="{}" sourceport="{}" targetport="{}"/>'),
        ("graph { @ }", "{} -- {} [srcPort={}, dstPort={}]; "),
    )
    LABELS = ("graph { @ }", "{} -- {} [taillabel={}, headlabel={}]; ")

    def written(self, spelling, edges):
        return spelling[0].replace("@", "".join(spelling[1].format(*edge) for edge in edges))

    def test_stated_ports_are_kept_whether_they_count_from_0_or_1(self):
        for spelling in (*self.SPELLINGS, self.LABELS):
            for first in (0, 1):
                text = self.written(spelling, [(a, b, p + first, q + first) for a, b, p, q in self.EDGES])
                self.assertEqual(self.read(text)[0]["ports"], [[2, 1], [0, 2], [1, 0]], text)

    def test_ports_that_cannot_be_kept(self):
        clash = [(a, b, 0, 0) for a, b, _, _ in self.EDGES]
        for spelling in self.SPELLINGS:
            self.rejects("port 0 of 'a' is given to two edges", self.written(spelling, clash))
            self.warns("order of the edges", self.written(spelling, [("a", "b", 443, 80)]))
        self.warns("order of the edges", self.written(self.LABELS, clash))
        self.rejects("not one for each edge of 'b'", "graph { a -- b [srcPort=0, dstPort=0]; b -- c }")

    def test_our_own_dot_reads_back_the_same(self):
        awkward = ["R&D", "&amp;", 'say "hi"', "C:\\", "\\N", "two  spaces", " edge ",
                   "a\nb", "", "Zoë", "<b>", "Zoë"]
        for graph in ("random:12x20", "random:400x800"):
            instance = self.result("place", graph, "--ports", "random", "--seed", 1)
            plain = [f"n{node}" for node in range(len(awkward), len(instance["ports"]))]
            for names in (None, awkward + plain):
                if names:
                    random.Random(1).shuffle(names)
                    instance["names"] = names
                figure = self.folder / "figure.dot"
                self.output("draw", self.file("instance.json", json.dumps(instance)), "-o", figure)
                back = self.read(figure.read_bytes())[0]
                self.assertEqual(back["ports"], instance["ports"])
                self.assertEqual(back["names"], names or [str(node) for node in range(len(back["ports"]))])
