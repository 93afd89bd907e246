"""The stages of one iteration. A dual step has the same ones, with x and z swapped."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from sympy import Rational

from pivot_tutor.activities.matrix_form.basis import board, entries, negated, say
from pivot_tutor.activities.topics.words import known, some, tupled
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.matrix_form import MatrixForm
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.lp.steps import Step
from pivot_tutor.tutor.stages.blanks import Blank, Choice, Number, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Factor, Message, Symbol, paragraph


class Side(NamedTuple):
    """The basic variables with x, or the nonbasic ones with z."""

    form: MatrixForm
    is_basic: bool

    @property
    def numbers(self) -> list[int]:
        return self.form.basic if self.is_basic else self.form.nonbasic

    @property
    def values(self) -> Vector:
        return self.form.x if self.is_basic else self.form.z

    def say(self, template: str, **values: object) -> Message:
        letters = ("x_B", "Δx_B", "i", "t") if self.is_basic else ("z_N", "Δz_N", "j", "s")
        own = dict(zip(("own", "change", "index", "length"), map(Symbol, letters), strict=True))
        return Message(template, does="leaves" if self.is_basic else "enters", **own, **values)

    def direction(self, other: int) -> Vector:
        return self.form.dx(other) if self.is_basic else self.form.dz(other)

    @property
    def rule(self) -> Message:
        dual = "Solve ${B}ᵀv = {ei}$, whose one 1 is at the leaving variable’s place in {B}. Then ${dzN} = −{N}ᵀv$."
        return say("Solve ${B}{dxB} = {aj}$." if self.is_basic else dual)

    def on_the_way(self, other: int) -> Vector:
        """a_j, or v."""
        form = self.form
        return tuple(row[other] for row in form.columns(form.nonbasic)) if self.is_basic else form.v(other)

    def clue(self, other: int) -> Message:
        return say("${aj} =$ {found}." if self.is_basic else "$v =$ {found}.", found=tupled(self.on_the_way(other)))

    def direction_blank(self, other: int) -> Entries:
        key = self.direction(other)
        unsolved = {"matrix_not_solved": self.on_the_way(other)} if self.is_basic else {}
        slips = known(self.rule, matrix_step_sign=negated(key), **unsolved)
        return entries("Δx" if self.is_basic else "Δz", self.numbers, key, **slips)

    def length_blank(self, key: Rational, rule: Message) -> Number:
        return Number(self.say("${length} =$"), key, **known(rule, matrix_step_inverted=1 / key if key else key))

    def choice(self, key: int, right: Sequence[int], slip: str, rule: Message) -> Choice:
        allowed = {str(self.numbers[place]) for place in right}
        return Choice(
            self.say("Which {does}?"),
            str(self.numbers[key]),
            options={str(k): self.say("${index} = {k}$", k=k) for k in self.numbers},
            check=lambda chosen: None if chosen in allowed else Objection(slip, rule),
        )


@dataclass(frozen=True)
class Iteration:
    form: MatrixForm
    step: Step
    number: int

    @cached_property
    def board(self) -> list[Block]:
        return board(self.form)

    @property
    def chosen(self) -> Side:
        return Side(self.form, self.step.is_dual)

    @property
    def tested(self) -> Side:
        return Side(self.form, not self.step.is_dual)

    def first_choice(self, key: int) -> Stage:
        side, kind = self.chosen, "dual" if self.step.is_dual else "primal"
        rule = side.say("A variable with a negative entry in {own} {does}.")
        stand_in = say("In Phase I the objective is a stand-in, whose {zN} starts as all 1.")
        return Stage(
            name=f"choice-{self.number}",
            skill="matrix_choice",
            prompt=side.say(f"Iteration {self.number} is a {kind} step. Which variable {{does}}?"),
            given=[stand_in] if len(self.form.dictionary.objectives) > 1 else [],
            board=self.board,
            blanks={"first": side.choice(key, self.step.candidates, "matrix_not_negative", rule)},
            principle=rule,
            clue=side.say("{own} is {values}, and its most negative entry is usual.", values=tupled(side.values)),
        )

    def ratio_test(self, first: int) -> Stage:
        side, rows = self.tested, self.step.partners(first)
        change = side.direction(first)
        rule = side.say("Divide {own} by {change} where that is positive. The least is {length}; its variable {does}.")
        blanks: dict[str, Blank[Any]] = {"direction": side.direction_blank(first)}
        if rows:
            partner = self.step.first_partner(first)
            blanks["length"] = side.length_blank(side.values[partner] / change[partner], rule)
            blanks["partner"] = side.choice(partner, rows, "matrix_ratio", rule)
        pairs = zip(side.values, change, strict=True)
        quotients = some(Message("${value} ÷ {rate}$", value=value, rate=rate) for value, rate in pairs if rate > 0)
        asks = "Find {change}, the step length {length}, and the variable that {does}." if rows else "Find {change}."
        return Stage(
            name=f"ratio-{self.number}",
            skill="matrix_step",
            prompt=paragraph([self.chosen.say("Take ${index} = {k}$.", k=self.chosen.numbers[first]), side.say(asks)]),
            board=self.board,
            blanks=blanks,
            principle=paragraph([side.rule, rule]),
            clue=side.clue(first),
            why=side.say("{length} is the least quotient. They are: {quotients}.", quotients=quotients)
            if rows
            else None,
        )

    def other_length(self, first: int, partner: int) -> Stage:
        side, (row, column) = self.chosen, self.step.cell(partner, first)
        value, rate = side.values[first], side.direction(partner)[first]
        rule = side.say("{length} is the entry of {own} for {index}, divided by that of {change}.")
        prompt = "Now $i = {i}$ and $j = {j}$. Find {change} and the step length {length}."
        return Stage(
            name=f"other-{self.number}",
            skill="matrix_step",
            prompt=side.say(prompt, i=self.form.basic[row], j=self.form.nonbasic[column]),
            board=self.board,
            blanks={"direction": side.direction_blank(partner), "length": side.length_blank(value / rate, rule)},
            principle=paragraph([side.rule, rule]),
            clue=side.clue(partner),
            why=side.say("${length} = {value} ÷ {rate}$.", value=Factor(value), rate=Factor(rate)),
        )

    def update(self, cell: Cell) -> Stage:
        form, (row, column) = self.form, cell
        after, dx, dz = MatrixForm(form.problem, form.dictionary.pivot(cell)), form.dx(column), form.dz(row)
        t, s, i, j = after.x[row], after.z[column], form.basic[row], form.nonbasic[column]
        rule = say("Subtract $t{dxB}$ from {xB}, and $s{dzN}$ from {zN}. Who enters gets $t$, and who leaves gets $s$.")

        def added(values: Vector, length: Rational, change: Vector, place: int) -> dict[str, Any]:
            moved = [value + length * rate for value, rate in zip(values, change, strict=True)]
            return known(rule, matrix_update_sign=(*moved[:place], length, *moved[place + 1 :]))

        steps = "$t = {t}$ with ${dxB} =$ {dx}, and $s = {s}$ with ${dzN} =$ {dz}."
        return Stage(
            name=f"update-{self.number}",
            skill="matrix_step",
            prompt=say("Variables {j} and {i} change places. Update {xB} and {zN}.", i=i, j=j),
            given=[say(steps, t=t, s=s, dx=tupled(dx), dz=tupled(dz))],
            board=self.board,
            blanks={
                "x": entries("x", after.basic, after.x, **added(form.x, t, dx, row)),
                "z": entries("z", after.nonbasic, after.z, **added(form.z, s, dz, column)),
            },
            principle=rule,
            clue=Message("${x} = {t}$ and ${z} = {s}$.", x=Symbol(f"x{j}"), z=Symbol(f"z{i}"), t=t, s=s),
        )
