"""What these steps test, and the misunderstandings that they can show, beyond those of pivoting."""

from pivot_tutor.tutor.exercises import Slip
from pivot_tutor.tutor.verdict import Skill

SKILLS = {
    "branch": Skill("Branching", guess=0.25),
    "close": Skill("Closing a node"),
    "cut": Skill("Making a Gomory cut", guess=0.25),
}
SLIPS = {
    "too_soon": Slip("Branching or cutting before the dictionary is optimal"),
    "not_fractional": Slip("Branching or cutting on what is not fractional"),
    "needless_branch": Slip("Branching where the bound closes the node"),
    "closed_integer": Slip("Closing a node as integer that is not"),
    "closed_infeasible": Slip("Closing a node as infeasible without a proof"),
    "closed_bound": Slip("Closing a node that could still beat the best solution"),
    "branch_number": Slip("Misreading the value to branch on"),
    "close_number": Slip("Closing a node with the wrong number"),
    "cut_rounding": Slip("Rounding a cut’s coefficients the wrong way"),
    "wrong_cut": Slip("Typing an inequality that is not the cut"),
}
