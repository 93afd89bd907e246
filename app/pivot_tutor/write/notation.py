"""How a reader likes the mathematics written. It never changes what is stored."""

from typing import Literal

from pydantic import BaseModel

from pivot_tutor.maths.lp.problem import Problem


class Notation(BaseModel, frozen=True):
    numbers: Literal["fractions", "decimals"] = "fractions"
    slacks: Literal["w", "x"] = "w"
    dual: Literal["shown", "hidden"] = "shown"
    picture: Literal["shown", "hidden"] = "shown"
    cues: Literal["shown", "hidden"] = "shown"  # the underlines on what is in the way of an end
    network: Literal["table", "dictionary"] = "table"
    view: Literal["dictionary", "tableau", "matrix"] = "dictionary"
    book: Literal["vanderbei", "chvatal"] = "vanderbei"

    @property
    def objective_last(self) -> bool:
        return self.book == "chvatal"

    def renaming(self, problem: Problem) -> dict[str, str]:
        """The names that are shown differently. A renaming that would collide is not made."""
        n, m = len(problem.variables), len(problem.slacks)
        if problem.given_as_dictionary:
            return {}
        taken = {label.name for label in problem.variables} | {v.name for v in problem.model.variables}
        families = []
        if self.slacks == "x":
            families.append({slack.name: f"x{n + i}" for i, slack in enumerate(problem.slacks, 1)})
        if self.book == "chvatal":
            families.append({label.dual_name: f"y{m + j}" for j, label in enumerate(problem.variables, 1)})
        return {old: new for family in families if taken.isdisjoint(family.values()) for old, new in family.items()}
