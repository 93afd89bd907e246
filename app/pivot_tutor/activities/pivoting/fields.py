"""What pivoting adds to a session's JSON."""

from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.arithmetic import Task
from pivot_tutor.activities.pivoting.result import StandardForm
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.labels import MU, REAL, STAND_IN
from pivot_tutor.maths.lp.methods.self_dual import is_parametric, mu_range, quadratic
from pivot_tutor.maths.lp.methods.simplex import EPSILON
from pivot_tutor.maths.lp.with_m import has_m
from pivot_tutor.maths.numbers import all_spelled, spelled
from pivot_tutor.tutor.fields import ArithmeticName, Exact, if_any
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
    big_m: list[Exact] | None = if_any("Under Big-M, the coefficient of M in each entry of row 0.")


class TaskState(BaseModel):
    kind: ArithmeticName
    cells: list[list[str]] = Field(description="What each number of the fill move is, as “row: term”.")


class PivotingFields(BaseModel):
    phase: str | None
    pivots: int = Field(description="On the current path.")
    standard_form: StandardForm
    primal: DictionaryState
    dual: DictionaryState | None = Field(description="Null while the student is to work it out.")
    task: TaskState | None = if_any("Arithmetic that is waiting for a fill move.")


def pivoting_fields(state: State, hides_dual: bool) -> PivotingFields:
    return PivotingFields.model_construct(
        phase=state.position.phase.title or None,
        pivots=state.pivots,
        standard_form=StandardForm.of(state.setup.problem),
        primal=_primal(state),
        dual=None if hides_dual else _table(state.position.dictionary.dual()),
        task=_task(state.task) if state.task else None,
    )


def _table(dictionary: Dictionary) -> DictionaryState:
    table = DictionaryState(
        basic=names(dictionary.basic), nonbasic=names(dictionary.nonbasic), table=_spelled(dictionary)
    )
    if STAND_IN in names(dictionary.objectives + dictionary.constants):
        table.real = _spelled(dictionary.only())
    return table


def _spelled(dictionary: Dictionary) -> list[list[str]]:
    return [all_spelled(row) for row in dictionary.table()]


def _primal(state: State) -> DictionaryState:
    dictionary = state.position.dictionary
    table, m, n = _table(dictionary), len(dictionary.basic), len(dictionary.nonbasic)

    def columns(symbols: list[str]) -> list[list[str]]:
        places = [dictionary.constant_column(symbol) for symbol in symbols]
        return [[spelled(dictionary.entry(r, k)) for k in places] for r in (dictionary.objective_row(REAL), *range(m))]

    if state.setup.method == "lexicographic":
        table.epsilon = columns([name for name in names(dictionary.constants) if name.startswith(EPSILON)])
    if symbols := state.setup.problem.symbols:
        table.symbols = columns([symbol.name for symbol in symbols])
    if has_m(dictionary):
        table.big_m = all_spelled(dictionary.entry(m, k) for k in (n, *range(n)))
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
