"""What the list of activities says of writing the dual."""

from pivot_tutor.read import read
from pivot_tutor.tutor.exercises import Example, Kind, Slip, Unit
from pivot_tutor.tutor.stages import calculation
from pivot_tutor.tutor.verdict import TYPED, Skill

_TITLE = "Write the dual"
METHODS = {"write-dual": _TITLE}
KINDS = {
    "write-dual": Kind(
        _TITLE, "Duality", "write-dual", "write-dual",
        never=("unbounded", "infeasible"), because="it and its dual are drawn to have an optimum",
    )
}  # fmt: skip
_GENERAL = """
maximize 4 x1 + 9 x2 + 3 x3
x1 + 2 x2 + x3 <= 8
2 x1 - x2 + 3 x3 >= 2
x1 + x2 - x3 = 1
x2 free
"""
EXAMPLES = {
    "write-dual": Example(
        _TITLE, "Each kind of constraint and of variable has its counterpart.", "", read(_GENERAL).problem, "write-dual"
    )
}
UNITS = {"write-dual": Unit("Writing any dual", "write-dual", "write-dual", ("dual",))}
SKILLS = {"dual": Skill("Writing the dual", guess=TYPED)}
SLIPS = calculation.SLIPS | {
    name: Slip(title)
    for name, title in {
        "dual_sense": "Giving the dual the same sense as the problem",
        "dual_b_and_c": "Not swapping the right-hand sides and the objective coefficients",
        "dual_not_transposed": "Taking the dual’s constraints from rows instead of columns",
        "dual_objective": "Miscopying the dual’s objective",
        "dual_coefficient": "Miscopying a coefficient into the dual",
        "dual_right_side": "Miscopying a right-hand side of the dual",
        "dual_direction": "Turning a constraint of the dual the wrong way",
        "dual_equation": "Mixing up equations and inequalities in the dual",
        "dual_sign": "Giving a dual variable the wrong sign restriction",
        "dual_constraint_count": "Giving the dual too few or too many constraints",
    }.items()
}
