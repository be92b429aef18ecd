"""For oracles. Each function takes linear time, and its result follows from the ports alone."""

from collections.abc import Mapping, Sequence

Graph = Mapping[int, Sequence[int]]


def distances(graph: Graph, *sources: int) -> dict[int, int]:
    """For each node, its distance from the nearest source. The nodes are in breadth-first order."""
    found = dict.fromkeys(sources, 0)
    order = list(found)
    for node in order:
        for neighbour in graph[node]:
            if neighbour not in found:
                found[neighbour] = found[node] + 1
                order.append(neighbour)
    return found


def first_shortest_path(graph: Graph, start: int, end: int) -> list[int]:
    """The shortest path whose ports, read from `start`, are lexicographically first. It has both ends."""
    left = distances(graph, end)
    path = [start]
    while path[-1] != end:
        path.append(next(node for node in graph[path[-1]] if left[node] < left[path[-1]]))
    return path


def neighbourhood(graph: Graph, centre: int, radius: int = 1) -> list[int]:
    """The nodes within `radius` of `centre`, in breadth-first order, so `centre` is the first."""
    return [node for node, distance in distances(graph, centre).items() if distance <= radius]
