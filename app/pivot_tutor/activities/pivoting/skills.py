"""What the moves of pivoting test."""

from pivot_tutor.maths.lp.position import PivotChoice, Position
from pivot_tutor.tutor.verdict import Skill

SKILLS = {
    "column": Skill("Choosing the entering variable"),
    "ratio_test": Skill("The ratio test", includes=("column",)),
    "row": Skill("Choosing the row of a dual step"),
    "dual_ratio_test": Skill("The ratio test of a dual step", includes=("row",)),
    "blocker": Skill("Finding what blocks μ"),
    "parametric_ratio_test": Skill("The ratio test at a value of μ", includes=("blocker",)),
    "auxiliary_pivot": Skill("Pivoting the auxiliary variable in or out"),
    "criss_cross": Skill("Taking variables in order in criss-cross"),
    "rule": Skill("Following a pivot rule", is_rated=False),
    "pivot": Skill("Choosing a pivot"),
    "end": Skill("Seeing an end"),
    "pivot_arithmetic": Skill("The arithmetic of a pivot"),
    "negative_transpose": Skill("Writing the negative transpose"),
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
