"""Each format as programs and people write it: the right graph, a note, or a clear refusal."""

import gzip
import json
import shutil
import subprocess
import unittest

from harness import CommandTest, run

# A triangle with a tail, by words and by numbers.
WORDS = "ant-bee bee-cat cat-ant cat-dog"
NUMBERS = "1-2 2-3 3-1 3-4"


def rows(pattern, edges=WORDS):
    """One line for each edge, from a pattern over a, b, and i and j (the row, from 0 and from 1)."""
    pairs = [edge.split("-") for edge in edges.split()]
    return "".join(pattern.format(a=a, b=b, i=i, j=i + 1) + "\n" for i, (a, b) in enumerate(pairs))


class FormatTest(CommandTest):
    def read(self, content, name="graph", *flags):
        done = run("place", self.file(name, content), "--json", "--largest-component", *flags)
        self.assertEqual(done.returncode, 0, done.stderr)
        instance = json.loads(done.stdout)
        instance.setdefault("names", [str(node) for node in range(len(instance["ports"]))])
        return instance, done.stderr

    def gives(self, edges, content, note=None, name="graph", flags=()):
        """Without `note`, nothing may be said."""
        with self.subTest(content):
            instance, notes = self.read(content, name, *flags)
            names = instance["names"]
            found = {frozenset((names[v], names[w])) for v, ports in enumerate(instance["ports"]) for w in ports}
            listed = edges.split() if isinstance(edges, str) else edges
            self.assertEqual(found, {frozenset(edge.split("-")) for edge in listed})
            if note:
                self.assertIn(note, notes)
            else:
                self.assertEqual(notes, "")

    def warns(self, note, content, name="graph"):
        with self.subTest(content):
            done = run("info", self.file(name, content))
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertIn(note, done.stderr)

    def rejects(self, cause, content, name="graph"):
        with self.subTest(content[:200]):
            self.refuses(cause, "info", self.file(name, content))

    def nodes(self, content, name="graph"):
        return self.result("info", self.file(name, content))["nodes"]


class Text(FormatTest):
    def test_encodings_and_line_ends(self):
        edges = "Zoë-€uro €uro-Åsa"
        text = "Source,Target\n" + rows("{a},{b}", edges)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"):
            self.gives(edges, text.encode(encoding))
        self.gives(edges, text.encode("cp1252"), "Windows-1252")
        for end in ("\r\n", "\r", "\r\r\n", "\n\n"):
            self.gives(edges, text.replace("\n", end))
        self.gives(edges, text.rstrip())

    def test_gzip(self):
        packed = gzip.compress(b"1 2\n2 3\n") + gzip.compress(b"3 1\n3 4\n")
        self.gives(NUMBERS, packed)
        self.rejects("truncated", packed[:-5])
        self.rejects("damaged", packed[:-8] + bytes(8))

    def test_other_kinds_of_file_are_named(self):
        self.rejects("Excel workbook", b"PK\x03\x04....", "edges.xlsx")
        self.rejects("zip archive", b"PK\x03\x04....")
        self.rejects("PDF", "%PDF-1.4\n1 0 obj\n")
        self.rejects("GEXF", '<?xml version="1.0"?><gexf><graph/></gexf>')
        self.rejects("web page", "<!DOCTYPE html><html><body><br></body></html>")
        self.rejects("GDF", "nodedef>name VARCHAR,label VARCHAR\na,b\n")
        self.rejects("not a text file", bytes(range(1, 200)))
        self.rejects("Python list", "[(0, 1), (1, 2)]\n")
        self.rejects("line 3", "This is not a graph.\nIt only talks about one, at length.\nSo it goes on and on.\n")
        self.rejects("empty", "\n \n")
        self.rejects("only comments", "# nothing\n")

    def test_format_flag_overrides_detection(self):
        self.gives("p-edge edge-q", "p edge 1 2\nedge q 1 2\n", flags=("--format", "edgelist"))
        self.refuses("the formats are", "info", self.file("g", "1 2\n"), "--format", "gexf")

    def test_limits(self):
        for content in ("*Vertices 1000000000000\n", "p edge 1000000000000 1\n", "p edge 90000000 0\n",
                        "%%MatrixMarket matrix coordinate\n99999999999999999999999 5 1\n", ":~~~~~~~~\n",
                        "type octile\nheight 1000000\nwidth 1000000\nmap\n", "graph [" + "a [" * 10**4,
                        '{"nodes":' + "[" * 10**4, "graph " + "{" * 10**4, "<graphml>" + "<a>" * 10**4,
                        "[" * 10**4, "graph {{" + "a " * 20000 + "} -- {" + "b " * 20000 + "}}"):
            self.rejects("limit", content)


