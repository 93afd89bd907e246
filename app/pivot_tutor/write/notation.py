"""How a reader likes the mathematics written. It never changes what is stored."""

from collections.abc import Mapping
from typing import Literal, Self

from pydantic import BaseModel

from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.general_form import GeneralForm
from pivot_tutor.write.books import AS_DICTIONARY, BOOKS, LAYOUTS, BookName, Layout, LayoutName

FOR_A_BEGINNER = {"dual": "hidden", "picture": "hidden", "help": "more"}  # the settings for a beginner


class Notation(BaseModel, frozen=True):
    numbers: Literal["fractions", "decimals"] = "fractions"
    slacks: Literal["w", "x", "s"] = "w"
    dual: Literal["shown", "hidden"] = "shown"
    picture: Literal["shown", "hidden"] = "shown"
    cues: Literal["shown", "hidden"] = "shown"  # the underlines on what is in the way of an end
    help: Literal["more", "usual", "less"] = "usual"  # more lays out the ratios, and less hides the range of μ
    network: Literal["table", "dictionary"] = "table"
    view: Literal["dictionary", "tableau", "matrix"] = "dictionary"
    layout: LayoutName = "z-last"  # of a tableau
    book: BookName = "vanderbei"

    @classmethod
    def of_book(cls, book: BookName) -> Self:
        return cls().with_book(book)

    def with_book(self, book: BookName) -> Self:
        return self.model_copy(update={"book": book, **BOOKS[book].settings})

    def in_course(self, book: BookName | None) -> Self:
        """Whoever reads the course's book already keeps their own settings."""
        return self.with_book(book) if book and book != self.book else self

    def changed(self, settings: Mapping[str, str]) -> Self:
        """Going to or from a book with tableaus brings the new book's settings, which the others then override."""
        book = self.model_validate({"book": self.book, **settings}).book
        is_new = book != self.book and (BOOKS[book].has_tableaus or BOOKS[self.book].has_tableaus)
        base = self.with_book(book) if is_new else self
        return self.model_validate(base.model_dump() | dict(settings))

    def suited_to(self, subject: object) -> Self:
        """Artificial variables are taught in tableaus, and bounds in dictionaries."""
        if isinstance(subject, EqualityForm | GeneralForm):
            return self.model_copy(update={"view": "tableau" if isinstance(subject, EqualityForm) else "dictionary"})
        return self

    @property
    def objective_last(self) -> bool:
        """In a dictionary."""
        return self.book == "chvatal"

    @property
    def shape(self) -> Layout:
        return LAYOUTS[self.layout] if self.view == "tableau" else AS_DICTIONARY
