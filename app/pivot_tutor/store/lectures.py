"""Live lectures: which session a code leads to, and the votes on its next move."""

from typing import NamedTuple

from sqlalchemy import delete, func, insert, select, update

from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.courses import new_code, typed_code
from pivot_tutor.store.database import Database, now
from pivot_tutor.store.tables import lectures, votes

_LASTS = 12 * 3600 * 1000
_MOST_VOTES = 5000


class Lecture(NamedTuple):
    """A question is open while the session still has the revision that it was `asked_at`."""

    code: str
    owner: str
    session_id: str
    notation: str
    question: int
    asked_at: int | None
    is_revealed: bool


class Lectures:
    def __init__(self, database: Database) -> None:
        self._database = database

    def start(self, owner: str, session: str, notation: str) -> Lecture:
        """A presenter keeps one code, so the class comes along to the next problem."""
        values: dict[str, object] = {
            "session_id": session,
            "notation": notation,
            "asked_at": None,
            "is_revealed": False,
        }
        values["expires_at"] = now() + _LASTS
        with self._database.writing() as connection:
            connection.execute(delete(lectures).where(lectures.c.expires_at < now()))
            if not connection.execute(update(lectures).filter_by(owner=owner), values).rowcount:
                taken = set(connection.scalars(select(lectures.c.code)))
                code = next(code for code in iter(lambda: new_code(6), None) if code not in taken)
                connection.execute(insert(lectures), values | {"code": code, "owner": owner, "question": 0})
            return Lecture(*connection.execute(_FIELDS.filter_by(owner=owner)).one())

    def find(self, **match: str) -> Lecture | None:
        """By `code`, as someone typed it, or by `owner`."""
        match = {key: typed_code(value) if key == "code" else value for key, value in match.items()}
        with self._database.reading() as connection:
            row = connection.execute(_FIELDS.filter_by(**match).where(lectures.c.expires_at > now())).first()
        return Lecture(*row) if row else None

    def ask(self, lecture: Lecture, revision: int, notation: str) -> None:
        values = {"question": lectures.c.question + 1, "asked_at": revision, "is_revealed": False, "notation": notation}
        with self._database.writing() as connection:
            connection.execute(delete(votes).filter_by(code=lecture.code))
            connection.execute(update(lectures).filter_by(code=lecture.code).values(values))

    def reveal(self, lecture: Lecture) -> None:
        with self._database.writing() as connection:
            connection.execute(update(lectures).filter_by(code=lecture.code), {"is_revealed": True})

    def end(self, lecture: Lecture) -> None:
        with self._database.writing() as connection:
            connection.execute(delete(lectures).filter_by(code=lecture.code))

    def vote(self, lecture: Lecture, voter: str, move: str) -> bool:
        """Replaces the voter's earlier vote. False if the question has closed meanwhile."""
        is_open = _FIELDS.filter_by(code=lecture.code, question=lecture.question, is_revealed=False)
        with self._database.writing() as connection:
            if connection.execute(is_open).first() is None:
                return False
            connection.execute(delete(votes).filter_by(code=lecture.code, voter=voter))
            if (connection.scalar(select(func.count()).where(votes.c.code == lecture.code)) or 0) >= _MOST_VOTES:
                raise InputError(f"A question takes at most {_MOST_VOTES:,} votes.", "limit")
            connection.execute(insert(votes), {"code": lecture.code, "voter": voter, "move": move})
        return True

    def vote_of(self, lecture: Lecture, voter: str) -> str | None:
        with self._database.reading() as connection:
            return connection.scalar(select(votes.c.move).filter_by(code=lecture.code, voter=voter))

    def tally(self, lecture: Lecture) -> list[tuple[str, int]]:
        """Each move as JSON with its count, the most popular first."""
        query = select(votes.c.move, func.count()).filter_by(code=lecture.code).group_by(votes.c.move)
        with self._database.reading() as connection:
            return sorted(
                ((move, count) for move, count in connection.execute(query)), key=lambda entry: (-entry[1], entry[0])
            )


_FIELDS = select(*(lectures.c[name] for name in Lecture._fields))
