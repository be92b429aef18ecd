"""Reads matrices, arrays and frames. One that could be two graphs is refused, and a keyword settles it."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from numbers import Real
from typing import Any

from ._builder import Builder
from ._kinds import is_collection
from ._nodes import Node, is_missing, is_node

Rows = list[list[Any]]
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("node1", "node2"))


def _could_be_neighbours(rows: list[Any]) -> bool:
    """A ring's lists of neighbours are pairs too, and as edges they would make another graph."""
    def lists(row: Any, node: int) -> bool:
        return isinstance(row, list) and node in row

    return len(rows) > 2 and all(
        isinstance(row, list) and all(type(other) is int and other != node and 0 <= other < len(rows)
                                      and lists(rows[other], node) for other in row)
        for node, row in enumerate(rows))


def add_pairs(builder: Builder, edges: Iterable[Any]) -> None:
    def ends_of(edge: Any) -> tuple[Node, Node]:
        ends = edge.tolist() if hasattr(edge, "tolist") else list(edge) if is_collection(edge) else []
        ends = list(ends) if isinstance(ends, (list, tuple)) else []
        # NetworkX and Sage give an edge's data as a third entry. A number there could be a row of a matrix.
        if len(ends) == 3 and (ends[2] is None or isinstance(ends[2], dict)):
            del ends[2]
        if len(ends) != 2 or not all(map(is_node, ends)):
            builder.refuse(f"{edge!r} is no edge; an edge is a pair of nodes, and a matrix a NumPy array")
        return ends[0], ends[1]

    rows = list(edges)
    if _could_be_neighbours(rows):
        builder.refuse("these look like each node's neighbours. If so, give `dict(enumerate(lists))`. If "
                       "they are edges, write them as tuples")
    builder.add_edges((), map(ends_of, rows), False)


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
    for one, other in _ENDS:
        if one in named and other in named and len(named) == len(headings):
            return named[one], named[other]
    # An index with a name or with words may hold one of the ends.
    if len(set(headings)) == len(headings) == 2 and not frame.index.name and frame.index.dtype.kind in "iu":
        first, second = (frame[heading].tolist() for heading in headings)
        if set(filter(is_node, first)) & set(filter(is_node, second)) or headings == [0, 1]:
            return headings
    builder.refuse(f"this DataFrame has neither the same labels down and across, nor a source and a target; "
                   f"if two columns hold the ends, name them, as in `columns={tuple(headings[:2])!r}`")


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
    ends = _ends_of_frame(builder, frame)
    mark = builder.keywords.get("no_edge")
    last = frame.iloc[:, -1].tolist() if frame.columns[-1] not in ends else [None] * len(frame)
    pairs = [*zip(*([None if isinstance(end, str) and not end else end for end in frame[column].tolist()]
                    for column in ends))]
    is_absent = [mark is not None and not is_missing(entry) and entry == mark for entry in last]
    add_pairs(builder, (pair for pair, absent in zip(pairs, is_absent) if not absent))
    for end in (end for pair, absent in zip(pairs, is_absent) if absent for end in pair):
        builder.neighbours.setdefault(end, {})
    size = len(builder.neighbours)
    has_zero = any(isinstance(entry, Real) and entry == 0 for entry in last)
    is_complete = size > 2 and all(len(row) == size - 1 for row in builder.neighbours.values())
    if mark is None and has_zero and is_complete:
        builder.refuse("this DataFrame lists every pair of nodes; if 0 means no edge, use `no_edge=0`; if it "
                       "does not, drop the last column")
