"""A dictionary read as a tree: flows, potentials, and the cut or cycle that ends a run."""

from sympy import Rational

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.ends import End
from pivot_tutor.maths.network.problem import Network


def tree_of(dictionary: Dictionary) -> list[int]:
    """The arc in each row."""
    return [label.rank - 1 for label in dictionary.basic]


def flows(dictionary: Dictionary) -> list[Rational]:
    """In the order of the arcs."""
    return list(dictionary.point().values())


def dual_slacks(dictionary: Dictionary) -> list[Rational]:
    return list(dictionary.dual().point().values())


def starved(network: Network, end: End) -> list[str]:
    """Of an infeasible network: nodes that together need more than they have, and that no arc enters."""
    assert end.ray
    tree = tree_of(end.dictionary)
    return network.side(tree, tree[end.ray.column])


def profitable_cycle(network: Network, end: End) -> list[str]:
    """Of an unbounded network: a cycle whose arcs all point one way and cost less than nothing."""
    assert end.ray
    dictionary, column = end.ray
    return network.cycle(tree_of(dictionary), dictionary.nonbasic[column].rank - 1)