class EdgeLists(FormatTest):
    def test_separators_and_further_columns(self):
        for pattern in ("{a} {b}", "  {a}\t{b} ", "{a},{b}", "{a}, {b}", "{a};{b}", "{a}|{b}", "{a} {b};",
                        '"{a}","{b}"', "'{a}', '{b}'", '"{a}" "{b}"', "({a}, {b}),", "{a} -- {b}",
                        "{a};{b};0,5", "{a} {b} 0,5", "{a},{b},x;y", "{a},{b},,", ",,{a},{b}",
                        "{a} {b} # note", "{a} {b} {{'w': 1, 'c': 'x y'}}", '{a},{b},"two\nlines"'):
            for edges in (WORDS, NUMBERS):
                self.gives(edges, rows(pattern, edges))
        self.gives(NUMBERS, "sep=;\n" + rows("{a};{b}", NUMBERS))
        self.gives(NUMBERS, "1,2\n2 3\n3,1\n3;4\n")

    def test_names(self):
        self.gives(["New York-Los Angeles", "Los Angeles-Rio"], "New York,Los Angeles\nLos Angeles,Rio\n")
        self.gives(['a, "b"-c', "c-d"], '"a, ""b""",c\nc,d\n')
        self.gives(["(0, 0)-(0, 1)", "(0, 1)-(1, 1)"], "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n")
        self.gives("0,0-0,1 0,1-1,1", "0,0 0,1\n0,1 1,1\n")
        self.gives("007-7 7-8", "007 7\n7 8\n", "look alike")
        self.gives("1-100000 100000-2", "1 1e+05\n100000 2\n")
        self.gives("hub-1 1-2 2-3 3-4", "hub 1\n1 2\n2 3\n3 4\n", "check that this row is an edge")
        self.gives("1-99999999999999999999999 1-900000000000", "1 99999999999999999999999\n1 900000000000\n")
        self.gives(NUMBERS, rows("{a},{b}.0", NUMBERS))
        self.gives(NUMBERS, rows("{a}.000e+00 {b}.000e+00", NUMBERS))

    def test_ports_follow_the_file_and_dropped_edges_are_counted(self):
        instance, notes = self.read("0 3\n2 0\n0 0\n0 1\n3 0\n0 2\n")
        self.assertEqual(instance["ports"], [[3, 2, 1], [0], [0], [0]])
        self.assertIn("dropped 1 self-loop, merged 2 repeated", notes)

    def test_headers_that_name_the_ends(self):
        for header, pattern in (("Source,Target", "{a},{b}"), ("weight;TARGET;source", "9;{b};{a}"),
                                ("Id,Type,Source,Target", "{i},Directed,{a},{b}"), (",from,to", "{i},{a},{b}"),
                                ('"from" "to"', '"{j}" "{a}" "{b}"'), ("# w source target", "9 {a} {b}"),
                                ("from_date,to_date,src_id,dst_id", "5,6,{a},{b}")):
            for edges in (WORDS, NUMBERS):
                self.gives(edges, header + "\n" + rows(pattern, edges))
        self.gives(NUMBERS, "Source,Target\n1,2\n2,3\nSource,Target\n3,1\n3,4\n")

    def test_other_headers_and_titles_earn_a_note(self):
        self.gives(NUMBERS, "x y\n" + rows("{a} {b}", NUMBERS), "header")
        self.gives(WORDS, "eater,eaten,grams\n" + rows("{a},{b},3"), "header")
        self.gives(WORDS, "Person,Friend\n" + rows("{a},{b}"), "header")
        self.gives(WORDS, "0,1\n" + rows("{a},{b}"), "header")
        self.gives(WORDS, "weight,p,q\n" + rows("3,{a},{b}"), "header")
        for edges in (WORDS, NUMBERS):
            self.gives(edges, ",0,1\n" + rows("{i},{a},{b}", edges), "header")
            self.gives(edges, '"","V1","V2"\n' + rows('"{j}",{a},{b}', edges), "header" if edges == WORDS else None)
            self.gives(edges, "Who eats whom,\n,\nSource,Target\n" + rows("{a},{b}", edges), "title")
            self.gives(edges, "Food from plants to animals\n" + rows("{a} {b}", edges), "title")

    def test_names_like_headings_stay_edges(self):
        self.gives("node1-node2 node2-node3", "node1 node2\nnode2 node3\n", "as an edge")
        self.assertEqual(self.nodes("v1 v2\nv3 v4\n"), 4)
        self.gives("u-v v-w", "u v\nv w\n")
        self.gives("source-sink source-a a-sink", "source sink\nsource a\na sink\n", "as an edge")

    def test_a_first_row_of_counts(self):
        self.gives(NUMBERS, "4 4\n" + rows("{a} {b}", NUMBERS), "counts")
        self.assertEqual(self.nodes("6 4\n" + rows("{a} {b}", NUMBERS)), 6)
        self.assertEqual(self.nodes("6\n4\n" + rows("{a} {b}", NUMBERS)), 6)
        self.gives("4-2 3-5 2-1 2-5", "5 4\n4 2\n3 5\n2 1\n2 5\n", "counts")
        self.gives("3-2 2-1 1-0", "3 2\n2 1\n1 0\n", "as an edge")
        self.rejects("'4 9' may be counts", "4 9\n" + rows("{a} {b}", NUMBERS))

    def test_doubt_is_spoken(self):
        self.warns("if it is a header", "a b\nc d\nd e\n")
        self.warns("took ',' as the separator", "Ann Lee,1\nAnn Lee,2\n")
        self.warns("truncated", "# Nodes: 4 Edges: 9\n" + rows("{a} {b}", NUMBERS))
        self.warns("truncated", "from,to,w\n1,2,5\n2,3,5\n3,1,5\n3,4")
        for twin in ("ZOË B", "Zoe\u0308 B", "Zoë\u00a0B", "Zoë B.", "Ｚoë B"):
            self.warns("look alike", f"Zoë B,a\na,{twin}\n")
        self.warns("missing value", "a,b\nb,NA\n")
        self.gives(WORDS, rows("{a} eats {b}"), "columns 1 and 3")
        self.gives(WORDS, rows("{i},{a},{b}"), "columns 2 and 3")
        self.assertEqual(self.nodes("Source,Target\na,b\nc,\n"), 3)
        self.rejects("line 3: an edge needs two nodes", "1 2\n2 3\n4\n3 1\n")
        self.rejects("truncated", 'a,b\nb,"c')
        self.rejects("no edge follows", "Source,Target\n")
        self.rejects("table of nodes", "Id,Label\n1,ant\n2,bee\n3,cat\n")

    def test_konect_numbers_the_sides_of_a_bipartite_graph_apart(self):
        self.gives("L1-R1 L1-R2 L2-R2", "% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n", "bipartite")


