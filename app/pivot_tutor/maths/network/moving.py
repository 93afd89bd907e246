"""A network with μ in its costs and supplies."""

from dataclasses import dataclass

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.parametric import Parametric
from pivot_tutor.maths.network.problem import Network, check_network, network_problem
from pivot_tutor.maths.numbers import dot


@dataclass(frozen=True, kw_only=True)
class MovingNetwork(Parametric):
    rates: Network  # what μ multiplies, in each supply and each cost


def moving_network(network: Network, rates: Network) -> MovingNetwork:
    check_network(network)
    if network.starved_part() or sum(rates.supplies.values()) or rates.starved_part():
        raise InputError("The supplies must add up to 0 for every μ, in each part of the network.", "unbalanced")
    fixed, moving = network_problem(network), network_problem(rates)
    costs, cost_rates = ([each.arcs[k].cost for k in fixed.network.tree] for each in (network, rates))
    corner = -dot(fixed.b, cost_rates) - dot(moving.b, costs), moving.constant
    return MovingNetwork(fixed, moving.c, moving.b, corner, rates=moving.network)
