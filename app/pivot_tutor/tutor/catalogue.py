"""The list of activities, and looking things up in it. Whoever starts the program passes it in."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, reduce
from operator import or_
from typing import Annotated, Any, TypeVar

from pydantic import Field, TypeAdapter

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.tutor.activity import Activity
from pivot_tutor.tutor.exercises import Recipe, Term
from pivot_tutor.tutor.fields import check_among
from pivot_tutor.tutor.moves import Jump, Move, Plain
from pivot_tutor.tutor.setup import OnPath, Setup
from pivot_tutor.write.books import BOOKS, BookName

T = TypeVar("T")
AnyActivity = Activity[Any, Any]


class Catalogue:
    def __init__(
        self, *activities: AnyActivity, chapters: Mapping[str, Sequence[str]] | None = None, terms: Sequence[Term] = ()
    ) -> None:
        """A problem goes to the first activity that offers itself for it, and the first example is the home page's.

        `chapters` has the names of the units, in course order.
        """
        self._activities = {activity.name: activity for activity in activities}
        self.methods = self._all(lambda activity: activity.methods)
        self.rules = self._all(lambda activity: activity.rules)
        self.arithmetic = self._all(lambda activity: activity.arithmetic)
        self.by_hand = self._all(lambda activity: activity.by_hand)
        self.kinds = self._all(lambda activity: activity.kinds)
        self.slips = self._all(lambda activity: activity.slips)
        self.skills = self._all(lambda activity: activity.skills)
        self.examples = self._all(lambda activity: activity.examples)
        units = self._all(lambda activity: activity.units)
        self.chapters, self.terms = chapters or {"Units": list(units)}, terms
        self.units = {name: units[name] for names in self.chapters.values() for name in names}

    def __iter__(self) -> Iterator[AnyActivity]:
        return iter(self._activities.values())

    def __reduce__(self) -> tuple[type["Catalogue"], tuple[AnyActivity, ...]]:
        """A worker process is sent only the activities."""
        return Catalogue, tuple(self)

    def _all(self, part: Callable[[AnyActivity], Mapping[str, T]]) -> dict[str, T]:
        return {name: value for activity in self for name, value in part(activity).items()}

    @cached_property
    def moves(self) -> TypeAdapter[Move]:
        kinds = dict.fromkeys([*(kind for activity in self for kind in activity.moves), Plain, Jump])
        union: Any = Annotated[reduce(or_, kinds), Field(discriminator="type")]
        return TypeAdapter(union)

    @property
    def topics(self) -> dict[str, list[str]]:
        """The kinds of exercise, grouped as a course is."""
        found: dict[str, list[str]] = {}
        for unit in self.units:
            for name, kind in self.kinds.items():
                if kind.unit == unit:
                    found.setdefault(kind.topic, []).append(name)
        return found

    @property
    def gallery(self) -> dict[str, list[str]]:
        """The examples, each in the chapter of its activity's first unit."""
        found: dict[str, list[str]] = {chapter: [] for chapter in self.chapters}
        for activity in self:
            chapter = next((c for c, names in self.chapters.items() if activity.units.keys() & names), "More")
            found.setdefault(chapter, []).extend(activity.examples)
        return {chapter: names for chapter, names in found.items() if names}

    @property
    def kind_titles(self) -> dict[str, str]:
        return {name: kind.title for name, kind in self.kinds.items()}

    def slip_title(self, name: str) -> str:
        """A stored verdict may name a slip that is no longer listed."""
        return self.slips[name].title if name in self.slips else f"Another slip ({name})"

    def check_options(self, method: str | None = None, rule: str | None = None, arithmetic: str | None = None) -> None:
        check_among(self.methods, method, "method")
        check_among(self.rules, rule, "rule")
        check_among(self.arithmetic, arithmetic, "arithmetic")

    # From a problem to a setup

    def offering(self, problem: object) -> list[tuple[AnyActivity, str]]:
        """The activities that offer themselves for a problem, each with its default method."""
        found = [(activity, activity.default_method(problem)) for activity in self if activity.can_take(problem)]
        return [(activity, method) for activity, method in found if method]

    def methods_for(self, problem: object) -> dict[str, str]:
        return {name: title for activity, _ in self.offering(problem) for name, title in activity.methods.items()}

    def setup(self, problem: object, title: str = "Your problem", notes: tuple[str, ...] = ()) -> Setup[Any]:
        activity, method = self.offering(problem)[0]
        return Setup(activity, problem, method, title=title, notes=notes)

    def as_in(self, book: BookName | None, setup: Setup[Any]) -> Setup[Any]:
        """With the method that this book would use."""
        found = (a.method_in(BOOKS[book], setup.problem) for a, _ in self.offering(setup.problem)) if book else ()
        return self.using(setup, method) if (method := next(filter(None, found), None)) else setup

    def using(self, setup: Setup[Any], method: str | None = None, **options: Any) -> Setup[Any]:
        """With another method, which may be another activity's, and with other options."""
        self.check_options(method, options.get("rule"), options.get("arithmetic"))
        method = method or setup.method
        activity = next((a for a in self if method in a.methods and a.can_take(setup.problem)), None)
        if activity is None:
            message = f"For this problem, choose from {', '.join(self.methods_for(setup.problem))}."
            raise InputError(message, "bad_start", field="method")
        basis = options.pop("basis", setup.basis if method == setup.method else ())
        if basis and not activity.takes_a_basis:
            raise InputError("This method always starts at its beginning.", "bad_basis", field="basis")
        return activity.prepare(replace(setup, activity=activity, method=method, basis=basis, **options))

    def example(self, name: str) -> Setup[Any]:
        if name not in self.examples:
            message = f"There is no example {quoted(name)}. Choose from {', '.join(self.examples)}."
            raise InputError(message, field="example")
        title, _, _, problem, method, rule = self.examples[name]
        activity = next(activity for activity in self if name in activity.examples)
        return activity.prepare(Setup(activity, problem, method, rule, title=title))

    def load(self, text: str) -> Setup[Any]:
        """What `Setup.dump` wrote."""
        document = json.loads(text)
        activity = self._activities[document["activity"]]
        loaded: dict[str, Any] = {"activity": activity, "problem": activity.load(document["problem"])}
        loaded["on_path"] = OnPath(*document["on_path"]) if document.get("on_path") else None
        return Setup(**document | loaded | {name: tuple(document.get(name, ())) for name in ("notes", "basis")})

    # Exercises

    def drawing(self, kind: str, field: str = "kind") -> AnyActivity:
        check_among(self.kinds, kind, field)
        return next(activity for activity in self if kind in activity.kinds)

    def idle_options(self, kind: str) -> list[str]:
        """The options of a practice set that would change nothing for a kind."""
        activity = self.drawing(kind)
        choices = {
            "arithmetic": activity.arithmetic,
            "follow": activity.rules,
            "outcome": len(self.kinds[kind].never) < 2,
        }
        return [name for name, has_choice in choices.items() if not has_choice]

    def check(self, recipe: Recipe) -> None:
        """Refuse what no problem can satisfy."""
        activity, kind = self.drawing(recipe.kind), self.kinds[recipe.kind]
        if recipe.outcome in kind.never:
            message = f"A {recipe.kind} exercise cannot be {recipe.outcome}: {kind.because}."
            raise InputError(message, "impossible", field="outcome")
        activity.check_recipe(recipe)
        provokes = [name for name, slip in self.slips.items() if recipe.kind in slip.kinds]
        if recipe.provoke is not None and recipe.provoke not in provokes:
            known = ", ".join(provokes) or "none"
            message = f"A {recipe.kind} exercise cannot provoke {quoted(recipe.provoke)}. It can provoke: {known}."
            raise InputError(message, "impossible", field="provoke")

    def draw(self, recipe: Recipe, seed: str, index: int) -> Setup[Any]:
        self.check(recipe)
        activity, kind = self.drawing(recipe.kind), self.kinds[recipe.kind]
        title = f"{kind.title}, seed {seed}, problem {index}"
        return activity.prepare(
            Setup(activity, activity.draw(recipe, seed, index), kind.method, kind.rule, title=title)
        )
