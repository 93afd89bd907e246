"""For each dictionary of the walk: its interval of μ, and the pivot at its lower end."""

from collections.abc import Iterator, Sequence

from pivot_tutor.activities.parametric.statement import in_mu
from pivot_tutor.activities.topics.words import some, verdict
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.labels import MU, Label
from pivot_tutor.maths.lp.methods.self_dual import MuRange
from pivot_tutor.maths.lp.parametric import Parametric, ways_down
from pivot_tutor.maths.numbers import ZERO
from pivot_tutor.tutor.stages.blanks import Choice, Objection, Range, any_of
from pivot_tutor.tutor.stages.stage import Answer, Stage
from pivot_tutor.tutor.stages.tables import NONE
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Symbol, paragraph

_REASONS = {
    "mu_sign": Message("Solve each inequality for $μ$ again: the signs are off."),
    "mu_stops_at_zero": Message("Here $μ$ may be negative too."),
}
_INTERVAL = "No basic variable may be negative, and no nonbasic one may improve the objective. Each can limit $μ$."
_PIVOT = (
    "What ends the interval enters if it is nonbasic, and the ratio test at that $μ$ finds what leaves. If it is basic "
    "it leaves, and the dual ratio test chooses among the variables that would raise it. There may be no partner."
)


def _needs(dictionary: Dictionary) -> Iterator[Message]:
    for side in (dictionary, dictionary.dual()):
        n = len(side.nonbasic)
        for row in range(len(side.basic)):
            if rate := side.entry(row, n + 1):
                yield Message("${sum} ≥ 0$", sum=in_mu(side.entry(row, n), rate))


def interval(dictionary: Dictionary, span: MuRange, number: int, board: Sequence[Block]) -> Stage:
    (low, high), needs = span[:2], list(_needs(dictionary))
    conditions = Message("It needs {needs}." if needs else "Nothing in it depends on $μ$.", needs=some(needs))
    slips = {"mu_sign": (None if high is None else -high, None if low is None else -low)}
    if low is None or low < 0:
        slips["mu_stops_at_zero"] = ZERO, high
    blank = Range(Message("The interval"), (low, high), between=Symbol(MU), slips=slips, reasons=_REASONS)
    return Stage(
        name=f"interval-{number}",
        skill="mu_interval",
        prompt=Message("For which $μ$ is this basis optimal?"),
        board=board,
        blanks={"interval": blank},
        principle=Message(_INTERVAL),
        clue=conditions,
        why=conditions,
    )


def place_of(answer: str) -> int | None:
    return None if answer == NONE else int(answer) - 1


def _choice(label: str, labels: Sequence[Label], key: int | None) -> Choice:
    options = {str(k): Message("{name}", name=each) for k, each in enumerate(labels, 1)} | {NONE: Message("None can")}
    return Choice(Message(label), NONE if key is None else str(key + 1), options=options, check=any_of)


def pivot(dictionary: Dictionary, span: MuRange, number: int, board: Sequence[Block]) -> Stage:
    ways, blockers, mu = ways_down(dictionary, span), set(span.below), span.low
    row, column = ways[0]
    if column is not None and (False, column) in blockers:
        words, first = "improves the objective, so it enters.", dictionary.nonbasic[column]
    else:
        words, first = "turns negative, so it leaves.", dictionary.basic[row or 0]
    blocks = Message("Below {mu}, {name} " + words, mu=mu, name=first)
    tests = {
        False: Message("For what leaves, do the ratio test with $μ = {mu}$.", mu=mu),
        True: Message("For what enters, do the dual ratio test with $μ = {mu}$, among those that raise it.", mu=mu),
    }

    def check(answer: Answer) -> Objection | None:
        leaving, entering = place_of(answer["leave"]), place_of(answer["enter"])
        if (leaving, entering) in ways:
            return None
        if (True, leaving) in blockers or (False, entering) in blockers:
            is_dual = (True, leaving) in blockers
            right = Message("The one that leaves is right." if is_dual else "The one that enters is right.")
            return Objection("mu_ratio", paragraph([right, tests[is_dual]]))
        return Objection("mu_not_blocking", Message("Neither of these stops $μ$ at {mu}. See what is 0 there.", mu=mu))

    return Stage(
        name=f"pivot-{number}",
        skill="mu_pivot",
        prompt=Message("Which pivot takes $μ$ below {mu}?", mu=mu),
        board=board,
        blanks={
            "enter": _choice("Enters", dictionary.nonbasic, column),
            "leave": _choice("Leaves", dictionary.basic, row),
        },
        check=check,
        principle=Message(_PIVOT),
        clue=paragraph([blocks, tests[(False, column) not in blockers]]),
        why=blocks if len(ways) == 1 else None,
    )


def no_optimum(parametric: Parametric) -> Stage:
    key = "some" if parametric.primal.ends else "none"
    rule = Message("Take $μ$ for one more variable, of any sign. Can the constraints then be met?")
    options = {"none": "For no $μ$", "some": "For some $μ$, where it is unbounded"}
    return Stage(
        name="feasibility",
        skill="mu_interval",
        prompt=Message("No $μ$ gives this problem an optimum. Is it ever feasible?"),
        blanks={"feasible": verdict("It is feasible", key, options, "mu_feasibility", rule)},
        principle=rule,
        clue=Message("Phase I settles it, with $μ$ as that variable."),
    )