class OtherTables(FormatTest):
    def test_adjacency_matrices(self):
        matrix = ["0,1,1,0", "1,0,1,0", "1,1,0,1", "0,0,1,0"]
        names = ["ant", "bee", "cat", "dog"]
        bare = "".join(row + "\n" for row in matrix)
        labelled = "".join(f"{name},{row}\n" for name, row in zip(names, matrix))
        header = ",".join(names) + "\n"
        for content in ("," + header + labelled, "who," + header + labelled, header + labelled, labelled,
                        header + bare, "Friends\n," + header + labelled, "," + header + labelled.replace("0", "")):
            self.gives(WORDS, content, "adjacency matrix")
        numbered = "".join(f"{number},{row}\n" for number, row in enumerate(matrix))
        for content in (bare, bare.replace(",", " "), bare.replace("1", "2.5"), "4\n" + bare, "0,1,2,3\n" + bare,
                        ",0,1,2,3\n" + numbered):
            self.gives("0-1 1-2 2-0 2-3", content, "adjacency matrix")
        self.gives("V1-V2 V2-V3 V3-V1 V3-V4", "V1,V2,V3,V4\n" + bare, "adjacency matrix")
        self.gives(WORDS, "," + header.upper() + labelled, "adjacency matrix")
        self.gives("1-2 2-3 3-4 4-5", "1 2 3\n2 3 4\n3 4 5\n4 5 6\n")
        self.rejects("matrix", "," + header + labelled + "Total,2,2,3,1\n")
        self.rejects("matrix", "," + header + labelled.replace("1", "#REF!", 1))
        self.rejects("matrix", bare[:-8])
        self.rejects("matrix", "," + header + labelled[:-12])
        self.rejects("matrix", ",x,y,z\nant,0,1,1\nbee,1,0,0\n")

    def test_adjacency_lists(self):
        lists = "1 2 3 4\n2 3\n3\n4\n"
        self.gives("1-2 1-3 1-4 2-3", lists, "its neighbours")
        self.assertEqual(self.nodes("5 4 3 1 2\n1 2 5 4\n4 3 5 1\n2 1 3 5\n3 4 2 5\n"), 5)
        self.gives("a-b b-c c-d d-a", "a b d\nb a c\nc b d\nd c a\n", "its neighbours")
        self.gives("1-2 1-3 1-4 2-3", lists, flags=("--format", "adjlist"))
        self.gives("1-2 1-3 1-4 2-3", "#-c\n# GMT Sun Jan  4 10:00:00 2026\n# \n" + lists)
        self.gives(WORDS, "ant pp bee cat\ncat pd bee dog\ndog\n", name="graph.sif")


