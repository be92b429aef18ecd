"""Random graphs in every dialect come back as they were written, or are refused. None becomes another graph.

PEBBLEWALK_GRAPHS sets how many are tried in each dialect, with each kind of names.
"""

import itertools
import json
import os
import random

from dialects import DIALECTS, UNSURE
from harness import CommandTest, advised_flags, run

GRAPHS = int(os.environ.get("PEBBLEWALK_GRAPHS", 1))

ORDINARY = {
    "numbers": None,
    "letters": "abcdefghijklmnopqrstuvwxyz",
    "words": "Ada Bo Cy Dee Eli Fay Gus Hal Ivy Jo Kit Lou".split(),
    "cells": [f"({x}, {y})" for x in range(3) for y in range(4)],
}
AWKWARD = {
    "places": ["New York", "San Jose", "San Diego", "Rio", "Room 1", "Room 2", "Doe, Jane", "Roe, Jo", "York",
               "Isle of Man", "Gate 7 East", "Lima (Peru)"],
    "marks": ["#ada", "#dee", "%x", "//y", "x;", "a|b", "p,q", 'O"Neil', "it's", "R&D", "<b>", "C:\\", ":)",
              "f(1, 2)", "[k]", "-", "Zoë", "007", "7", "1.5", "NA", "x", "e", "null"],
    "points": [",".join(point) for point in itertools.product("012", repeat=3)],
}


def random_graph(chance, pool):
    size = chance.randint(3, 9)
    first = chance.randint(0, 1)
    names = chance.sample(pool or [str(first + node) for node in range(size)], size)
    edges = {(chance.randrange(node), node) for node in range(1, size)}
    edges |= {tuple(sorted(chance.sample(range(size), 2))) for _ in range(chance.choice((0, 1, size)))}
    edges = [[names[end] for end in chance.sample(edge, 2)] for edge in sorted(edges)]
    chance.shuffle(edges)
    return names, edges


def cases(pools, dialects):
    for (name, write), kind, number in itertools.product(dialects.items(), pools, range(GRAPHS)):
        names, edges = random_graph(random.Random(f"{name} {kind} {number}"), pools[kind])
        # The manual says that a first row which matches the counts of the others is taken for them.
        counts = [[str(nodes), str(len(edges) - 1)] for nodes in (len(names), len(names) - 1)]
        if (text := write(names, edges)) and edges[0] not in counts:
            yield name, text, {frozenset(edge) for edge in edges}


def edges_read(path, *flags):
    """None for a refusal."""
    done = run("place", path, "--json", *flags)
    if done.returncode != 0:
        return None if run("info", path, *flags).returncode == 2 else "not connected"
    instance = json.loads(done.stdout)
    names = instance.get("names") or list(map(str, range(len(instance["ports"]))))
    return {frozenset((names[v], names[w])) for v, ports in enumerate(instance["ports"]) for w in ports}


class Dialects(CommandTest):
    def share_read(self, pools):
        read = []
        for name, text, edges in cases(pools, DIALECTS):
            with self.subTest(name=name, text=text):
                found = edges_read(self.file(name, text))
                self.assertIn(found, (edges, None))
                read.append(found is not None)
        return sum(read) / len(read)

    def test_ordinary_names(self):
        self.assertGreater(self.share_read(ORDINARY), 0.97)

    def test_awkward_names(self):
        self.assertGreater(self.share_read(AWKWARD), 0.9)

    def test_what_cannot_be_told_is_refused_with_the_flag_that_settles_it(self):
        refused = 0
        for name, text, edges in cases(dict.fromkeys(["numbers", "more numbers"]) | ORDINARY, UNSURE):
            with self.subTest(name=name, text=text):
                path = self.file(name, text)
                found = [edges_read(path)]
                if found == [None]:
                    refused += 1
                    found = [edges_read(path, *flags) for flags in advised_flags(run("info", path).stderr)]
                self.assertIn(edges, found)
        self.assertGreater(refused, 10)
