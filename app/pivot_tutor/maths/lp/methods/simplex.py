"""The primal, dual and lexicographic methods."""

from collections.abc import Sequence

from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.ends import End, proved_if_feasible
from pivot_tutor.maths.lp.methods.phase import Phase, PhaseStart
from pivot_tutor.maths.lp.steps import Step, dual_step, primal_step
from pivot_tutor.maths.numbers import ONE, ZERO

EPSILON = "ε"
_ADVICE = "Choose a method that can start anywhere, such as two-phase or self-dual."


class Primal(Phase):
    def steps(self, dictionary: Dictionary) -> Sequence[Step] | None:
        return None if dictionary.negative() else [primal_step(dictionary)]

    def end(self, dictionary: Dictionary, steps: Sequence[Step] | None) -> End | None:
        # A due step already says that the dictionary is feasible, and which columns improve.
        if steps and steps[0].view is dictionary:
            return proved_if_feasible(dictionary.only(), steps[0].candidates)
        return super().end(dictionary, steps)


class Dual(Phase):
    def steps(self, dictionary: Dictionary) -> Sequence[Step] | None:
        return None if dictionary.improving() else [dual_step(dictionary)]


def primal(dictionary: Dictionary) -> PhaseStart:
    if rows := dictionary.negative():
        need = f"This method needs a feasible start, but {dictionary.basic[rows[0]].name} is negative."
        raise InputError(f"{need} {_ADVICE}", "bad_start", field="method")
    return Primal(), dictionary


def dual(dictionary: Dictionary) -> PhaseStart:
    if columns := dictionary.improving():
        name = dictionary.nonbasic[columns[0]].name
        need = f"The dual method needs a dual feasible start, but {name} has a positive objective coefficient."
        raise InputError(f"{need} {_ADVICE}", "bad_start", field="method")
    return Dual(), dictionary


def lexicographic(dictionary: Dictionary) -> PhaseStart:
    phase, dictionary = primal(dictionary)
    # A column of constants is an objective of the dual.
    rows, mirror = range(len(dictionary.basic)), dictionary.dual()
    for i in rows:
        mirror = mirror.with_objective(f"{EPSILON}{i + 1}", [-ONE if r == i else ZERO for r in rows], i + 1)
    return phase, mirror.dual()
