"""The answer and its proof in words, and what contradicts a wrong claim."""

from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.ends import Outcome, Ray
from pivot_tutor.maths.lp.labels import STAND_IN
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.lp.steps import ratio_test
from pivot_tutor.maths.numbers import dot
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.message import Entry, Message, Name, Series, Sum, Symbol, assignments, linear

_LISTED = 12


def prove(answer: Answer) -> Conclusion:
    end = answer.end
    if end.outcome == "infeasible":
        return _infeasible(answer)
    return _unbounded(answer, end.ray) if end.ray else _optimal(answer)


def _optimal(answer: Answer) -> Conclusion:
    problem, dictionary = answer.problem, answer.end.dictionary
    extreme = "maximum" if problem.model.maximize else "minimum"
    headline = Message(
        "Optimal. The {extreme} is {value}, at {point}.",
        extreme=extreme,
        value=answer.objective,
        point=assignments(answer.values),
    )
    steps = [
        Message(
            "No constant is negative, so the point is feasible. No objective coefficient is {positive}, so no "
            "feasible point makes {zeta} larger than {value}.",
            value=dictionary.value(),
        ),
        Message(
            "The dual solution {y} is feasible and has the same value.", y=_multipliers(answer, answer.certificate.y)
        ),
        _complementary_slackness(dictionary),
    ]
    if problem.symbols:
        values = [Message("${b} = {value}$", b=Symbol(s.name), value=s.value) for s in problem.symbols]
        steps.append(Message("These numbers take {values}.", values=Series(values)))
    if (column := answer.other_optimum()) is not None:
        several = "There are several optima: {name} has the objective coefficient 0, and can grow at no cost."
        steps.append(Message(several, name=dictionary.nonbasic[column]))
    return Conclusion(headline, steps)


def _complementary_slackness(dictionary: Dictionary) -> Message:
    primal, dual = dictionary.point(), dictionary.dual().point()
    labels = sorted(dictionary.basic + dictionary.nonbasic, key=lambda label: label.rank)
    pairs: list[object] = [
        Message("${v} {u} = {a} × {b}$", v=v, u=v.opposite, a=primal[v.name], b=dual[v.dual_name])
        for v in labels[:_LISTED]
    ]
    return Message(
        "Complementary slackness holds, since each variable or its opposite is zero: {pairs}.",
        pairs=Series([*pairs, "so on"]) if len(labels) > _LISTED else Series(pairs, ", "),
    )


def _unbounded(answer: Answer, ray: Ray) -> Conclusion:
    problem, (dictionary, column) = answer.problem, ray
    t, change = Symbol("t"), answer.direction(dictionary, column)
    start, slope = answer.end.dictionary.value(), dictionary.entry(len(dictionary.basic), column)
    line = [
        Message("${name} = {value}$", name=Name(name), value=Sum([(value, None), (change[name], t)]))
        for name, value in answer.values.items()
        if len(change) <= _LISTED or value or change[name]
    ]
    if dictionary.basis() == answer.end.dictionary.basis():
        why = "The {dictionary} is feasible, {name} has the objective coefficient {gain}, and no row limits it."
    else:
        why = (
            "Earlier, {name} had the objective coefficient {gain} and no row limited it. Now there is a feasible point."
        )
    sense = problem.model.sense
    return Conclusion(
        Message("Unbounded. The objective " + ("grows" if sense > 0 else "falls") + " without limit."),
        [
            Message(why, name=dictionary.nonbasic[column], gain=Entry(slope)),
            Message(
                "For every ${t} ≥ 0$ the point {line} is feasible, and the objective there is {value}.",
                t=t,
                line=Series(line, ", "),
                value=Sum([(sense * start, None), (sense * slope, t)]),
            ),
            Message("So the dual has no feasible point."),
        ],
    )


