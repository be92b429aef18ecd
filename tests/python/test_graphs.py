"""A graph is the one that the user meant, and its nodes come back."""

import inspect
import pickle

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from problems import treasure

import pebblewalk as pw

PAW = [("a", "b"), ("c", "b"), ("b", "d"), ("d", "c")]
PAW_PORTS = {"a": ("b",), "b": ("a", "c", "d"), "c": ("b", "d"), "d": ("b", "c")}


@pytest.mark.parametrize("graph", [
    PAW, tuple(PAW), [list(edge) for edge in PAW], np.array(PAW), nx.Graph(PAW), nx.MultiGraph(PAW),
    igraph.Graph.TupleList(PAW), PAW_PORTS, nx.Graph(PAW).adj, nx.to_dict_of_dicts(nx.Graph(PAW)),
    pd.Series(PAW), nx.Graph(PAW).edges, nx.Graph(PAW).edges(data=True),
    nx.freeze(nx.Graph(PAW)).subgraph("abcd"),
], ids=lambda graph: type(graph).__name__)
def test_every_form_gives_the_same_ports(graph, caplog):
    assert pw.read(graph).ports == PAW_PORTS
    report = pw.verify("tandem", graph)
    assert (report.graphs, report.instances, report.files) == (1, 144, None)
    assert not caplog.records


class SageGraph:
    """It iterates over its vertices, as Sage's does."""

    __module__ = "sage.graphs.graph"

    def __init__(self, graph):
        self.vertices = lambda sort: list(graph)
        self.edges = lambda labels, sort: list(graph.edges)
        self.is_directed = graph.is_directed

    def __iter__(self):
        return iter(self.vertices(False))


def edge_set(edges):
    return set(map(frozenset, edges))


def other_kinds(graph):
    weighted = nx.Graph([(*edge, {"weight": 2 + at}) for at, edge in enumerate(graph.edges)])
    matrix = nx.to_numpy_array(weighted, sorted(graph))
    edges, square = nx.to_pandas_edgelist(weighted), nx.to_pandas_adjacency(weighted)
    yield from (SageGraph(graph), weighted.edges(data="weight"), nx.MultiGraph(graph).edges(keys=True),
                nx.DiGraph(graph).in_edges, matrix, matrix > 0, np.triu(matrix > 0), np.asmatrix(matrix),
                nx.to_numpy_array(weighted, sorted(graph), nonedge=np.nan), edges, edges.iloc[:, ::-1],
                edges.set_axis(["From", "To", "km"], axis=1), pd.DataFrame(list(graph.edges)), square,
                square.iloc[:, ::-1], square.rename(columns=str).reset_index())
    for kind in ("csr_matrix", "coo_array", "dok_matrix", "lil_array", "dia_matrix"):
        yield getattr(scipy.sparse, kind)(matrix)


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
@pytest.mark.parametrize("nodes", range(3, 8))
def test_every_known_kind_gives_the_same_edges(nodes):
    graph = nx.relabel_nodes(nx.lollipop_graph(nodes - 1, 1), lambda node: (node + 1) % nodes)
    for each in other_kinds(graph):
        assert edge_set(pw.read(each).edges) == edge_set(graph.edges), each
        assert pw.verify("tandem", each, sample=1).graphs == pw.verify("tandem", [each], sample=1).graphs == 1


def test_edges_as_they_come_from_a_file():
    assert pw.read([map(int, line.split()) for line in ("0 1", "1 2")]).edges == [(0, 1), (1, 2)]
    assert pw.read([["a", "b"], ["c", ""]]).nodes == ("a", "b", "c")
    for headings in (["a", "b"], ["from_id", "to_id"]):
        pd.DataFrame([(5, 6), (6, 7)], columns=headings).to_csv("edges.csv")
        assert pw.read(pd.read_csv("edges.csv")).edges == [(5, 6), (6, 7)]


def test_a_sage_grid_is_no_triangle():
    grid = nx.grid_2d_graph(3, 4)
    worst = pw.verify("tandem", SageGraph(grid), sample=1).worst_instance
    assert edge_set(worst.edges) == edge_set(grid.edges)


