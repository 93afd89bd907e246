"""What a tableau proves, and what in it contradicts a wrong claim."""

from collections.abc import Iterator

from pivot_tutor.activities.pivoting import as_written, phrases, proofs
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.activities.tableaus.state import form_of
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.methods.artificials import BigM, PhaseOne, WithArtificials, watching
from pivot_tutor.maths.lp.with_m import has_m
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.message import Message, Series, assignments

_NONE_POSITIVE = "No artificial variable is positive, so the point is feasible"


def row_of(form: EqualityForm, artificial: str) -> int:
    return next(row.number for row in form.rows if row.artificial == artificial)


def redundancy(form: EqualityForm, dictionary: Dictionary, r: int) -> Message:
    return Message(
        "The row of {a} is zero under every variable but the artificials, so constraint {i} is redundant: it follows "
        "from the others. The row does no harm, and your book may strike it out.",
        a=dictionary.basic[r],
        i=row_of(form, dictionary.basic[r].name),
    )


def prove(state: State) -> Conclusion:
    answer, end = state.answer, state.position.end
    assert end
    if end.outcome == "optimal":
        steps = list(_optimal(state, answer))
    elif end.ray:
        words = (
            _NONE_POSITIVE
            + ". The {objective_coefficient} of {name} is {gain}, and no entry of its column is positive."
        )
        gain = phrases.objective_coefficient(end.dictionary, end.ray.column)
        steps = [
            Message(words, name=end.dictionary.nonbasic[end.ray.column], gain=gain),
            *as_written.along_the_ray(answer),
        ]
    else:
        words = (
            "No column can lower the sum of the artificials, and still {values}. A feasible point would make them zero."
        )
        steps = [Message(words, values=_positive(state)), as_written.added_up(answer)]
    return Conclusion(as_written.headline(answer), steps)


def _optimal(state: State, answer: Answer) -> Iterator[Message]:
    form, dictionary, end = form_of(state), state.position.dictionary, state.position.end
    assert end
    artificials, columns = watching(form), range(len(dictionary.nonbasic))
    yield (
        Message(
            _NONE_POSITIVE + ". No other variable has a {improving} {objective_coefficient}, so {best}.",
            improving=phrases.improving(dictionary),
            best=as_written.nothing_better(answer),
        )
        if form.artificials
        else proofs.why_optimal(answer, dictionary)
    )
    for r in artificials.rows(dictionary):
        stays = Message("{a} is still basic, but at zero, so its constraint holds all the same.", a=dictionary.basic[r])
        yield redundancy(form, dictionary, r) if r in artificials.redundant(dictionary) else stays
    yield from as_written.dual_solution(answer)
    costless = [
        k for k in artificials.own(dictionary, columns) if not (has_m(dictionary) and dictionary.objective()[k])
    ]
    yield from proofs.other_optima(Answer(form.problem, end), ignoring=set(columns) - set(costless))


def _positive(state: State) -> Series:
    dictionary = state.position.dictionary
    rows = watching(form_of(state)).positive(dictionary)
    return assignments({dictionary.basic[r].name: dictionary.entry(r, len(dictionary.nonbasic)) for r in rows})


def contradiction(state: State, claim: Outcome, tells_ratios: bool) -> Message:
    """It does not name the right claim."""
    dictionary, phase = state.position.dictionary, state.position.phase
    if dictionary.negative():
        words = "{name} is negative after a wrong pivot, and such a tableau proves nothing."
        return Message(words, name=dictionary.basic[dictionary.negative()[0]])
    if isinstance(phase, WithArtificials) and phase.positive(dictionary):
        return _while_positive(state, phase, claim)
    if claim == "infeasible":
        return Message(_NONE_POSITIVE + ".")
    if isinstance(phase, PhaseOne):
        stuck = Series([dictionary.basic[r] for r in phase.rows(dictionary) if r not in phase.redundant(dictionary)])
        return Message("This is still Phase I, with {stuck} basic at zero. It says nothing yet of {zeta}.", stuck=stuck)
    columns = phase.own(dictionary, phase.improving(dictionary)) if isinstance(phase, BigM) else dictionary.improving()
    return proofs.against_an_end(dictionary, columns, claim, tells_ratios)


def _while_positive(state: State, phase: WithArtificials, claim: Outcome) -> Message:
    dictionary = state.position.dictionary
    if claim != "infeasible":
        return Message(
            "With {values}, this point breaks a constraint. Only a tableau in which every artificial is zero can "
            "show that a problem is {claim}.",
            values=_positive(state),
            claim=claim,
        )
    column = phase.own(dictionary, dictionary.improving())[0]
    return Message(
        "A positive artificial proves nothing while it may yet fall: {name} has the {objective_coefficient} {gain}.",
        name=dictionary.nonbasic[column],
        gain=phrases.objective_coefficient(dictionary, column),
    )
