"""`verify` in forked processes against a brute force that shares no code with pebblewalk."""

import collections
import itertools
import random

import pytest

import pebblewalk as pw

DELAYS = sorted(range(-14, 15), key=lambda delay: (abs(delay), delay < 0))
#: A triangle with a tail. It has 144 instances, which are enough for two processes.
SHAPE = {0: (1, 2), 1: (0, 2), 2: (0, 1, 3), 3: (2,)}
#: Its one symmetry exchanges the nodes 0 and 1, so these are one instance of each kind.
INSTANCES = [(dict(enumerate(ports)), starts) for starts in itertools.permutations(SHAPE, 2)
             for ports in itertools.product(*map(itertools.permutations, SHAPE.values()))
             if ports[2].index(0) < ports[2].index(1)]


def random_algorithm(seed, problem):
    """It searches depth first, after some steps of a random table. A few rare rows make it stop instead."""
    chance = random.Random(seed)
    views = itertools.product(range(3), range(1, 4), (False, True), (None, "red"), (None, 0, 1, 2))
    table = {view: (chance.randrange(-2, 3), chance.random() < 0.02 * (seed % 3)) for view in views}

    def oracle(setting):
        return {setting.graph[setting.starts[0]][-1]: "red"}

    def visit(agent, depth):
        for port in range(agent.degree if depth else 0):
            yield agent.take(port)
            back = agent.entry
            yield from visit(agent, depth - 1)
            yield agent.take(back)

    def wake(agent):
        for step in range(3):
            port, stops = table[step, agent.degree, agent.near, agent.pebble, agent.entry]
            if stops:
                return
            yield agent.stay() if port < 0 else agent.take(port % agent.degree)
        yield from visit(agent, 2)

    return pw.Algorithm("mine", agent=wake, oracle=oracle, colours="red", problem=problem)


class Walker:
    def __init__(self, algorithm, node):
        self.node, self.entry, self.steps = node, None, algorithm.agent(self)

    def take(self, port):
        return port

    def stay(self):
        return -1


def rounds_of(algorithm, graph, starts, delay):
    """None for a failure."""
    pebbles = algorithm.oracle(pw.Setting(graph, starts, None, (), ()))
    agents = [Walker(algorithm, start) for start in starts]
    seen = [{start} for start in starts]
    for clock in itertools.count():
        ports = []
        for agent, other, wakes in zip(agents, agents[::-1], (-delay, delay)):
            agent.degree, agent.pebble = len(graph[agent.node]), pebbles.get(agent.node)
            agent.near = other.node in graph[agent.node]
            ports.append(next(agent.steps, None) if clock >= wakes else -1)
        if ports == [None, None]:
            visited = set.union(*seen) if algorithm.problem.goal == "explore" else set.intersection(*seen)
            return max(clock - abs(delay), 0) if len(visited) == len(graph) else None
        for agent, port, visits in zip(agents, ports, seen):
            if port not in (None, -1):
                agent.node, agent.entry = (node := graph[agent.node][port]), graph[node].index(agent.node)
                visits.add(node)


@pytest.mark.parametrize("goal", ["explore", "explore-each"])
def test_processes_agree_with_brute_force(goal):
    verdicts = collections.Counter()
    for seed in range(9):
        algorithm = random_algorithm(seed, pw.Problem(goal=goal, may_share=True))
        report = pw.verify(algorithm, SHAPE, threads=2)
        assert report.json == pw.verify(algorithm, SHAPE, threads=2, no_reuse=True).json
        verdicts[report.verdict] += 1
        worst = 0
        for delay in DELAYS:
            rounds = [rounds_of(algorithm, *instance, delay) for instance in INSTANCES]
            if None in rounds:
                found = report.counterexample
                assert found.delay == delay and rounds_of(algorithm, found.ports, found.starts, delay) is None
                break
            worst = max(worst, *rounds)
        else:
            assert (report.verdict, report.worst_rounds) == ("verified", worst)
        assert report.instances == len(INSTANCES)
    assert verdicts.keys() == {"verified", "counterexample"}