class Graph6(FormatTest):
    def test_the_three_forms(self):
        self.gives("0-2 0-4 1-3 3-4", "DQc\n")
        self.gives("0-2 0-4 1-3 3-4", ">>graph6<<DQc")
        self.gives("0-1 0-2 1-2", ":Fa@x^\n", "kept the largest of 4 components")
        self.gives("0-2 0-4 3-1 3-4", "&DI?AO?\n", "direction")
        self.rejects("truncated", "DQ\n", "graph.g6")

    def test_several_graphs(self):
        self.gives("0-1", "A_\nBw\n", "first of 2 graphs")
        self.gives("0-1 0-2 1-2", "A_\nBw\n", flags=("--index", "1"))
        self.refuses("no graph 2", "info", self.file("g", "A_\nBw\n"), "--index", "2")

    @unittest.skipUnless(shutil.which("nauty-genrang"), "nauty is absent")
    def test_sparse6_agrees_with_graph6_as_nauty_writes_them(self):
        for nodes in (4, 8, 16, 17, 70):
            forms = [subprocess.run(["nauty-genrang", form, "-S1", "-P1/2", "-q", str(nodes), "1"],
                                    capture_output=True, check=True).stdout for form in ("-g", "-s")]
            self.assertEqual(self.read(forms[0]), self.read(forms[1]))


