"""A session as JSON."""

from typing import Any

from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.arithmetic import Task, TaskKind
from pivot_tutor.activities.pivoting.moves import Claim, Fill, StepMove
from pivot_tutor.activities.pivoting.result import Exact, Result, StandardForm, if_any
from pivot_tutor.maths.integer.search import Search
from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.labels import MU, REAL, STAND_IN
from pivot_tutor.maths.lp.methods.self_dual import is_parametric, mu_range, quadratic
from pivot_tutor.maths.lp.methods.simplex import EPSILON
from pivot_tutor.maths.lp.position import Status
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.maths.network.flows import dual_slacks, flows, tree_of
from pivot_tutor.maths.network.problem import Network, NetworkProblem
from pivot_tutor.maths.numbers import all_spelled, spelled
from pivot_tutor.store.sessions import Record
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.setup import AnyMethod, Mode
from pivot_tutor.write.message import Series
from pivot_tutor.write.writer import Writer


class Mu(BaseModel):
    constants: list[Exact] = Field(description="The μ coefficient of each row's constant.")
    objective: list[Exact] = Field(description="The μ coefficient of each objective coefficient.")
    value: list[Exact] = Field(description="The objective's coefficients of 1, μ and μ².")
    range: list[Exact | None] | None = Field(description="Where the dictionary is optimal; null for no end, or no μ.")


class DictionaryState(BaseModel):
    basic: list[str]
    nonbasic: list[str]
    table: list[list[Exact]] = Field(description="Row 0 is the objective and column 0 the constants.")
    real: list[list[Exact]] | None = if_any("In Phase I, the table with the real objective and constants.")
    epsilon: list[list[Exact]] | None = if_any("The coefficients of ε1 … εm in each row of the table.")
    symbols: list[list[Exact]] | None = if_any("In a symbolic cube, the coefficients of b1 … bn in each row.")
    mu: Mu | None = if_any()


class TaskState(BaseModel):
    kind: TaskKind
    cells: list[list[str]] = Field(description="What each number of the fill move is, as “row: term”.")


class FeedbackState(BaseModel):
    accepted: bool
    code: str
    message: str
    slip: str | None = if_any("The misunderstanding that a wrong move points to.")
    wrong_cells: list[tuple[int, int, str]] | None = if_any("The row, place and slip of each wrong number.")
    suggestion: StepMove | Claim | Fill | None = if_any("The move that a third hint names.")


class NetworkState(BaseModel):
    """The real numbers. Lists are in the order of the arcs."""

    arcs: list[str] = Field(description="The name of each arc's variable, as pivots take it.")
    flows: list[Exact]
    dual_slacks: list[Exact]
    potentials: dict[str, Exact]


class TreeNode(BaseModel):
    parent: int | None
    branch: str | None
    fate: str = Field(description="open, branched, integer, infeasible or bound.")
    bound: Exact | None


class Tree(BaseModel):
    nodes: list[TreeNode] = Field(description="Numbered from 1.")
    current: int
    best: Exact | None


class State(BaseModel):
    id: str
    revision: int
    title: str
    method: AnyMethod
    rule: RuleName | None
    mode: Mode
    phase: str | None
    status: Status
    pivots: int = Field(description="On the current path.")
    steps: int = Field(description="Pivots, and in an integer problem the other steps too.")
    mistakes: int
    hints: int
    can_move: bool = Field(description="Whether the session is the caller's own.")
    notes: list[str]
    standard_form: StandardForm
    primal: DictionaryState
    dual: DictionaryState | None = Field(description="Null while the student is to work it out.")
    task: TaskState | None = if_any("Arithmetic that is waiting for a fill move.")
    network: NetworkState | None = if_any()
    tree: Tree | None = if_any("Of an integer problem. `primal` is the current node's dictionary.")
    result: Result | None = if_any()


class MoveState(State):
    feedback: FeedbackState


def state(record: Record, can_move: bool = True) -> State:
    return State.model_construct(**_fields(record, can_move))


def move_state(record: Record) -> MoveState:
    session, feedback = record.session, record.session.feedback
    assert feedback
    described = FeedbackState.model_construct(
        accepted=feedback.accepted,
        code=feedback.code,
        message=Writer().say(feedback.message),
        slip=feedback.slip,
        wrong_cells=list(session.attempt.faults) if session.attempt and feedback.code == "wrong_cells" else None,
        suggestion=feedback.suggestion,
    )
    return MoveState.model_construct(**_fields(record, True), feedback=described)


