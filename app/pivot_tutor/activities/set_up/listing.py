"""What the list of activities says of setting up."""

from pivot_tutor.activities.tableaus.listing import TOPIC
from pivot_tutor.read import read
from pivot_tutor.tutor.exercises import Example, Kind, Slip, Unit
from pivot_tutor.tutor.stages import calculation
from pivot_tutor.tutor.verdict import TYPED, Skill
from pivot_tutor.write.message import Message

_TITLE = "Set up the tableau"
_SLIPS = {
    "negative_right_side": ("Not turning a row with a negative right-hand side", "Look at its right-hand side first."),
    "slack_or_surplus": ("Mixing up a slack and a surplus", "A slack fills a gap, and a surplus takes away an excess."),
    "slack_in_equation": ("Giving an equation a slack or a surplus", "An equation has no gap and no excess."),
    "artificial_missing": ("Leaving out an artificial", "A surplus would start out negative, so it cannot be basic."),
    "artificial_needless": ("Adding an artificial to a row with a slack", "Its slack can be basic from the start."),
    "not_cleared": ("Not clearing the artificials from the objective row", "That is the row before it is cleared."),
    "penalty_sign": ("Giving M the wrong sign", "With that sign of M, the objective would reward an artificial."),
    "row_not_cleared": ("Clearing only some of the artificials", "One artificial has not been cleared."),
    "surplus_sign": ("Giving a surplus the coefficient +1", "A surplus has the coefficient $−1$ in its row."),
    "value_not_cleared": ("Leaving the right-hand side out of the clearing", "The right-hand side changes too."),
}
WHY = {name: Message(why) for name, (_, why) in _SLIPS.items()}
_EXAMPLE = "min 3 x1 + 2 x2; x1 + 2 x2 >= 4; 2 x1 + x2 = 5; x2 - 3 x1 >= -6"
METHODS = {"set-up": _TITLE}
KINDS = {
    "set-up": Kind(
        _TITLE,
        TOPIC,
        "set-up",
        "set-up",
        never=("unbounded", "infeasible"),
        because="it stops at the first tableau",
    )
}
EXAMPLES = {
    "set-up": Example(
        _TITLE, "Each row gets its variables, and the objective its M.", "", read(_EXAMPLE).problem, "set-up"
    )
}
SKILLS = {
    "added_variables": Skill("Giving each row its variables", guess=TYPED),
    "clearing": Skill("Clearing the objective row", guess=TYPED),
}
SLIPS = calculation.SLIPS | {name: Slip(title) for name, (title, _) in _SLIPS.items()}
UNITS = {"set-up": Unit("Setting up a tableau", "set-up", "set-up", tuple(SKILLS))}
