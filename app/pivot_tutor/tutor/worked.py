"""A run written out in full: the problem, every dictionary, and the proof."""

from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import replace

from pivot_tutor.activities.pivoting.moves import Pivot
from pivot_tutor.activities.pivoting.result import Result
from pivot_tutor.maths import limits
from pivot_tutor.maths.integer.search import Search
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.maths.lp.rules import RULES
from pivot_tutor.maths.numbers import rounded
from pivot_tutor.tutor.session import Link, Session
from pivot_tutor.tutor.setup import METHOD_TITLES, Setup
from pivot_tutor.tutor.subjects import subject_of
from pivot_tutor.write.document import Block, Heading
from pivot_tutor.write.message import Message, assignments, paragraph

_CYCLING = Message("Cycling. The rule has returned to an earlier basis, and would go round for ever.")


def solved(setup: Setup) -> Result:
    return Result.of(setup.problem, run_out(setup), setup.notes)


def run_out(setup: Setup) -> Position | Search:
    (last,) = deque[Position | Search](setup.begin().run(), maxlen=1)
    return last


def automatic_path(setup: Setup) -> Iterator[Link]:
    subject, link = subject_of(setup), Link.of(setup.begin())
    yield link
    while link.status == "open":
        link = replace(subject.after(link, subject.due(link)), rest=None)
        yield link


def method_line(setup: Setup) -> str:
    return METHOD_TITLES[setup.method] + (f" · {RULES[setup.rule].title}" if setup.rule else "")


def session_blocks(session: Session) -> Iterator[Block]:
    """The student's own path. In practice the end stays out until it is claimed."""
    yield Heading(session.setup.title, starts_page=True)
    yield from subject_of(session.setup).problem_blocks()
    yield Heading(method_line(session.setup))
    yield from path_blocks(session.setup, session.path(), session.is_secret)


def solution_blocks(setup: Setup) -> Iterator[Block]:
    yield from subject_of(setup).problem_blocks()
    yield Heading(method_line(setup))
    yield from path_blocks(setup, automatic_path(setup))


def path_blocks(setup: Setup, path: Iterable[Link], is_secret: bool = False) -> Iterator[Block]:
    subject, before = subject_of(setup), None
    for link in path:
        if before is None or link.step is None:
            yield subject.opening(link)
        else:
            wrong = subject.objection(before, link.step) if isinstance(link.step, Pivot) else None
            told = paragraph([subject.sentence(link.step), wrong.message]) if wrong else subject.account(before, link)
            yield Message(
                "{word} {count}. {told}", word="Step" if link.search else "Pivot", count=link.count, told=told
            )
        yield from subject.state_blocks(link)
        before = link
    if before and before.outcome and not is_secret:
        proof = subject.proof(before)
        yield from (proof.headline, paragraph(proof.steps))
    elif before:
        yield stop(setup, before) or Message("The work stops here.")


def stop(setup: Setup, link: Link) -> Message | None:
    """Why a run stopped without an end, if it did."""
    search, sense = link.search, setup.problem.sense
    if search is None or link.status != "limit":
        return _CYCLING if link.status == "cycling" else None
    limit = f"{search.most_nodes:,} nodes, or {search.most_rows} levels"
    if search.method == "gomory":
        limit = f"{search.most_rows} cuts, or denominators of {limits.CUT_DIGITS} digits"
    found = [Message(f"Stopped at the limit of {limit}.")]
    if search.ceiling is not None:
        found.append(Message("No integer point does better than {bound}.", bound=sense * search.ceiling))
    if best := search.best:
        found.append(
            Message("The best so far is {value}, at {point}.", value=sense * best.zeta, point=assignments(best.values))
        )
    return paragraph(found)


def summary(setup: Setup, run: Position | Search | None = None) -> list[Message]:
    """The answer without the dictionaries."""
    last, problem = Link.of(run or run_out(setup)), setup.problem
    found = [stop(setup, last) or subject_of(setup).proof(last).headline]
    zeta = last.search.best.zeta if last.search and last.search.best else last.position.dictionary.value()
    if last.status == "optimal" and zeta.q > 1:
        found.append(Message("As a decimal, the optimum is about {value}.", value=rounded(problem.sense * zeta, 10)))
    size = f"{len(problem.b)} rows and {len(problem.c)} columns in standard form"
    count = f"{last.run.pivots:,} pivot" + "s" * (last.run.pivots != 1)
    found.append(Message("{method}: {count} on {size}.", method=method_line(setup), count=count, size=size))
    return found + [Message("Note: {note}", note=note) for note in setup.notes]