@pytest.mark.parametrize("mark", [-1, 99999])
def test_a_matrix_that_marks_no_edge_needs_the_keyword_that_it_is_told(mark):
    matrix = np.array([[0, 3, mark], [3, 0, 1], [mark, 1, 0]])
    with pytest.raises(pw.InputError, match=f"`no_edge={mark}`"):
        pw.read(matrix)
    assert pw.read(matrix, no_edge=mark).edges == [(0, 1), (1, 2)]
    assert len(pw.read(matrix, no_edge=0).edges) == 3


def test_a_frame_needs_its_columns_named_and_a_file_takes_the_same_keywords():
    frame = pd.DataFrame({"door": ["red", "red"], "room": ["a", "b"], "next": ["b", "c"]})
    with pytest.raises(pw.InputError, match="DataFrame"):
        pw.read(frame)
    frame.to_csv("doors.csv", index=False)
    for given in (frame, "doors.csv"):
        assert pw.read(given, columns=("room", "next")).edges == [("a", "b"), ("b", "c")]
    pd.DataFrame([(7, 8), (8, 9)]).to_csv("pairs.csv", index=False)
    with pytest.raises(pw.InputError, match="`header=True`"):
        pw.read("pairs.csv")
    assert pw.read("pairs.csv", header=True).nodes == ("7", "8", "9")
    every_pair = pd.DataFrame({"source": [0, 0, 1], "target": [1, 2, 2], "weight": [1, 0, 1]})
    with pytest.raises(pw.InputError, match="`no_edge=0`"):
        pw.read(every_pair)
    assert pw.read(every_pair, no_edge=0).edges == [(0, 1), (1, 2)]


@pytest.mark.parametrize("gap", [None, np.nan, pd.NA, pd.NaT, np.float32("nan")], ids=repr)
def test_a_missing_end_is_no_node(gap, caplog):
    rows = [(0, 1), (1, 2), (2, gap), (gap, 0), (7, gap)]
    frame = pd.DataFrame(rows, columns=["source", "target"])
    for given in (rows, frame, frame.to_numpy()):
        read = pw.read(given)
        assert (read.nodes, read.edges) == ((0, 1, 2, 7), [(0, 1), (1, 2)])
    assert caplog.text.count("3 edges with a missing end") == 3


def test_ports_follow_networkx():
    graph = nx.Graph([(2, 0), (1, 3), (1, 0), (3, 2), (3, 0)])
    assert pw.read(graph).ports == {node: tuple(graph.adj[node]) for node in graph}


class Room:
    def __str__(self):
        return "room"


@pytest.mark.parametrize("nodes", [
    [(0, 0), "0,0", ("x", None), ()], [1, "1", 1.5, "1 (2)"], [Room(), Room(), Room(), "room"],
    [3, 2, 1, 0], ["", " ", "\n", "\0"], ["\udc80", "?", "é", frozenset([1])],
    ["a", "b", "", "c"], [frozenset([0, 1]), b"ab", range(2), (10**400, 0)]])
def test_nodes_come_back_as_they_were_given(nodes):
    graph = nx.path_graph(nodes)
    run = pw.run(graph, starts=(nodes[3], nodes[1]))
    assert run.verdict == "explored"
    assert run.starts[0] is nodes[3] and run.starts[1] is nodes[1]
    assert run.trace.nodes == pw.run(run.instance).instance.nodes == tuple(nodes)
    assert set(pw.place(graph).pebbles) < set(nodes)
    assert set(pw.verify(graphs=graph).worst_instance.nodes) == set(nodes)
    assert set(pw.hunt(graphs=graph, runs=5).sizes[0].longest.instance.starts) < set(nodes)
    assert pw.sweep(graph)[0].first_start in nodes
    assert pw.run(graph, treasure, starts=nodes[0]).starts == (nodes[0],)
    found = pw.run(graph, treasure, starts=[nodes[0]], target=nodes[2])
    assert found.node is found.target is nodes[2]


