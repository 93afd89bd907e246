"""Telling whether a problem is a student's own homework, typed in again."""

from collections.abc import Hashable, Iterator
from itertools import chain, islice

from pivot_tutor.tutor.activity import automatic_path, path_from
from pivot_tutor.tutor.judging import FARTHEST
from pivot_tutor.tutor.session import Session


def likenesses_of(session: Session) -> Iterator[Hashable]:
    """Along the student's own path, and the automatic paths from its start and from its end."""
    activity, furthest = session.activity, session.at(session.tip.count)
    paths = (
        (state for _, state in furthest.path(since=furthest.steps - FARTHEST)),
        islice(automatic_path(session.setup), FARTHEST),
        islice(path_from(activity, furthest.reached), FARTHEST),
    )
    for state in chain(*paths):
        yield from activity.likenesses_at(state)
