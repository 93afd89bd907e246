"""What the list of activities says of the methods with artificial variables."""

from pivot_tutor.activities.pivoting.units import ANY_END, TO_ARITHMETIC
from pivot_tutor.read import read
from pivot_tutor.tutor.exercises import Example, Kind, Slip, Unit

TOPIC = "Tableaus with artificial variables"
METHODS = {"big-m": "Big-M", "artificial": "Two-phase with artificials"}
KINDS = {name: Kind(title, TOPIC, name, unit=name) for name, title in METHODS.items()}
SLIPS = {
    "m_outweighs": Slip("Forgetting that M outweighs any number"),
    "artificial_returns": Slip("Bringing an artificial variable back"),
    "m_dropped": Slip("Losing the M of an entry", arithmetic="dictionary"),
}
TAHA = read("min 4 x1 + x2; 3 x1 + x2 = 3; 4 x1 + 3 x2 >= 6; x1 + 2 x2 <= 4").problem
_SOURCE = "Taha, Operations Research: An Introduction, §3.4"
EXAMPLES = {
    "big-m": Example("The Big-M method", "A penalty drives two artificials out of the basis.", _SOURCE, TAHA, "big-m"),
    "two-phases": Example(
        "Two phases with artificials", "Phase I gets rid of the artificials, and Phase II takes one pivot.",
        _SOURCE, TAHA, "artificial",
    ),
    "artificial-stays": Example(
        "An artificial that cannot leave", "It is still positive when nothing improves: the problem is infeasible.", "",
        read("max 2 x1 + 3 x2; x1 + 2 x2 <= 4; x1 + x2 >= 5").problem, "big-m",
    ),
    "artificial-at-zero": Example(
        "An artificial that is basic at zero", "A tie leaves it in the basis, and a negative pivot takes it out.", "",
        read("max 2 x1 + x2 + 3 x3; 2 x1 + x2 + x3 <= 4; 3 x1 + x2 + x3 >= 6").problem, "artificial",
    ),
    "redundant-row": Example(
        "A redundant row", "The third equation is the sum of the other two, and ends as a row of zeros.", "",
        read("min x1 + 3 x2 + x3; x1 + x2 + x3 = 6; x1 - x2 + 2 x3 = 4; 2 x1 + 3 x3 = 10").problem, "artificial",
    ),
}  # fmt: skip
_SKILLS = ("column", "ratio_test", "end")
UNITS = {
    "big-m": Unit("The Big-M method", "big-m", "big-m", _SKILLS, TO_ARITHMETIC, ANY_END),
    "artificial": Unit("Phase I with artificials", "two-phases", "artificial", _SKILLS, TO_ARITHMETIC, ANY_END),
}
