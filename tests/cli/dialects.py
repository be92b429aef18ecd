"""Writers of every supported dialect. Each takes names and edges, and gives None if it cannot spell them."""

import csv
import io
import itertools
import json
import re
from xml.sax.saxutils import escape, quoteattr


def delimited(rows, separator=",", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator="\n", **options).writerows(rows)
    return text.getvalue()


def lines(rows):
    return "".join(f"{row}\n" for row in rows)


def neighbours(names, edges):
    return {v: [b if a == v else a for a, b in edges if v in (a, b)] for v in names}


def is_token(name):
    """Whether it can stand between blanks with no quotes."""
    return re.fullmatch(r"\(.*\)|[^\s\"']\S*", name)


def columns(header, row, separator=",", top="", **options):
    """`row` makes the cells from the row's number and the two ends."""
    def write(names, edges):
        rows = [row(i, a, b) for i, (a, b) in enumerate(edges)]
        return top + delimited(([header] if header else []) + rows, separator, **options)
    return write


def bare(pattern, top=""):
    def write(names, edges):
        if not all(is_token(name) and not ("|" in name and "|" in pattern) for name in names):
            return None
        rows = (pattern.format(a=a, b=b, w=weight(i), j=i + 1) for i, (a, b) in enumerate(edges))
        return top.format(n=len(names), m=len(edges)) + lines(rows)
    return write


def weight(row):
    return row * row * 7 % 5 + 1


def matrix(separator, corner=("",), down=True, across=True, zero="0", one="1"):
    def write(names, edges):
        near = neighbours(names, edges)
        rows = [[v] * down + [one if w in near[v] else zero for w in names] for v in names]
        if not (down and across) and any(re.fullmatch(r"[\d.,-]+|x|NA|[#%/].*", name) for name in names):
            return None
        return delimited([[*corner * down, *names]] * across + rows, separator)
    return write


def lists(pattern, between, top=""):
    def write(names, edges):
        if not all(is_token(name) and name[-1] not in ",;:" for name in names):
            return None
        near = neighbours(names, edges)
        return top + lines(pattern.format(v, between.join(near[v])) for v in names)
    return write


def numbered(names, edges, first=1):
    return [(names.index(a) + first, names.index(b) + first) for a, b in edges]


def graphml(names, edges):
    nodes = lines(f'<node id="n{i}"><data key="d">{escape(v)}</data></node>' for i, v in enumerate(names))
    links = lines(f'<edge source="n{a}" target="n{b}"/>' for a, b in numbered(names, edges, 0))
    return f'<graphml><key id="d" for="node" attr.name="name"/><graph>\n{nodes}{links}</graph></graphml>\n'


def graphml_by_id(names, edges):
    nodes = lines(f"<node id={quoteattr(name)}/>" for name in names)
    links = lines(f"<edge source={quoteattr(a)} target={quoteattr(b)}/>" for a, b in edges)
    return f"<graphml><graph>\n{nodes}{links}</graph></graphml>\n"


def gml(quote):
    def write(names, edges):
        labels = (name.replace("&", "&amp;").replace('"', quote) for name in names)
        nodes = " ".join(f'node [ id {i + 1} label "{label}" ]' for i, label in enumerate(labels))
        links = " ".join(f"edge [ source {a} target {b} ]" for a, b in numbered(names, edges))
        return f"graph [ {nodes} {links} ]\n"
    return write


def dot(names, edges):
    labels = (json.dumps(name.replace("&", "&amp;"), ensure_ascii=False) for name in names)
    nodes = lines(f"{i + 1} [label={label}]" for i, label in enumerate(labels))
    return "graph {\n" + nodes + lines(f"{a} -- {b}" for a, b in numbered(names, edges)) + "}\n"


def pajek(names, edges):
    nodes = lines('{} "{}"'.format(i + 1, name.replace('"', '\\"')) for i, name in enumerate(names))
    return f"*Vertices {len(names)}\n{nodes}*Edges\n" + lines(f"{a} {b}" for a, b in numbered(names, edges))


def counted(top, pattern):
    """For the formats whose nodes are 1 to n."""
    def write(names, edges):
        if set(names) != {str(i + 1) for i in range(len(names))}:
            return None
        return bare(pattern, top)(names, edges)
    return write


