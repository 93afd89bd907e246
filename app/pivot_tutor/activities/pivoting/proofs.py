"""The answer and its proof in words, and what contradicts a wrong claim."""

from collections.abc import Collection, Sequence

from pivot_tutor.activities.pivoting import as_written, phrases
from pivot_tutor.activities.pivoting.as_written import AboutTheDual
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.ends import Outcome, Ray
from pivot_tutor.maths.lp.labels import STAND_IN
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.maths.lp.steps import ratio_test
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.message import Message, Name, Series, Symbol, assignments


def prove(answer: Answer) -> Conclusion:
    end = answer.end
    if end.outcome == "infeasible":
        steps = [_infeasible(answer), AboutTheDual("{step}", step=as_written.added_up(answer))]
    else:
        steps = [_unbounded(answer, end.ray), *as_written.along_the_ray(answer)] if end.ray else _optimal(answer)
    return Conclusion(as_written.headline(answer), steps)


def _optimal(answer: Answer) -> list[Message]:
    problem, dictionary = answer.problem, answer.end.dictionary
    steps = [why_optimal(answer, dictionary)]
    if problem.model.is_standard:
        y = dict(zip((slack.dual_name for slack in problem.slacks), answer.prices, strict=True))
        steps.append(AboutTheDual("The dual solution {y} is feasible and has the same value.", y=assignments(y)))
        steps.append(_complementary_slackness(dictionary))
    else:
        steps += [AboutTheDual("{step}", step=step) for step in as_written.dual_solution(answer)]
    if problem.symbols:
        values = [Message("${b} = {value}$", b=Symbol(s.name), value=s.value) for s in problem.symbols]
        steps.append(Message("These numbers take {values}.", values=Series(values)))
    return steps + other_optima(answer)


def why_optimal(answer: Answer, dictionary: Dictionary) -> Message:
    return Message(
        "No {constant} is negative, so the point is feasible. No {objective_coefficient} is {improving}, so {best}.",
        improving=phrases.improving(dictionary),
        best=as_written.nothing_better(answer),
    )


def other_optima(answer: Answer, ignoring: Collection[int] = ()) -> list[Message]:
    if (column := answer.other_optimum(ignoring)) is None:
        return []
    several = "There are several optima: {name} has the {objective_coefficient} 0, and can grow at no cost."
    return [Message(several, name=answer.end.dictionary.nonbasic[column])]


def _complementary_slackness(dictionary: Dictionary) -> Message:
    primal, dual = dictionary.point(), dictionary.dual().point()
    labels = sorted(dictionary.basic + dictionary.nonbasic, key=lambda label: label.rank)
    pairs: list[object] = [
        Message("${v} {u} = {a} × {b}$", v=v, u=v.opposite, a=primal[v.name], b=dual[v.dual_name])
        for v in labels[: as_written.LISTED]
    ]
    return AboutTheDual(
        "Complementary slackness holds, since each variable or its opposite is zero: {pairs}.",
        pairs=Series([*pairs, "so on"]) if len(labels) > as_written.LISTED else Series(pairs, ", "),
    )


def _unbounded(answer: Answer, ray: Ray) -> Message:
    dictionary, column = ray
    if dictionary.basis() == answer.end.dictionary.basis():
        why = "The {dictionary} is feasible, {name} has the {objective_coefficient} {gain}, and no row limits it."
    else:
        why = "Earlier, {name} had the {objective_coefficient} {gain} and no row limited it. Now a point is feasible."
    return Message(why, name=dictionary.nonbasic[column], gain=phrases.objective_coefficient(dictionary, column))


def _infeasible(answer: Answer) -> Message:
    end = answer.end
    if end.ray:
        row = end.ray.column
        return Message(
            "{name} is {value}, and its row has no {positive} {coefficient}, so nothing can raise it to zero.",
            name=end.dictionary.basic[row],
            value=end.dictionary.entry(row, len(end.dictionary.nonbasic)),
        )
    return Message(
        "Phase I is optimal while the auxiliary variable is still {value}. A feasible point would make it zero.",
        value=-end.dictionary.value(),
    )


