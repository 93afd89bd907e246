"""What the moves of pivoting test."""

from pivot_tutor.maths.lp.position import PivotChoice, Position
from pivot_tutor.tutor.verdict import TYPED, Skill

SKILLS = {
    "column": Skill("Choosing the entering variable", guess=0.5, slip="tableau_sign"),
    "ratio_test": Skill("The ratio test", includes=("column",), slip="largest_ratio"),
    "row": Skill("Choosing the row of a dual step", guess=0.5, slip="not_negative"),
    "dual_ratio_test": Skill("The ratio test of a dual step", includes=("row",), slip="largest_ratio"),
    "blocker": Skill("Finding what blocks μ", slip="wrong_blocker"),
    "parametric_ratio_test": Skill("The ratio test at a value of μ", includes=("blocker",), slip="mu_ignored"),
    "auxiliary_pivot": Skill("Pivoting the auxiliary variable in or out", guess=0.25, slip="first_x0_pivot"),
    "criss_cross": Skill("Taking variables in order in criss-cross", guess=0.25),
    "rule": Skill("Following a pivot rule", is_rated=False),
    "pivot": Skill("Choosing a pivot"),
    "end": Skill("Seeing how it ends", slip="claimed_optimal"),
    "pivot_arithmetic": Skill("The arithmetic of a pivot", guess=TYPED),
    "negative_transpose": Skill("Writing the negative transpose", guess=TYPED),
}


def skill_of(position: Position, choice: PivotChoice, code: str = "ok") -> str:
    """A pivot tests the first choice that it gets wrong, or else the last."""
    step = choice.step
    if position.is_free:
        return "pivot"
    if code == "against_rule":
        return "rule"
    if step.kind in ("x0-enters", "drive-out"):
        return "auxiliary_pivot"
    if step.kind == "criss-cross":
        return "criss_cross"
    is_candidate = choice.column in step.candidates
    if step.kind == "parametric":
        return "parametric_ratio_test" if is_candidate else "blocker"
    if step.is_dual:
        return "dual_ratio_test" if is_candidate else "row"
    return "ratio_test" if is_candidate else "column"
