"""Why a point is optimal, or is not."""

from collections.abc import Iterator

from pivot_tutor.activities.slackness.stages import system
from pivot_tutor.activities.topics.words import some
from pivot_tutor.maths.lp.slackness import AtPoint, broken_rows, slack, wrong_signs
from pivot_tutor.maths.lp.solving import ray_of, solved, value_at
from pivot_tutor.maths.model import Model, Terms
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Name, Table, assignments
from pivot_tutor.write.statement import relation


def _faults(model: Model, point: Terms) -> list[Message]:
    signs = [Message("the sign of {name}", name=Name(name)) for name in wrong_signs(model, point)]
    return [*(relation(model.constraints[k]) for k in broken_rows(model, point)), *signs]


def conclusion(question: AtPoint, y: Terms | None) -> Conclusion:
    primal = question.primal
    if faults := _faults(primal, question.x):
        return Conclusion(Message("Not optimal. The point is not feasible: it breaks {faults}.", faults=some(faults)))
    value = value_at(primal.objective, question.x) + primal.constant
    if y and question.is_optimal:
        headline = Message("Optimal. The dual solution is {y}.", y=assignments(y))
        proof = Message("Both are feasible, and both objectives are {value}, so neither can be beaten.", value=value)
        return Conclusion(headline, [proof], list(_strict_pair(question, y)))
    if y:
        words = "Not optimal. The conditions lead to {y}, which breaks {faults}."
        headline = Message(words, y=assignments(y), faults=some(_faults(question.dual, y)))
    else:
        headline = Message("Not optimal. The conditions {system} cannot all hold.", system=system(question))
    answer = solved(primal)
    better = answer.values
    if answer.end.outcome == "unbounded":
        better = {name: question.x[name] + step for name, step in ray_of(answer)[1].items()}
    more = value_at(primal.objective, better) + primal.constant
    words = "Indeed {better} is feasible too, and its objective is {more} against {value}."
    return Conclusion(headline, [Message(words, better=assignments(better), more=more, value=value)])


def _strict_pair(question: AtPoint, y: Terms) -> Iterator[Block]:
    if not (both := question.both_zero(question.x, y)):
        yield Message("This pair is strictly complementary: no variable is 0 together with the slack opposite it.")
        return
    words = "This pair is not strictly complementary: {names} and the slack opposite are both 0. This optimal pair is:"
    yield Message(words, names=some(map(Name, both)))
    x, y = question.strict_pair()
    rows = [
        [Name(name), value, slack(row, other)]
        for own, model, other in ((x, question.dual, y), (y, question.primal, x))
        for (name, value), row in zip(own.items(), model.constraints, strict=True)
    ]
    yield Table(["Variable", "Value", "Slack opposite"], rows)