def contradiction(position: Position, claim: Outcome, tells_ratios: bool) -> Message:
    """What in the dictionary stands against a claim. It does not name the right claim."""
    x0 = next((label for label in position.dictionary.basic if label.rank == 0), None)
    if x0 and claim != "infeasible":
        return Message(
            "This is still Phase I: {x0} is basic, with the value {value}. Only a {dictionary} without it says "
            "anything about {zeta}. Can any variable still raise {eta}?",
            x0=x0,
            value=position.dictionary.point()[x0.name],
        )
    if x0:
        return _phase_one_unfinished(position.phase.plain(position.dictionary), Name(x0.name))
    real = position.dictionary.only()
    stands_in = STAND_IN in names(position.dictionary.constants + position.dictionary.objectives)
    has_own_aside = STAND_IN in names(position.dictionary.constants)
    prefix = "A claim goes by the problem’s own {constant}s, on the far right. " if has_own_aside else ""
    if len(position.dictionary.objectives) > 1 and not stands_in:
        prefix = "At $μ = 0$: "
    found = _against_infeasible(real) if claim == "infeasible" else _against_feasible_end(real, claim, tells_ratios)
    return Message(prefix + "{found}", found=found)


def _phase_one_unfinished(view: Dictionary, x0: Name) -> Message:
    if columns := view.improving():
        return Message(
            "Phase I is not finished: {name} has the {objective_coefficient} {gain}, so {x0} may yet reach zero.",
            name=view.nonbasic[columns[0]],
            gain=phrases.objective_coefficient(view, columns[0]),
            x0=x0,
        )
    return Message("{x0} has reached zero, so Phase I has not failed.", x0=x0)


def _against_feasible_end(real: Dictionary, claim: Outcome, tells_ratios: bool) -> Message:
    n = len(real.nonbasic)
    if rows := real.negative():
        return Message(
            "{name} is {value}, so this point is not feasible, and only a feasible {dictionary} can show that a "
            "problem is {claim}.",
            name=real.basic[rows[0]],
            value=real.entry(rows[0], n),
            claim=claim,
        )
    return against_an_end(real, real.improving(), claim, tells_ratios)


def against_an_end(real: Dictionary, columns: Sequence[int], claim: Outcome, tells_ratios: bool) -> Message:
    """In a feasible dictionary, of which these columns improve."""
    if claim == "optimal":
        values = {"name": real.nonbasic[columns[0]], "gain": phrases.objective_coefficient(real, columns[0])}
        return Message("{name} still has the {objective_coefficient} {gain}, so it could enter.", **values)
    if not columns:
        words = "An unbounded problem shows a column with a {improving} {objective_coefficient}. There is none."
        return Message(words, improving=phrases.improving(real))
    if not tells_ratios:
        return Message("Every variable that could enter has a {negative} {coefficient} in some row, which limits it.")
    stops = [
        Message(
            "{row} stops {name} at {ratio}", row=real.basic[r], name=real.nonbasic[k], ratio=phrases.ratio(real, r, k)
        )
        for k in columns[: as_written.LISTED]
        for r in ratio_test(real, k)[:1]
    ]
    return Message("Every variable that could enter is limited by a row: {stops}.", stops=Series(stops))


def _against_infeasible(real: Dictionary) -> Message:
    helps = []
    for row in real.negative()[: as_written.LISTED]:
        column = next(k for k, v in enumerate(real.nonbasic) if v.rank and real.integers[row, k] > 0)
        helps.append(Message("{name} can raise {row}", name=real.nonbasic[column], row=real.basic[row]))
    if helps:
        return Message(
            "A negative {constant} proves nothing while its row has a {positive} {coefficient}: {helps}.",
            helps=Series(helps),
        )
    return Message("No {constant} is negative, so this basic solution is feasible. Infeasible means that no point is.")
