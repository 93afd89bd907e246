"""What these steps test, and the misunderstandings that they can show, beyond those of pivoting."""

from pivot_tutor.tutor.exercises import Slip
from pivot_tutor.tutor.verdict import Skill

SKILLS = {
    "entering_arc": Skill("Choosing the entering arc"),
    "leaving_arc": Skill("Finding the least flow on the cycle", includes=("entering_arc",)),
    "negative_arc": Skill("Choosing the arc of a dual step"),
    "bridging_arc": Skill("Finding the least dual slack across the cut", includes=("negative_arc",)),
}
SLIPS = {
    "off_cycle": Slip("Taking out an arc that is not on the cycle"),
    "no_bridge": Slip("Letting an arc enter that does not bridge the cut"),
    "arc_gains_nothing": Slip("Letting an arc enter whose dual slack is not negative"),
    "flow_not_negative": Slip("Starting a dual step from a flow that is not negative"),
    "wrong_direction": Slip("Choosing an arc that points the wrong way"),
    "arc_missed": Slip("Missing an arc that limits the step", arithmetic="ratios"),
    "arc_misread": Slip("Misreading a flow or a dual slack", arithmetic="ratios"),
    "not_least_flow": Slip("Missing the least flow on the cycle"),
    "not_least_slack": Slip("Missing the least dual slack across the cut"),
}
# What a skill of pivoting is called on a network.
IN_ARCS = {
    "column": "entering_arc",
    "ratio_test": "leaving_arc",
    "row": "negative_arc",
    "dual_ratio_test": "bridging_arc",
}
