"""What the list of activities says of the bounded method."""

from pivot_tutor.activities.pivoting.examples import BOOK
from pivot_tutor.activities.pivoting.units import ANY_END, TO_RATIOS
from pivot_tutor.read import read
from pivot_tutor.tutor.exercises import Example, Kind, Slip, Unit
from pivot_tutor.tutor.verdict import Skill

_TITLE = "Bounded variables"
METHODS = {"bounded": _TITLE}
KINDS = {"bounded": Kind(_TITLE, "Simplex methods", "bounded", unit="bounded")}
SKILLS = {
    "bounded_column": Skill("Choosing a variable that can move off its bound"),
    "bounded_ratio_test": Skill("The ratio test between bounds", includes=("bounded_column",)),
    "bounded_row": Skill("Choosing a row that is outside its bounds"),
    "bounded_dual_test": Skill("The dual ratio test between bounds", includes=("bounded_row",)),
}
SLIPS = {
    name: Slip(title)
    for name, title in {
        "blocked_by_bound": "Moving a variable past the bound that it is at",
        "no_bound_ahead": "Letting a row leave that moves towards no bound",
        "missed_flip": "Pivoting where the variable reaches its own bound first",
        "flip_too_far": "Flipping where a row reaches its bound first",
        "no_other_bound": "Flipping a variable that has only one bound",
        "flip_in_phase_one": "Flipping in Phase I",
        "within_bounds": "Starting a dual step from a row that is within its bounds",
        "cannot_repair": "Letting a variable enter that cannot repair the row",
    }.items()
} | {"other_bound": Slip("Measuring a ratio to the wrong bound", arithmetic="ratios")}
_PRIMAL = "max 3 x1 - x2; 1 <= -x1 + x2 <= 5; 2 <= -3 x1 + 2 x2 <= 10; 2 x1 - x2 <= 0; x1 >= -2; 0 <= x2 <= 6"
_PHASE_ONE = "max 2 x1 - x2; 0 <= x1 + x2 <= 6; 2 <= -x1 + 2 x2 <= 10; x1 - x2 <= 0; x1 >= -2; 1 <= x2 <= 5"
_FLIPS = "max 2 x1 + 3 x2; x1 + 2 x2 <= 10; 0 <= x1 <= 6; 0 <= x2 <= 4"
_INFEASIBLE = "max x1 + x2; 9 <= x1 + 2 x2 <= 12; x1 - x2 >= 1; 0 <= x1 <= 3; 0 <= x2 <= 5"
EXAMPLES = {
    "general-form": Example(
        "Bounds on rows and variables", "Each step ends at a lower or at an upper bound.", BOOK + "§9.1",
        read(_PRIMAL).problem, "bounded",
    ),
    "bound-flip": Example(
        "A bound flip", "The first step needs no pivot, and a later one comes down from an upper bound.", "",
        read(_FLIPS).problem, "bounded",
    ),
    "bounded-phase-one": Example(
        "A dual Phase I with bounds", "One dual step brings every row within its bounds.", BOOK + "§9.2",
        read(_PHASE_ONE).problem, "bounded",
    ),
    "out-of-bounds": Example(
        "Bounds that cannot be met", "A row stays outside its bounds, and nothing can repair it.", "",
        read(_INFEASIBLE).problem, "bounded",
    ),
}  # fmt: skip
UNITS = {"bounded": Unit(_TITLE, "bound-flip", "bounded", ("bounded_ratio_test", "end"), TO_RATIOS, ANY_END)}
