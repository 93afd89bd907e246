"""The gallery's integer programs. The numbers come from the book named; the descriptions are ours."""

from pivot_tutor.activities.integer.exercises import METHODS
from pivot_tutor.activities.pivoting.examples import BOOK, from_rows
from pivot_tutor.activities.pivoting.units import TO_RATIOS
from pivot_tutor.tutor.exercises import Example, Unit

EXAMPLES = {
    "branch-and-bound": Example(
        "Branch and bound", "The best whole point, (4, 0), is nowhere near the relaxation’s (5/3, 10/3).",
        BOOK + "§23.5",
        from_rows("17 12", "10 7 40", "1 1 5").with_integers(True), "branch-and-bound",
    ),
    "gomory": Example(
        "Gomory cuts", "Each cut takes off the fractional optimum and no whole point.", "",
        from_rows("3 4", "2 5 15", "2 -2 5").with_integers(True), "gomory",
    ),
}  # fmt: skip

UNITS = {
    name: Unit(METHODS[name], name, name, skills, TO_RATIOS, recipe={"rows": 2, "columns": 2}, shows=("picture",))
    for name, skills in {"branch-and-bound": ("branch", "close"), "gomory": ("cut",)}.items()
}