class NumberedFormats(FormatTest):
    def test_dimacs(self):
        self.gives(NUMBERS, "c a comment\np edge 4 4\n" + rows("e {a} {b}", NUMBERS))
        self.gives(NUMBERS, "P SP 4 4\n" + rows("A {a} {b} 7", NUMBERS), "direction")
        self.gives(NUMBERS, "p tw 4 4\n" + rows("{a} {b}", NUMBERS))
        self.assertEqual(self.nodes("p col 9 1\ne 1 2\n"), 9)
        self.rejects("truncated", "p edge 4 5\n" + rows("e {a} {b}", NUMBERS))
        self.warns("declares 3 edges", "p edge 4 3\n" + rows("e {a} {b}", NUMBERS))
        self.rejects("line 2: there is no node '5'", "p edge 4 1\ne 1 5\n")
        self.rejects("formula", "p cnf 3 1\n1 -2 0\n")

    def test_matrix_market(self):
        banner = "%%MatrixMarket matrix "
        self.gives(NUMBERS, banner + "coordinate real general\n%\n4 4 4\n" + rows("{a} {b} -.5", NUMBERS))
        self.gives(NUMBERS, banner + "array real symmetric\n4 4\n" + "\n".join("0110010010"))
        self.gives("r1-c1 r1-c3 r2-c3", banner + "coordinate pattern general\n2 3 3\n1 1\n1 3\n2 3\n", "not square")
        self.rejects("truncated", banner + "coordinate pattern symmetric\n4 4 5\n" + rows("{a} {b}", NUMBERS))
        self.rejects("no row '0'", banner + "coordinate pattern general\n2 2 1\n0 1\n")

    def test_pajek(self):
        nodes = '*Vertices 4\n1 "ant" 0.1 0.2\n2 bee 0.3 0.4\n3 "cat" 0.5 0.6 ic Red\n4 "dog" 0.7 0.8\n'
        self.gives(WORDS, nodes + "*Arcs\n*Edges\n" + rows("{a} {b} 1.0", NUMBERS))
        self.gives(WORDS, "*Network n\n" + nodes + "*EdgesList\n3 1 2 4\n1 2\n*Partition p\n*Vertices 4\n1\n1\n2\n2\n")
        self.gives(WORDS, nodes + "*Matrix\n0 1 1 0\n0 0 1 0\n0 0 0 1\n0 0 0 0\n")
        self.gives("1-3 1-4 2-4", "*Vertices 4 2\n*Matrix\n1 1\n0 1\n")
        self.assertEqual(self.read(nodes + "*Edgeslist\n1 2 3 4\n")[0]["positions"][1], [0.3, 0.4])
        self.warns("truncated", nodes)
        self.rejects("truncated", nodes + "*Edges\n1 2\n3")

    def test_maps(self):
        header = "type octile\nheight 2\nwidth 3\nmap\n"
        instance, _ = self.read(header + ".@S\nG..\n")
        self.assertEqual(instance["names"], ["0,0", "2,0", "0,1", "1,1", "2,1"])
        self.assertEqual(instance["positions"][3], [1, 1])
        self.assertEqual(instance["ports"], [[2], [4], [0, 3], [2, 4], [1, 3]])
        self.rejects("truncated", header + "...\n")
        self.rejects("line 6: the row has 2 cells", header + "...\n..\n")
        self.warns("terrain", header + "...\n.#.\n")


