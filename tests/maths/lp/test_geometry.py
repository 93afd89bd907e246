import random
from itertools import combinations

import pytest
from sympy import Matrix, Rational

from helpers import moved, session_of
from pivot_tutor.activities.pivoting.pictures import scenes
from pivot_tutor.maths.lp.frame import Frame
from pivot_tutor.maths.lp.geometry import region
from pivot_tutor.maths.lp.problem import standard_problem
from pivot_tutor.read import read
from pivot_tutor.write.notation import Notation


@pytest.mark.parametrize(
    ("rows", "vertices", "edges", "rays"),
    [
        ("-x + 3y <= 12; x + y <= 8; 2x - y <= 10", 5, 5, 0),
        ("x - y <= 1; y - x <= 2", 3, 2, 2),
        ("x + y = 1", 2, 1, 0),
        ("x + y <= 0", 1, 0, 0),
        ("x + y <= 2; x + y >= 3", 0, 0, 0),
        ("0 x <= -1", 0, 0, 0),
        ("1 <= x + y <= 2; x, y free", 0, 0, 0),
        ("x + y <= 2; x + y <= 2; x <= 2; y <= 2", 3, 3, 0),
        ("x + 2z <= 2; y + 2z <= 2", 5, 8, 0),
        ("x + y + z = 1", 3, 3, 0),
        ("x - y <= 1; z <= 1; x >= -2", 4, 4, 4),
    ],
)
def test_every_kind_of_region(rows, vertices, edges, rays):
    found = region(Frame.of(read(f"max x + y; {rows}").problem).halfspaces())
    assert (len(found.vertices), len(found.edges), len(found.rays)) == (vertices, edges, rays)


@pytest.mark.parametrize("seed", range(30))
def test_vertices_and_edges_are_those_of_linear_algebra(seed):
    draw = random.Random(seed)
    n, A = 2 + seed % 2, [[draw.randint(-2, 3) for _ in range(2 + seed % 2)] for _ in range(4)]
    halfspaces = Frame.of(standard_problem([1] * n, A, draw.choices([0, 1, 2, 2], k=4))).halfspaces()
    found, expected = region(halfspaces), set()
    for chosen in combinations(halfspaces, n):
        if (matrix := Matrix([plane.slope for plane in chosen])).det():
            point = tuple(matrix.solve(Matrix([-plane.constant for plane in chosen])))
            expected |= {point} if all(plane.at(point) >= 0 for plane in halfspaces) else set()
    assert set(found.vertices) == expected
    for (i, p), (j, q) in combinations(enumerate(found.vertices), 2):
        shared = Matrix([plane.slope for plane in halfspaces if plane.at(p) == plane.at(q) == 0])
        assert ((i, j) in found.edges) == (shared.rank() == n - 1)


def drawn(session, mu=0):
    return scenes(
        session, Notation(), ["primal", "dual"], Rational(mu), Rational(4 if session.setup.method == "self-dual" else 0)
    )


def test_an_edge_shows_each_stop_and_which_comes_first():
    scene = drawn(session_of("polygon"))["primal"]
    stops = [("".join(stop["name"]), stop["isFirst"]) for stop in scene["moves"][0]["stops"]]
    assert stops == [("w2", False), ("w3", True)]


def test_the_klee_minty_path_takes_in_all_eight_corners_of_a_cube():
    scene = drawn(moved(session_of("klee-minty-3"), *["auto"] * 7))["primal"]
    assert sorted(scene["path"]) == sorted(scene["vertices"])
    assert len({tuple(round(share) for share in corner) for corner in scene["path"]}) == 8


def test_under_mu_the_present_point_is_a_vertex_of_the_deformed_region_on_both_sides():
    session = moved(session_of("self-dual"), "auto")
    for side in ("primal", "dual"):
        inside, outside = drawn(session, 2)[side], drawn(session, 0)[side]
        assert inside["path"][-1] in inside["vertices"]
        assert (inside["corners"] != outside["corners"], inside["axes"] == outside["axes"]) == (True, True)
    assert drawn(session, 0)["primal"]["path"][-1] in drawn(session, 0)["primal"]["outside"]
