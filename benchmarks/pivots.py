"""Largest-coefficient runs, beside Sage's interactive simplex module if it is installed.

pip install passagemath-polyhedra
python benchmarks/pivots.py
"""

from collections import deque
from collections.abc import Callable
from functools import partial

from common import Data, dense, machine, timed
from pivot_tutor.maths.lp.klee_minty import klee_minty
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import standard_problem

try:
    import passagemath_polyhedra  # noqa: F401  (sets up the sage package)
    from sage.numerical.interactive_simplex_method import InteractiveLPProblemStandardForm
    from sage.rings.rational_field import QQ
except ImportError:
    InteractiveLPProblemStandardForm = None

Run = Callable[[], tuple[int, object]]  # the pivot count and the optimum
TURNS, IN_A_ROW = 3, 3


def ours(data: Data) -> Run:
    start = begin(standard_problem(*data), "primal", "largest-coefficient")

    def run() -> tuple[int, object]:
        (last,) = deque(start.run(), maxlen=1)
        return last.pivots, last.dictionary.value()

    return run


def sages(data: Data) -> Run:
    c, A, b = data
    dictionary = InteractiveLPProblemStandardForm(A, b, c, base_ring=QQ).initial_dictionary()
    rank = {v: k for k, v in enumerate([*dictionary.nonbasic_variables(), *dictionary.basic_variables()])}

    def run() -> tuple[int, object]:
        pivots = 0
        while not dictionary.is_optimal():
            gains = zip(dictionary.objective_coefficients(), dictionary.nonbasic_variables(), strict=True)
            dictionary.enter(min(gains, key=lambda pair: (-pair[0], rank[pair[1]]))[1])
            dictionary.leave(min(dictionary.possible_leaving(), key=rank.get))
            dictionary.update()
            pivots += 1
        return pivots, dictionary.objective_value()

    return run


def cube(n: int) -> Data:
    problem = klee_minty(n)
    return [int(v) for v in problem.c], [[int(v) for v in row] for row in problem.A], [int(v) for v in problem.b]


def compare(title: str, problems: list[Data]) -> None:
    """The best run of each side. Building the first dictionary is not timed.

    Sides take turns, so that drift falls on both, and repeat within a turn, so that both find the caches warm.
    """
    sides = [ours, sages] if InteractiveLPProblemStandardForm else [ours]
    seconds, pivots = [0.0] * len(sides), 0
    for data in problems:
        rounds = [[min(timed(side(data)) for _ in range(IN_A_ROW)) for side in sides] for _ in range(TURNS)]
        answers = {(count, str(optimum)) for turn in rounds for _, (count, optimum) in turn}
        assert len(answers) == 1, f"the runs differ: {answers}"
        pivots += answers.pop()[0]
        seconds = [total + min(turn[k][0] for turn in rounds) for k, total in enumerate(seconds)]
    times = " | ".join(f"{total / pivots * 1e6:,.0f} µs" for total in seconds)
    print(f"| {title} | {pivots:,} | {times} |" + (f" {seconds[1] / seconds[0]:.1f}× |" if len(sides) > 1 else ""))


if __name__ == "__main__":
    print(machine(), "\n| Problem | Pivots | Ours, per pivot | Sage | Ratio |")
    for size, count in ((10, 20), (30, 10), (100, 3)):
        compare(f"{size} × {size}", list(map(partial(dense, size), range(count))))
    compare("Klee–Minty 10", [cube(10)])
