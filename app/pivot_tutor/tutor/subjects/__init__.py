"""What differs between linear programs, networks and integer programs.

Sessions, marks, hints, homework and exports are shared, and ask a subject only for steps and words.
"""

from pivot_tutor.activities.integer.activity import Integer
from pivot_tutor.activities.network.activity import Flows
from pivot_tutor.activities.pivoting.activity import Linear
from pivot_tutor.maths.integer.search import TITLES
from pivot_tutor.maths.network.problem import NetworkProblem
from pivot_tutor.tutor.setup import Setup


def subject_of(setup: Setup) -> Linear:
    if isinstance(setup.problem, NetworkProblem):
        return Flows(setup, setup.problem.network)
    return Integer(setup) if setup.method in TITLES else Linear(setup)
