"""An algorithm for rings. It is wrong on purpose: docs/python-tutorial.md finds the fault and mends it."""

import pebblewalk as pw


def mark_direction(setting: pw.Setting) -> dict[int, str]:
    """Goes once round the ring, and marks each start with the way onward: red for port 0, blue for 1."""
    graph, pebbles = setting.graph, {}
    node, onward = setting.starts[0], 0
    for _ in graph:
        ahead = graph[node][onward]
        if node in setting.starts:
            pebbles[node] = "red" if onward == 0 else "blue"
        node, onward = ahead, 1 - graph[ahead].index(node)
    return pebbles


def go_round(agent: pw.Agent) -> pw.Routine:
    """Walks round the ring as its pebble directs."""
    onward = 0 if agent.pebble == "red" else 1
    for _ in range(agent.n - 1):
        yield agent.take(onward)
        onward = 1 - agent.entry


def unless_ring(graph: dict[int, tuple[int, ...]]) -> str | None:
    return None if all(len(ports) == 2 for ports in graph.values()) else "the graph is not a ring"


ring = pw.Algorithm("ring", oracle=mark_direction, agent=go_round, colours=["red", "blue", "green"],
                    refusal=unless_ring)

if __name__ == "__main__":
    pw.main(ring)