def _infeasible(answer: Answer) -> Conclusion:
    problem, end, y = answer.problem, answer.end, answer.certificate.y or ()
    if end.ray:
        row = end.ray.column
        why = Message(
            "{name} is {value}, and its row has no {positive} coefficient, so nothing can raise it to zero.",
            name=end.dictionary.basic[row],
            value=end.dictionary.entry(row, len(end.dictionary.nonbasic)),
        )
    else:
        why = Message(
            "Phase I is optimal while the auxiliary variable is still {value}. A feasible point would make it zero.",
            value=-end.dictionary.value(),
        )
    combined = {v.name: dot((row[j] for row in problem.A), y) for j, v in enumerate(problem.variables)}
    check = Message(
        "To check it, add the constraints of the standard form with the multipliers {y}. That gives "
        "${left} ≤ {right}$, which no nonnegative point satisfies.",
        y=_multipliers(answer, y),
        left=linear(combined),
        right=dot(problem.b, y),
    )
    return Conclusion(Message("Infeasible. No point satisfies all the constraints."), [why, check])


def _multipliers(answer: Answer, y: Vector | None) -> Series:
    return assignments({slack.dual_name: value for slack, value in zip(answer.problem.slacks, y or (), strict=True)})


def contradiction(position: Position, claim: Outcome, tells_ratios: bool) -> Message:
    """What in the dictionary stands against a claim. It does not name the right claim."""
    x0 = next((label for label in position.dictionary.basic if label.rank == 0), None)
    if x0 and claim != "infeasible":
        return Message(
            "This is still Phase I: {x0} is basic, with the value {value}. Only a {dictionary} without it says "
            "anything about {zeta}.",
            x0=x0,
            value=position.dictionary.point()[x0.name],
        )
    if x0:
        return _phase_one_unfinished(position.phase.plain(position.dictionary), Name(x0.name))
    real = position.dictionary.only()
    stands_in = STAND_IN in names(position.dictionary.constants + position.dictionary.objectives)
    prefix = "Going by the real numbers, and not the stand-ins: " if stands_in else ""
    if len(position.dictionary.objectives) > 1 and not stands_in:
        prefix = "At $μ = 0$: "
    found = _against_infeasible(real) if claim == "infeasible" else _against_feasible_end(real, claim, tells_ratios)
    return Message(prefix + "{found}", found=found)


def _phase_one_unfinished(view: Dictionary, x0: Name) -> Message:
    if columns := view.improving():
        return Message(
            "Phase I is not finished: {name} has the coefficient {gain} in its objective, so {x0} may yet reach zero.",
            name=view.nonbasic[columns[0]],
            gain=Entry(view.entry(len(view.basic), columns[0])),
            x0=x0,
        )
    return Message("{x0} has reached zero, so Phase I has not failed.", x0=x0)


def _against_feasible_end(real: Dictionary, claim: Outcome, tells_ratios: bool) -> Message:
    m, n = len(real.basic), len(real.nonbasic)
    if rows := real.negative():
        return Message(
            "{name} is {value}, so this point is not feasible, and only a feasible {dictionary} can show that a "
            "problem is {claim}.",
            name=real.basic[rows[0]],
            value=real.entry(rows[0], n),
            claim=claim,
        )
    columns = real.improving()
    if claim == "optimal":
        gain = Entry(real.entry(m, columns[0]))
        return Message("{name} still has the objective coefficient {gain}.", name=real.nonbasic[columns[0]], gain=gain)
    if not columns:
        return Message("An unbounded problem shows a column with a {positive} objective coefficient. There is none.")
    if not tells_ratios:
        return Message("Every improving variable has a {negative} coefficient in some row, which limits it.")
    stops = [
        Message(
            "{row} stops {name} at {ratio}", row=real.basic[r], name=real.nonbasic[k], ratio=phrases.ratio(real, r, k)
        )
        for k in columns[:_LISTED]
        for r in ratio_test(real, k)[:1]
    ]
    return Message("Every improving variable is limited by a row: {stops}.", stops=Series(stops))


def _against_infeasible(real: Dictionary) -> Message:
    helps = []
    for row in real.negative()[:_LISTED]:
        column = next(k for k, v in enumerate(real.nonbasic) if v.rank and real.integers[row, k] > 0)
        helps.append(Message("{name} can raise {row}", name=real.nonbasic[column], row=real.basic[row]))
    if helps:
        return Message(
            "A negative constant proves nothing while its row has a {positive} coefficient: {helps}.",
            helps=Series(helps),
        )
    return Message("No constant is negative, so this basic solution is a feasible point.")
