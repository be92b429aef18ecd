"""Reads matrices, arrays and frames. One that could be two graphs is refused, and a keyword settles it."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from numbers import Real
from typing import Any

from ._builder import Builder
from ._kinds import is_collection
from ._nodes import Node, is_missing, is_node

Rows = list[list[Any]]
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("node1", "node2"))
_SUFFIXES = ("", "id", "_id", "node", "_node", " node")


def _could_be_neighbours(rows: list[Any], first: int) -> bool:
    """A ring's lists of neighbours are pairs too, and as edges they would make another graph."""
    def is_mutual(node: int, other: object) -> bool:
        return (type(other) is int and other != node and 0 <= other - first < len(rows)
                and isinstance(rows[other - first], list) and node in rows[other - first])

    return len(rows) > 2 and all(isinstance(row, list) and all(is_mutual(node, other) for other in row)
                                 for node, row in enumerate(rows, first))


def _ends_of(builder: Builder, edge: Any) -> tuple[Node, Node]:
    is_sequence = isinstance(edge, Iterable) and not isinstance(edge, (str, bytes, Mapping))
    ends = list(edge.tolist() if hasattr(edge, "tolist") else edge) if is_sequence else []
    # NetworkX and Sage give an edge's data as a third entry. A number there could be a row of a matrix.
    if len(ends) == 3 and (ends[2] is None or isinstance(ends[2], Mapping)):
        del ends[2]
    if len(ends) != 2 or not all(map(is_node, ends)):
        builder.refuse(f"{edge!r} is no edge; an edge is a pair of nodes, and a matrix a NumPy array")
    if type(edge) is list:
        # A row of CSV, whose empty cell is a missing end.
        ends = [None if isinstance(end, str) and not end else end for end in ends]
    return ends[0], ends[1]


def add_pairs(builder: Builder, edges: Iterable[Any]) -> None:
    rows = list(edges)
    for first in (0, 1):
        if _could_be_neighbours(rows, first):
            builder.refuse(f"these look like each node's neighbours. If so, give `dict(enumerate(lists, "
                           f"{first}))`. If they are edges, write them as tuples")
    pairs = [_ends_of(builder, row) for row in rows]
    if pairs and all(type(other) is tuple for _, other in pairs):
        ports = dict(pairs)
        if all(others and all(node in ports.get(other, ()) for other in others) for node, others in pairs):
            builder.refuse("these look like the items of a dict of neighbours; give the dict itself")
    builder.add_edges((), pairs, False)


def _add_entries(builder: Builder, nodes: Sequence[Node], entries: list[tuple[int, int]]) -> None:
    filled = set(entries)
    edges = [(nodes[row], nodes[column]) for row, column in entries
             if row <= column or (column, row) not in filled]
    builder.add_edges(nodes, edges, any((column, row) not in filled for row, column in entries))


def _add_matrix(builder: Builder, nodes: Sequence[Node], rows: Rows) -> None:
    mark = builder.keywords.get("no_edge")
    cells = {(row, column): entry for row, entries in enumerate(rows) for column, entry in enumerate(entries)
             if not is_missing(entry) and entry != 0}
    for entry in cells.values():
        if not isinstance(entry, Real) and entry != mark:
            builder.refuse(f"expected a number in the matrix, not {entry!r}")
    cells = {place: entry for place, entry in cells.items() if entry != mark and math.isfinite(entry)}
    if mark not in (None, 0) and any(mark in entries for entries in rows):
        # Beside another mark, 0 is a weight. Zeros on one side only are the empty half of a triangle.
        zeros = [(row, column) for row, entries in enumerate(rows) for column, entry in enumerate(entries)
                 if row != column and not is_missing(entry) and entry == 0]
        if len({row < column for row, column in zeros}) == 2:
            builder.note(f"read 0 as an edge, since {mark!r} means none")
            cells |= dict.fromkeys(zeros, 0)
    elif mark != 0:
        values = Counter(entry for (row, column), entry in cells.items() if row != column)
        gaps = len(rows) * (len(rows) - 1) - 2 * len({(min(at), max(at)) for at in cells if at[0] != at[1]})
        likely = min(values) if values and min(values) < 0 else max(values, default=0)
        if len(values) > 1 and (not gaps or (likely < 0 and values[likely] > gaps)):
            builder.refuse(f"this matrix has hardly a 0; if {likely!r} means no edge, use "
                           f"`no_edge={likely!r}`; if it is a weight, use `no_edge=0`")
    _add_entries(builder, nodes, sorted(cells))


def _is_evident_matrix(rows: Rows) -> bool:
    """For a square. Up to five rows may as well be edges with attributes, and two rows plain edges."""
    size = len(rows)
    is_hollow = len({repr(rows[at][at]) for at in range(size)}) == 1
    is_symmetric = all(repr(rows[one][other]) == repr(rows[other][one])
                       for one in range(size) for other in range(one))
    is_binary = all(entry in (0, 1) for row in rows for entry in row if not is_missing(entry))
    if size == 2:
        return is_hollow and is_symmetric and is_binary
    return size > 5 or is_binary or is_symmetric or (is_hollow and size > 3)