def as_json(make):
    return lambda names, edges: json.dumps(make(names, edges))


def links(edges, **more):
    return [{"source": a, "target": b, **more} for a, b in edges]


def pair(i, a, b):
    return a, b


DIALECTS = {
    "spaces.txt": bare("{a} {b}"),
    "weights.txt": bare("{a} {b} {w}"),
    "real-weights.txt": bare("{a}  {b}  {w}.5"),
    "timestamps.txt": bare("{a} {b} {w} 16094592{j:02}"),
    "networkx.edgelist": bare("{a} {b} {{}}"),
    "networkx-data.edgelist": bare("{a} {b} {{'weight': {w}, 'kind': 'a, b'}}"),
    "networkx-bars.edgelist": bare("{a}|{b}|{{}}"),
    "arrows.txt": bare("{a} -- {b}"),
    "snap.txt": bare("{a}\t{b}", "# Nodes: {n} Edges: {m}\n# FromNodeId\tToNodeId\n"),
    "counts.txt": counted("{n} {m}\n", "{a} {b}"),
    "counts-on-two-rows.txt": counted("{n}\n{m}\n", "{a} {b}"),
    "quoted-spaces.txt": columns(None, pair, " ", quoting=csv.QUOTE_ALL),
    "r.txt": columns(["from", "to"], lambda i, a, b: (i + 1, a, b), " ", quoting=csv.QUOTE_ALL),
    "plain.csv": columns(None, pair),
    "plain.tsv": columns(None, pair, "\t"),
    "semicolons.csv": columns(None, pair, ";"),
    "weights.csv": columns(None, lambda i, a, b: (a, b, weight(i))),
    "decimal-commas.csv": columns(None, lambda i, a, b: (a, b, f"{weight(i)},5"), ";"),
    "dates.csv": columns(None, lambda i, a, b: (a, b, f"2020-01-{i + 1:02} 12:00")),
    "kinds.tsv": columns(None, lambda i, a, b: (a, b, ("road", "rail way")[i % 2]), "\t"),
    "header.csv": columns(["Source", "Target"], pair),
    "header-bars.csv": columns(["from", "to"], pair, "|"),
    "header-semicolons.csv": columns(["Source", "Target", "Weight"], lambda i, a, b: (a, b, weight(i)), ";"),
    "gephi.csv": columns(["Id", "Source", "Target", "Type"], lambda i, a, b: (i, a, b, "Undirected")),
    "pandas.csv": columns(["", "source", "target"], lambda i, a, b: (i, a, b)),
    "matlab.csv": columns(["EndNodes_1", "EndNodes_2"], pair),
    "unknown-header.csv": columns(["eater", "eaten", "grams"], lambda i, a, b: (a, b, weight(i))),
    "title.csv": columns(["Source", "Target"], pair, top="Who meets whom,\n,\n"),
    "all-quoted.csv": columns(["Source", "Target"], pair, quoting=csv.QUOTE_ALL),
    "matrix.csv": matrix(","),
    "matrix.tsv": matrix("\t", corner=("who",)),
    "matrix-r.txt": matrix(" ", corner=()),
    "matrix-sparse.csv": matrix(";", zero="", one="2,5"),
    "matrix-across.csv": matrix(",", down=False),
    "matrix-down.csv": matrix(",", across=False),
    "lists.txt": lists("{} {}", " "),
    "lists.adjlist": lists("{} {}", " "),
    "lists-colons.txt": lists("{}: {}", " "),
    "lists-commas.txt": lists("{}: {}", ", "),
    "lists.sif": lists("{}\tpp\t{}", "\t"),
    "dimacs.col": counted("p edge {n} {m}\n", "e {a} {b}"),
    "pace.gr": counted("p tw {n} {m}\n", "{a} {b}"),
    "market.mtx": counted("%%MatrixMarket matrix coordinate real general\n{n} {n} {m}\n", "{a} {b} {w}"),
    "labels.graphml": graphml,
    "ids.graphml": graphml_by_id,
    "entities.gml": gml("&quot;"),
    "escapes.gml": gml('\\"'),
    "labels.dot": dot,
    "pajek.net": pajek,
    "networkx.json": as_json(
        lambda names, edges: {"nodes": [{"id": v} for v in names], "links": links(edges)}),
    "d3.json": as_json(lambda names, edges: {
        "nodes": [{"name": v} for v in names], "links": links(numbered(names, edges, 0))}),
    "graphology.json": as_json(lambda names, edges: {
        "nodes": [{"key": v, "attributes": {"id": names[i - 1]}} for i, v in enumerate(names)],
        "edges": links(edges, attributes={"source": names[0]})}),
    "cytoscape.json": as_json(lambda names, edges: {"elements": {
        "nodes": [{"data": {"id": v}} for v in names], "edges": [{"data": link} for link in links(edges)]}}),
    "jgf.json": as_json(lambda names, edges: {"graph": {
        "nodes": {v: {"metadata": {"id": 7}} for v in names},
        "edges": links(edges, metadata={"target": [1]})}}),
    "pairs.json": as_json(lambda names, edges: edges),
    "lists.json": as_json(neighbours),
}