class NestedFormats(FormatTest):
    NODES = (("1", "ant"), ("2", "bee"), ("3", "cat"), ("4", "dog"))

    def test_gml(self):
        nodes = "".join(f'node [ id {i} label "{name}" Latitude {i} Longitude 5 ]\n' for i, name in self.NODES)
        gml = 'Creator "me"\ngraph\n[\n# note\n' + nodes + rows("edge [ source {a} target {b} ]", NUMBERS) + "]\n"
        self.gives(WORDS, gml)
        self.gives(WORDS.upper(), gml.upper())
        self.gives(WORDS.replace("ant", "é&]"), gml.replace("ant", "&#233;&amp;]"))
        self.assertEqual(self.read(gml)[0]["positions"][1], [5, -2])
        self.rejects("truncated", gml[:-2])
        self.rejects("line 2: the edge lacks", "graph [\nedge [ source 1 ] ]")
        self.warns("not among the nodes", "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]")
        self.warns("second node", "graph [ node [ id 1 ] node [ id 1 ] ]")

    def test_graphml(self):
        edges = rows('<edge source="{a}" target="{b}"/>', NUMBERS)
        start = '<?xml version="1.0"?>\n<graphml><key id="k" for="node" attr.name="label"/><graph>\n'
        nodes = "".join(f'<node id="{i}"><data key="k">{name}</data></node>' for i, name in self.NODES)
        self.gives(WORDS, start + edges + nodes + "</graph></graphml>")
        drawn = "".join(f'<node id="{i}"><data key="g"><y:ShapeNode><y:Geometry x="{i}" y="2" width="4" height="6"/>'
                        f"<y:NodeLabel>{name}</y:NodeLabel></y:ShapeNode></data></node>" for i, name in self.NODES)
        yed = start + drawn + edges + "</graph></graphml>"
        self.gives(WORDS, yed)
        self.assertEqual(self.read(yed)[0]["positions"][0], [3, 5])
        self.assertEqual(self.nodes(start + f'<node id="g"><graph>{nodes}</graph></node></graph></graphml>'), 5)
        self.rejects("truncated", start + edges + nodes)
        self.rejects("line 3: hyperedges", start + "<hyperedge/></graph></graphml>")

    def test_dot(self):
        self.gives(WORDS, "/* c */ strict graph g {\nant -- bee; cat -- {bee ant} [w=1]\ncat:n -- dog }")
        self.gives(WORDS, 'digraph { a [label="ant"]; a -> bee -> cat -> a; cat -> dog }', "direction")
        instance, _ = self.read('graph { a [pos="1,2!"]; b [pos="3,4"]; c; c -- a; a -- b }')
        self.assertEqual(instance["ports"][0], [2, 1])
        self.assertEqual(instance["positions"][:2], [[1, -2], [3, -4]])
        self.warns("first of 2", "graph { a -- b } graph { c }")
        self.warns("Graphviz warns", "graph { 2a -- b }")
        self.rejects("line 2: this is not valid DOT", "graph {\na -> b }")
        self.rejects("truncated", "graph { a -- b")

    def test_node_link_json(self):
        pairs = [edge.split("-") for edge in WORDS.split()]
        names = [name for _, name in self.NODES]
        links = [{"source": a, "target": b} for a, b in pairs]
        places = [{"source": names.index(a), "target": names.index(b)} for a, b in pairs]
        with_ids = [{"id": name, "size": float("nan")} for name in names]
        for graph in (
            {"links": links, "nodes": with_ids},
            {"nodes": [{"name": name} for name in names], "links": places},
            {"nodes": [{"name": name} for name in names], "edges": links},
            {"nodes": [{"key": name} for name in names], "edges": links},
            {"nodes": names, "edges": pairs},
            {"graph": {"nodes": {name: {} for name in names}, "edges": links}},
            {"elements": {"nodes": [{"data": n} for n in with_ids], "edges": [{"data": e} for e in links]}},
            {"nodes": with_ids, "adjacency": [[{"id": b} for a, b in pairs if a == name] for name in names]},
            [{"from": a, "to": b} for a, b in pairs],
        ):
            self.gives(WORDS, json.dumps(graph))
        self.gives(WORDS, json.dumps({"nodes": with_ids, "links": places}), "places")
        self.gives("0,0-0,1", '{"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "links": [{"source": [0, 0], "target": [0, 1]}]}')
        self.rejects("truncated", '{"nodes": [1, 2], "links": [')
        self.rejects("line 2: this is not valid JSON", '{"nodes":\n[1 2], "links": []}')
        self.rejects("holds no graph", '{"a": ["b"]}')
        self.rejects("list of pairs", "[[0, 1, 1], [1, 0, 0], [1, 0, 0]]")