def _fields(record: Record, can_move: bool) -> dict[str, Any]:
    session = record.session
    setup, position = session.setup, session.position
    return {
        "id": record.id,
        "revision": session.revision,
        "title": setup.title,
        "method": setup.method,
        "rule": setup.rule,
        "mode": setup.mode,
        "phase": position.phase.title or None,
        "status": session.status,
        "pivots": session.here.run.pivots,
        "steps": session.here.count,
        "mistakes": session.mistakes,
        "hints": session.hints,
        "can_move": can_move,
        "notes": list(setup.notes),
        "standard_form": StandardForm.of(setup.problem),
        "primal": _primal(session),
        "dual": None if session.hides_dual else _table(position.dictionary.dual()),
        "task": _task(session.attempt.task) if session.attempt else None,
        "network": _network(setup.problem.network, position.dictionary)
        if isinstance(setup.problem, NetworkProblem)
        else None,
        "tree": _tree(session.here.search, session) if session.here.search else None,
        "result": None if session.status == "open" else Result.of(setup.problem, session.here.run, setup.notes),
    }


def _network(network: Network, dictionary: Dictionary) -> NetworkState:
    return NetworkState(
        arcs=network.names,
        flows=all_spelled(flows(dictionary)),
        dual_slacks=all_spelled(dual_slacks(dictionary)),
        potentials={node: spelled(y) for node, y in network.potentials(tree_of(dictionary)).items()},
    )


def _tree(search: Search, session: Session) -> Tree:
    sense, nodes = session.setup.problem.sense, []
    for parent, bound, _, _, ceiling, fate in search.nodes:
        branch = f"{bound.variable} {'<=' if bound.is_upper else '>='} {spelled(bound.limit)}" if bound else None
        top = None if ceiling is None or search.has_ray else spelled(sense * ceiling)
        nodes.append(TreeNode(parent=None if parent is None else parent + 1, branch=branch, fate=fate, bound=top))
    # Gomory's one node closes by itself, which would tell the end.
    if session.is_secret and search.method == "gomory":
        return Tree(nodes=[nodes[0].model_copy(update={"fate": "open"})], current=1, best=None)
    best = spelled(sense * search.best.zeta) if search.best and not search.has_ray else None
    return Tree(nodes=nodes, current=search.current + 1, best=best)


def _table(dictionary: Dictionary) -> DictionaryState:
    table = DictionaryState(
        basic=names(dictionary.basic), nonbasic=names(dictionary.nonbasic), table=_spelled(dictionary)
    )
    if STAND_IN in names(dictionary.objectives + dictionary.constants):
        table.real = _spelled(dictionary.only())
    return table


def _spelled(dictionary: Dictionary) -> list[list[str]]:
    return [all_spelled(row) for row in dictionary.table()]


def _primal(session: Session) -> DictionaryState:
    dictionary = session.position.dictionary
    table, m, n = _table(dictionary), len(dictionary.basic), len(dictionary.nonbasic)

    def columns(symbols: list[str]) -> list[list[str]]:
        places = [dictionary.constant_column(symbol) for symbol in symbols]
        return [[spelled(dictionary.entry(r, k)) for k in places] for r in (dictionary.objective_row(REAL), *range(m))]

    if session.setup.method == "lexicographic":
        table.epsilon = columns([name for name in names(dictionary.constants) if name.startswith(EPSILON)])
    if symbols := session.setup.problem.symbols:
        table.symbols = columns([symbol.name for symbol in symbols])
    if is_parametric(dictionary):
        span = mu_range(dictionary)
        table.mu = Mu(
            constants=[row[0] for row in columns([MU])[1:]],
            objective=all_spelled(dictionary.entry(dictionary.objective_row(MU), k) for k in range(n)),
            value=all_spelled(quadratic(dictionary)),
            range=[None if end is None else spelled(end) for end in (span.low, span.high)] if span else None,
        )
    return table


def _task(task: Task) -> TaskState:
    say = Writer().say
    cells = [
        [f"{say(line.head or 'objective')}: {say(Series(term.letters, ' ', ' ')) or 'constant'}" for line, term in row]
        for row in task.blanks()
    ]
    return TaskState(kind=task.kind, cells=cells)