def add_array(builder: Builder, array: Any) -> None:
    rows, (height, width) = array.tolist(), array.shape
    if height == width and (_is_evident_matrix(rows) or builder.keywords.get("no_edge") is not None):
        _add_matrix(builder, range(height), rows)
    elif width == 2:
        add_pairs(builder, rows)
    else:
        square = "; if it is a matrix, use `no_edge=0`" if height == width else ""
        builder.refuse(f"this {height} x {width} array is not plainly an adjacency matrix or pairs; if each "
                       + ("column is an edge, give `array.T`" if height == 2
                          else "row begins with an edge, give `array[:, :2]`") + square)


def add_sparse(builder: Builder, matrix: Any) -> None:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        builder.refuse(f"a sparse adjacency matrix is square, and this one has the shape {matrix.shape}")
    stored = matrix.tocsr().tocoo(copy=True)
    stored.sum_duplicates()
    no_edge = (0, math.inf, builder.keywords.get("no_edge"))
    entries = [(row, column) for row, column, entry in zip(*(each.tolist() for each in (
        stored.row, stored.col, stored.data))) if entry not in no_edge and not is_missing(entry)]
    if len(entries) < stored.nnz:
        builder.note("a stored entry such as 0 or NaN is read as no edge")
    _add_entries(builder, range(matrix.shape[0]), sorted(entries))


def _ends_of_frame(builder: Builder, frame: Any) -> Sequence[Any]:
    headings = list(frame.columns)
    if (given := builder.keywords.get("columns")) is not None:
        if not is_collection(given) or len(set(given)) != 2 or any(headings.count(end) != 1 for end in given):
            builder.refuse(f"`columns` needs two of the DataFrame's own, which are {headings!r}")
        return list(given)
    named = {str(heading).strip().lower(): heading for heading in headings}
    found = [(named[name], named[other + name[len(one):]]) for one, other in _ENDS for name in named
             if name.startswith(one) and name[len(one):] in _SUFFIXES and other + name[len(one):] in named]
    if found and len(named) == len(headings):
        return found[0]
    # An index with a name or with words may hold one of the ends.
    if len(set(headings)) == len(headings) == 2 and not frame.index.name and frame.index.dtype.kind in "iu":
        first, second = (set(map(str, frame[heading].tolist())) for heading in headings)
        # Headings that are nodes too were the first edge of a file.
        if headings == [0, 1] or (first & second and not (first | second) & set(map(str, headings))):
            return headings
    builder.refuse("this DataFrame has neither the same labels down and across, nor a source and a target. "
                   f"If two of its columns {headings!r} hold the ends, name them as `columns=(a, b)`")


def _add_edge_frame(builder: Builder, frame: Any) -> None:
    ends, mark = _ends_of_frame(builder, frame), builder.keywords.get("no_edge")

    def is_gap(entry: Any) -> bool:
        if is_missing(entry):
            return mark is None or is_missing(mark)
        return bool(entry == mark if mark is not None else entry in (0, math.inf))

    # A matrix in long form lists the pairs that are no edges too.
    attributes = [frame.iloc[:, at].tolist() for at, name in enumerate(frame.columns) if name not in ends]
    weights = max(attributes, key=lambda column: sum(map(is_gap, column)), default=[1] * len(frame))
    rows = [(pair, mark is not None and bool(attributes) and is_gap(weight))
            for *pair, weight in zip(*(frame[end].tolist() for end in ends), weights)]
    edges = [_ends_of(builder, pair) for pair, _ in rows]
    nodes = dict.fromkeys(end for edge in edges for end in edge if not is_missing(end))
    builder.add_edges(nodes, (edge for edge, (_, is_absent) in zip(edges, rows) if not is_absent), False)
    is_complete = len(nodes) > 2 and all(len(row) == len(nodes) - 1 for row in builder.neighbours.values())
    for gap in filter(is_gap, weights) if mark is None and is_complete else ():
        spelt = "float('nan')" if is_missing(gap) else "float('inf')" if gap else "0"
        builder.refuse(f"this DataFrame lists every pair of nodes; if {gap!r} means no edge, use "
                       f"`no_edge={spelt}`; if it does not, give only the two columns of the ends")


def add_frame(builder: Builder, frame: Any) -> None:
    if builder.keywords.get("columns") is None:
        # A matrix that was read from CSV has words across, and may have its labels as a column.
        for table in (frame, frame.iloc[:, 1:].set_axis(frame.iloc[:, 0], axis=0) if frame.size else frame):
            across = {str(label): at for at, label in enumerate(table.columns)}
            down = [str(label) for label in table.index]
            if len(across) == len(down) == table.shape[1] > 1 and set(down) == set(across):
                rows = table.iloc[:, [across[label] for label in down]].to_numpy(dtype=object).tolist()
                has_labels = down != [str(at) for at in range(len(down))]
                if has_labels or builder.keywords.get("no_edge") is not None or _is_evident_matrix(rows):
                    return _add_matrix(builder, table.index.tolist(), rows)
    # That is what pandas calls an index that was saved as CSV and read back.
    _add_edge_frame(builder, frame.drop(columns="Unnamed: 0", errors="ignore"))
