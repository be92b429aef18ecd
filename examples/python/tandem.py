"""tandem in Python. It lays the same pebbles and makes the same moves as the built-in one.

docs/tandem-proof.md has the proof. Try `python3 tandem.py verify --nodes 2..4`.
"""

from collections.abc import Iterable

import pebblewalk as pw
from pebblewalk import Agent, Routine

RED, BLUE = "red", "blue"
# By root colour: the pebbles of the layers, which are the distances from the roots modulo 3.
LAYERS = {RED: (RED, None, BLUE), BLUE: (BLUE, None, RED)}


def oracle(setting: pw.Setting) -> dict[int, str | None]:
    """The seeker starts on x, and the waiter on y. The roots give x a pebble, and y none."""
    graph, (x, y) = setting.graph, setting.starts

    def layers(colour: str, *roots: int) -> dict[int, str | None]:
        return {node: LAYERS[colour][far % 3] for node, far in pw.distances(graph, *roots).items()}

    def ways_out(node: int, centre: int) -> list[int]:
        return [other for other in graph[node] if other != centre and other not in graph[centre]]

    def finding(x: int, sought: int, y: int) -> str:
        return RED if graph[x].index(sought) < graph[x].index(y) else BLUE

    if len(graph) == 2:
        return {}
    if y not in graph[x]:
        path = pw.first_shortest_path(graph, y, x)
        return layers(RED, *path[1:3 if len(path) % 3 == 0 else 2])
    if len(graph[x]) == len(graph[y]) == len(graph) - 1:
        to_y = graph[x].index(y)
        return {x: RED if to_y else BLUE, graph[x][to_y - 1 if to_y else 1]: RED}
    for seeker, waiter in ((x, y), (y, x)):
        for v in ways_out(seeker, waiter):
            return layers(finding(seeker, v, waiter), seeker)
    w = next(node for node in graph[x] if ways_out(node, x))
    from_x = graph[w][graph[w].index(x):] + graph[w][:graph[w].index(x)]
    if from_x.index(y) < from_x.index(ways_out(w, x)[0]):
        x, y = y, x
    return layers(finding(x, w, y), w, x)


def wake(agent: Agent) -> Routine | None:
    if agent.n == 2 or (not agent.pebble and agent.degree == agent.n - 1):
        return None
    return listen(agent) if not agent.pebble else leave(agent) if agent.near else descend(agent)


def probe(agent: Agent, ports: Iterable[int], pebble: str | None, near: bool = False) -> Routine:
    for port in ports:
        yield agent.take(port)
        if agent.pebble == pebble and (not near or agent.near):
            return True
        yield agent.step_back()
    return False


def descend(agent: Agent) -> Routine:
    """Probes for a neighbour one layer closer to the root, until it arrives next to the waiter."""
    closer = LAYERS[RED][LAYERS[RED].index(agent.pebble) - 1]
    if closer == RED or not (yield from probe(agent, range(agent.degree), closer)):
        yield from probe(agent, range(agent.degree), RED)
    return signal(agent, RED) if agent.near else descend(agent)


def leave(agent: Agent) -> Routine:
    """Woke next to the waiter. Probes upward from red, or downward from blue, for a node that is not near."""
    colour, degree = agent.pebble or RED, agent.degree
    ports = iter(range(degree) if colour == RED else reversed(range(degree)))
    for port in ports:
        yield agent.take(port)
        is_far = not agent.near
        if not is_far and agent.pebble:
            if degree < agent.n - 1:
                return circle(agent, colour)
            next(ports, None)
        yield agent.step_back()
        if is_far:
            return signal(agent, colour)


def circle(agent: Agent, colour: str) -> Routine:
    """On the root, probes round from the entry port for a node that is not near the waiter."""
    yield agent.take((agent.entry + 1) % agent.degree)
    is_far = not agent.near
    yield agent.step_back()
    return signal(agent, colour) if is_far else circle(agent, colour)


def signal(agent: Agent, colour: str) -> Routine:
    """Stays next to the waiter, one round for red or two for blue, and steps out of its reach."""
    yield agent.stay(1 if colour == RED else 2)
    yield agent.step_back()
    return await_leader(agent, colour)


def await_leader(agent: Agent, colour: str) -> Routine:
    """Waits for the answer, which is near in two rounds running. With no answer it signals again."""
    yield agent.stay_until_near(2 * agent.n)
    if not agent.near:
        yield agent.step_back()
        return signal(agent, colour)
    yield agent.stay()
    if not agent.near:
        return await_leader(agent, colour)
    yield agent.step_back()
    return tour(agent, colour, False)


def listen(agent: Agent) -> Routine:
    """Waits for the signal, finds the root, and answers by staying there one round."""
    yield agent.stay_while_near()
    yield agent.stay_until_near()
    yield agent.stay()
    if not agent.near:
        return listen(agent)
    yield agent.stay()
    colour = BLUE if agent.near else RED
    yield agent.stay_while_near()
    yield from probe(agent, range(agent.degree), colour, near=True)
    yield agent.stay()
    return tour(agent, colour, True)


def tour(agent: Agent, colour: str, leads: bool) -> Routine:
    """Walks the spanning tree that the layers spell. The leader then makes room on the last node."""
    yield from visit(agent, LAYERS[colour], 0, None, agent.n - 1)
    if leads:
        yield agent.step_back()


def visit(agent: Agent, layers: tuple[str | None, ...], layer: int, parent: int | None, left: int) -> Routine:
    """Returns how many nodes are left to count."""
    for port in range(agent.degree):
        if port == parent:
            continue
        yield agent.take(port)
        back, step = agent.entry, 1
        is_child = agent.pebble == layers[(layer + 1) % 3]
        # A child has no lower port into this layer.
        if is_child and (yield from probe(agent, range(back - 1, -1, -1), layers[layer])):
            yield agent.step_back()
            is_child = False
        elif parent is None and agent.pebble == layers[0]:
            is_child, step = True, 0  # The second root.
        if is_child:
            left = left - 1 and (yield from visit(agent, layers, (layer + step) % 3, back, left - 1))
            if not left:
                break
        yield agent.take(back)
    return left


tandem = pw.Algorithm("py-tandem", agent=wake, oracle=oracle, colours=[RED, BLUE],
                      round_bound=lambda n, m: 8 * m + 3)

if __name__ == "__main__":
    pw.main(tandem)