def test_the_nodes_of_a_failure_come_back():
    graph = nx.path_graph([(0, "a"), (0, "b"), (0, "c")])
    assert set(pw.run(graph, no_crossing=True).edge) < set(graph)
    idle = pw.Algorithm("idle", agent=lambda agent: None)
    assert pw.run(graph, idle).unvisited == ((0, "b"),)
    report = pw.verify(idle, [nx.path_graph("012"), nx.path_graph(4)])
    assert set(report.counterexample.nodes) == set("012")


def test_a_single_start_may_be_a_pair():
    for graph, node in ((nx.grid_2d_graph(3, 3), (1, 2)), ("grid:3x3", "1,2")):
        assert pw.run(graph, treasure, starts=(1, 2)).starts == (node,)
    assert pw.run("path:4", treasure, starts=2).starts == (2,)


@pytest.mark.parametrize("starts", [(0, 1), ("0,0", "0,1"), ([0, 0], [0, 1])])
def test_a_start_is_a_node_and_never_an_index_or_a_name(starts):
    for graph in (nx.grid_2d_graph(2, 2), pw.read(nx.grid_2d_graph(2, 2))):
        with pytest.raises(pw.InputError, match="there is no node"):
            pw.run(graph, starts=starts)


def test_what_is_dropped_is_noted(caplog):
    read = pw.read(nx.MultiDiGraph([(0, 1), (1, 0), (1, 1), (2, 1)]))
    assert read.edges == [(0, 1), (1, 2)]
    assert caplog.messages == ["note: <graph>: it is directed, and is read as undirected",
                               "note: <graph>: dropped 1 loop and 1 repeated edge"]


def test_an_isolated_node_is_not_lost(caplog):
    graph = nx.path_graph("abc")
    graph.add_node("alone")
    for each in (graph, igraph.Graph(n=4, edges=[(0, 1), (1, 2)])):
        with pytest.raises(pw.InputError, match="not connected"):
            pw.verify(graphs=each)
    report = pw.verify(graphs=graph, largest_component=True)
    assert set(report.worst_instance.nodes) == set("abc") and "kept the largest" in caplog.text


def test_igraph_with_repeated_names_goes_by_indices(caplog):
    graph = igraph.Graph(edges=[(0, 1), (1, 2)], vertex_attrs={"name": ["a", "b", "a"]})
    assert pw.read(graph).edges == [(0, 1), (1, 2)] and "repeated" in caplog.text


@pytest.mark.parametrize("graph, cause", [
    (7, "is no graph"), (None, "is no graph"), ([], "nodes"), (nx.Graph(), "nodes"),
    (["ab", "bc"], "no edge"), ([(0, 1), (1, 2, 0.5)], "no edge"), ([(0, [1])], "no edge"),
    ([[0, 1, 0], [1, 0, 1], [0, 1, 0]], "no edge"),
    (np.array([[0, 1, 5], [1, 2, 7], [2, 0, 4]]), "not plainly"),
    (np.array([[0, 1, 2], [1, 2, 3]]), "array.T"), (scipy.sparse.eye(2, 3), "square"),
    (nx.grid_2d_graph(2, 2).nodes, "networkx.NodeView"), (nx.path_graph(4).degree, "networkx.DegreeView"),
    (type("Mesh", (), {"__iter__": lambda self: iter([(0, 1), (1, 2)])})(), "Mesh is no graph"),
    (igraph.Graph.Ring(3).es, "igraph.EdgeSeq"), (nx.Graph([(0, 1), (1, np.nan)]), "missing value"),
    (pd.DataFrame({"id": [1, 2], "label": ["a", "b"]}), "columns="), (np.zeros((2, 2, 2)), "ndarray"),
    (pd.DataFrame({"to": [1, 2], "cost": [2, 1]}, pd.Index([0, 1], name="from")), "columns="),
    ([[2, 4], [1, 3], [2, 4], [3, 1]], "lists, 1"), (pd.Series({"a": ["b", "c"]}), "pandas.Series"),
    ({0: (1, 2), 1: (0, 2), 2: (0, 1)}.items(), "dict itself"),
    (pd.DataFrame({"0": [1, 2], "1": [2, 0]}), "columns="),
    (pd.DataFrame({"from": [0, 0, 1], "to": [1, 2, 2], "km": [1, np.nan, 1], "by": "car"}), "float..nan"),
    (np.array([[1, 4], [0, 2], [1, 3], [2, 4], [3, 0]]), "neighbours"),
    ({0: [1], 1: []}, "does not list it"), ({0: [1, 1], 1: [0]}, "twice"), ({0: 1, 1: 0}, "as a list"),
    ([[1, 4], [0, 2], [1, 3], [2, 4], [3, 0]], "neighbours"), ([[1], [0, 2], [1]], "enumerate"),
    ({0: {1}, 1: {0}}, "order of its ports"),
])
def test_what_is_no_graph_is_refused(graph, cause):
    with pytest.raises(pw.InputError, match=cause):
        pw.run(graph)