def matrix_of_weights(no_edge, diagonal, top=""):
    def write(names, edges):
        nodes = range(len(names))
        if set(names) != set(map(str, nodes)) or len(edges) == sum(nodes):
            return None
        cost = {frozenset(map(int, edge)): str(weight(i)) for i, edge in enumerate(edges)}
        return top.format(n=len(names)) + lines(
            " ".join(diagonal if v == w else cost.get(frozenset((v, w)), no_edge) for w in nodes)
            for v in nodes)
    return write


def contest(top, pattern="{a} {b}", below="", both_ways=False):
    def write(names, edges):
        if not all(name.isdigit() for name in names):
            return None
        head = top.format(n=len(names), m=len(edges))
        body = bare(pattern)(names, edges + [edge[::-1] for edge in edges] * both_ways)
        return head + body + below.format(*names)
    return write


def long_form(names, edges):
    pairs = list(itertools.combinations(names, 2))
    rows = [(a, b, int([a, b] in edges or [b, a] in edges)) for a, b in pairs]
    return len(pairs) > len(edges) and delimited([("source", "target", "weight"), *rows])


# A reader may be unable to tell these from other tables.
UNSURE = {
    "index.csv": columns(None, lambda i, a, b: (i, a, b)),
    "index-from-1.tsv": columns(None, lambda i, a, b: (i + 1, a, b), "\t"),
    "index-spaces.txt": bare("{j} {a} {b}", " 0 1\n"),
    "three-headings.csv": columns(["room", "next", "door"], lambda i, a, b: (a, b, ("red", "blue")[i % 2])),
    "long-form.csv": long_form,
    "minus-one.txt": matrix_of_weights("-1", "0", "{n}\n"),
    "minus-one-throughout.txt": matrix_of_weights("-1", "-1"),
    "large-number.txt": matrix_of_weights("1000000000", "0"),
    "nines.txt": matrix_of_weights("99", "99"),
    "infinity.txt": matrix_of_weights("Infinity", "0"),
    "word.txt": matrix_of_weights("none", "0"),
    "end-marker.txt": contest("{n} {m}\n", below="0 0\n"),
    "end-marker-weights.txt": contest("{n} {m}\n", "{a} {b} {w}", "-1 -1\n"),
    "end-marker-alone.txt": contest("{n}\n{m}\n", below="0\n"),
    "query.txt": contest("{n} {m}\n", below="{0} {1}\n"),
    "queries.txt": contest("{n} {m}\n", "{a} {b} {w}", "2\n{0} {1}\n{1} {2}\n"),
    "start-below.txt": contest("{n}\n{m}\n", below="{0} {2}\n{1}\n"),
    "start-above.txt": contest("{n} {m} 1\n", "{a} {b} {w}"),
    "start-and-goal.txt": contest("{n} {m} 1 2\n"),
    "both-ways.txt": contest("{n} {m}\n", both_ways=True),
    "other-key.json": as_json(lambda names, edges: {"tags": [[1], {"to": 2}], "roads": links(edges)}),
}
