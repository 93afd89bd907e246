"""Whole solves of dense problems, beside glpsol --exact and sympy's linprog. glpsol must be on the path."""

import re
import subprocess
import tempfile
from functools import partial
from math import isclose
from pathlib import Path

from sympy import Matrix
from sympy.solvers.simplex import linprog

from common import Data, dense, machine, timed
from pivot_tutor import Problem
from pivot_tutor.maths.lp.problem import standard_problem
from pivot_tutor.write.files import as_lp


def ours(data: Data) -> float:
    return float(Problem(*data).solve().objective)


def sympys(data: Data) -> float:
    c, A, b = data
    return -float(linprog(-Matrix([c]), Matrix(A), Matrix(b))[0])


def glpks(path: Path) -> float:
    done = subprocess.run(["glpsol", "--exact", "--lp", path], capture_output=True, text=True, check=True)
    return float(re.findall(r"objval = +(\S+)", done.stdout)[-1])


if __name__ == "__main__":
    print(machine(), "\n| Problem | Ours | glpsol --exact, with its start | sympy |")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "problem.lp")
        for size, count in ((30, 10), (100, 3)):
            totals = [0.0] * 3
            for data in map(partial(dense, size), range(count)):
                path.write_text(as_lp(standard_problem(*data)), encoding="ascii")
                sides = ((partial(ours, data), 5), (partial(glpks, path), 5), (partial(sympys, data), 1))
                found = [min(timed(side) for _ in range(repeats)) for side, repeats in sides]
                assert all(isclose(optimum, found[0][1]) for _, optimum in found), found
                totals = [total + seconds for total, (seconds, _) in zip(totals, found, strict=True)]
            print(f"| {size} × {size} |", " | ".join(f"{total / count * 1000:,.1f} ms" for total in totals), "|")