def test_a_list_is_one_graph_or_several_and_never_guessed():
    assert pw.verify(graphs=[((0, 0), (0, 1)), ((0, 1), (0, 2))]).instances == 6
    assert pw.verify(graphs=[PAW, [(0, 1), (1, 2)]]).instances == 150
    assert pw.verify(graphs=(nx.path_graph(n) for n in (2, 3))).instances == 7
    assert pw.verify(graphs=[PAW, "path:3", pw.read("path:2")]).instances == 151
    unclear = [[(0, 1), (1, 2)], [(0, 1), (0, 2)]]
    for graphs, cause in (([], "empty"), (iter(()), "empty"), (unclear, "could be"),
                          ({"a": nx.path_graph(2)}, "as a list")):
        with pytest.raises(pw.InputError, match=cause):
            pw.verify(graphs=graphs)
    with pytest.raises(pw.InputError, match="give it as `graphs=`"):
        pw.verify(nx.path_graph(3))


def test_an_instance_cannot_be_edited_in_vain():
    instance = pw.place("path:4")
    with pytest.raises(AttributeError, match="give `delay`"):
        instance.delay = 3
    for name in ("pebbles", "labels", "target", "starts", "without", "algorithm"):
        with pytest.raises(AttributeError) as raised:
            setattr(instance, name, None)
        assert str(raised.value).split("`")[1] in inspect.signature(pw.run).parameters
    with pytest.raises(TypeError):
        instance.pebbles[0] = "green"
    with pytest.raises(TypeError):
        instance.ports[0] = ()
    assert pickle.loads(pickle.dumps(instance)) == instance
    assert nx.is_isomorphic(nx.Graph(instance.ports), nx.path_graph(4))


def test_pebbles_of_ones_own_replace_the_oracles():
    graph = nx.path_graph(["a", "b=c", (1, 2)])
    options = {"starts": ["a"], "target": (1, 2)}
    for given in (graph, pw.place(graph, treasure, **options)):
        for pebbles, verdict in ((dict.fromkeys(graph, "red"), "found"), ({}, "not-found")):
            run = pw.run(given, treasure, pebbles=pebbles, **options)
            assert (run.verdict, run.trace.pebbles) == (verdict, pebbles)
    for pebbles, cause in (({"z": "red"}, "no node 'z'"), ({"a": "pink"}, "red, blue"), (["red"], "a dict")):
        with pytest.raises(pw.InputError, match=cause):
            pw.run(graph, pebbles=pebbles)


def test_results_can_be_sent_to_another_process():
    run = pickle.loads(pickle.dumps(pw.run(nx.grid_2d_graph(2, 3), starts=((0, 0), (1, 2)))))
    assert run.trace.starts == ((0, 0), (1, 2)) and pw.check(run).rounds == run.rounds
    assert pickle.loads(pickle.dumps(pw.verify(nodes=3))).worst_instance.starts
    assert pickle.loads(pickle.dumps(pw.sweep("path:3"))).explored == 1
