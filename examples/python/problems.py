"""The examples of docs/problems.md in Python: treasure hunt, exploration by one agent, and rendezvous."""

import pebblewalk as pw
from pebblewalk import Agent, Problem, Routine, Setting

LAYERS = ("red", None, "blue")


def lay_trail(setting: Setting) -> dict[int, str]:
    assert setting.target is not None
    return dict.fromkeys(pw.first_shortest_path(setting.graph, setting.starts[0], setting.target), "red")


def follow(agent: Agent) -> Routine:
    """Probes upward for the next pebble of the trail. The run ends when it steps on the target."""
    came_by = agent.entry
    for port in range(agent.degree):
        if port != came_by:
            yield agent.take(port)
            if agent.pebble:
                return follow(agent)
            yield agent.step_back()


def lay_layers(setting: Setting) -> dict[int, str | None]:
    return {node: LAYERS[far % 3] for node, far in pw.distances(setting.graph, *setting.starts).items()}


def came_from_parent(agent: Agent, layer_before: str | None) -> Routine:
    """A node's parent is behind its lowest port into the layer before."""
    for port in reversed(range(agent.entry)):
        yield agent.take(port)
        is_closer = agent.pebble == layer_before
        yield agent.step_back()
        if is_closer:
            return False
    return True


def visit(agent: Agent, depth: int = 0, to_parent: int | None = None) -> Routine:
    """Walks the subtree below its node, and ends where it began."""
    for port in range(agent.degree):
        if port != to_parent:
            yield agent.take(port)
            back = agent.entry
            if agent.pebble == LAYERS[(depth + 1) % 3]:
                if (yield from came_from_parent(agent, LAYERS[depth % 3])):
                    yield from visit(agent, depth + 1, back)
            yield agent.take(back)


def go_round(agent: Agent) -> Routine:
    onward = 0
    for _ in range(agent.n - 1):
        yield agent.take(onward)
        onward = 1 - agent.entry


def wait_and_go(agent: Agent) -> Routine:
    """Waits (l - 1)E rounds, and goes round the ring."""
    yield agent.stay((agent.label - 1) * (agent.n - 1))
    yield from go_round(agent)


def go_twice(agent: Agent) -> Routine:
    """Goes round the ring, waits 2lE rounds, and goes round again."""
    yield from go_round(agent)
    yield agent.stay(2 * agent.label * (agent.n - 1))
    yield from go_round(agent)


def unless_ring(graph: dict[int, tuple[int, ...]]) -> str | None:
    return None if all(len(ports) == 2 for ports in graph.values()) else "the graph is not a ring"


treasure = pw.Algorithm("treasure", oracle=lay_trail, agent=follow, colours=["red"],
                        problem=Problem(agents=1, goal="find", told_n=False))
explorer = pw.Algorithm("explorer", oracle=lay_layers, agent=visit, colours=["red", "blue"],
                        problem=Problem(agents=1, told_n=False))
twice = pw.Algorithm("twice", agent=go_twice, refusal=unless_ring,
                     problem=Problem(goal="meet", told_near=False, labels=3))
once = pw.Algorithm("once", agent=wait_and_go, refusal=unless_ring,
                    problem=Problem(goal="meet", told_near=False, labels=3, simultaneous=True))

if __name__ == "__main__":
    pw.main(treasure, explorer, twice, once)
