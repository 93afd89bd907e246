"""Sending the outbox's scores to each LMS's gradebook."""

import json
import logging
from functools import partial
from typing import Any

from pivot_tutor.course.lms import Platform
from pivot_tutor.course.passback import Report, Score, report
from pivot_tutor.store.database import milliseconds, moment, now
from pivot_tutor.store.lms.line_items import LineItem
from pivot_tutor.store.lms.scores import HELD_FOR, Outcome, Taken
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.lti.client import LmsFailure
from pivot_tutor.web.lti.services import SCORE_SCOPE, Services

_log = logging.getLogger("pivot_tutor")
_AT_ONCE = 25
_SENDING = HELD_FOR // 6  # no score is begun later than this, so that the last is done while its row is still held
_LONGEST_RETRY = 10 * 60_000
_LONGEST_PAUSE = 60_000
_OF_ONE_COLUMN = (401, 500)  # Moodle answers 500 for one that is locked, which must not hold up other courses


def send_due_scores(store: Stores, services: Services) -> bool:
    """Some to each LMS that has any. False if none had."""
    platforms = store.lms.scores.platforms_due()
    for platform in platforms:
        _send_some(store, services, platform)
    return bool(platforms)


def _send_some(store: Stores, services: Services, platform: Platform) -> None:
    outbox, news = store.lms.scores, []
    outcomes: list[tuple[Taken, Outcome | None]] = []
    for row in outbox.take(platform, _AT_ONCE):
        if (found := _report(store, row)) is None:
            outcomes.append(
                (row, Outcome("refused", reason="The score could not be worked out. See the server’s log."))
            )
        elif row.is_news(found.score):
            news.append((row, found))
        else:
            outcomes.append((row, _delivered(found)))
    held = outbox.begin_sending([row for row, _ in news])
    paused: set[Platform | LineItem] = set()
    accepted = set()
    for row, found in news:
        if row not in held or paused & {platform, row.item} or now() > row.stamp + _SENDING:
            outcomes.append((row, None))
            continue
        last_move = outbox.last_move(row)
        # Canvas takes each score for another attempt unless it is told otherwise, and may allow only one.
        is_submission = bool(found.score and found.score.is_complete and last_move and not row.is_submitted)
        try:
            _send(services, platform, row.item, _message(row, found.score, last_move, is_submission))
        except LmsFailure as failure:
            outcomes.append((row, _undelivered(row, found, failure)))
            if failure.may_pass:
                paused.add(failing := row.item if failure.status in _OF_ONE_COLUMN else platform)
                outbox.note_failure(failing, partial(_backed_off, failure, _LONGEST_PAUSE))
        else:
            outcomes.append((row, _delivered(found)._replace(is_submission=is_submission)))
            accepted.add(row.item.id)
    outbox.settle(outcomes)
    if accepted:
        outbox.note_success(platform, accepted)


def _report(store: Stores, row: Taken) -> Report | None:
    """One damaged assignment must not hold up the others."""
    try:
        if stored := store.homework.get(row.item.assignment):
            (grade,) = store.grades.of(stored, [row.student])
            return report(stored.assignment, grade, moment(now()), row.last)
    except (ValueError, LookupError) as error:
        _log.error("No score could be worked out in assignment %s: %r", row.item.assignment, error)
    return None


def _delivered(found: Report) -> Outcome:
    again_at = milliseconds(found.changes_at) + 1000 if found.changes_at else None
    return Outcome("sent" if found.score else "empty", found.score, again_at)


def _undelivered(row: Taken, found: Report, failure: LmsFailure) -> Outcome:
    if failure.may_pass:
        again_at = now() + _backed_off(failure, _LONGEST_RETRY, row.failures)
        return Outcome("waiting", again_at=again_at, reason=str(failure))
    return Outcome("refused", again_at=_delivered(found).again_at, reason=str(failure))


def _backed_off(failure: LmsFailure, longest: int, failures: int) -> int:
    return max(failure.wait, min(2000 << min(failures, 20), longest))


def _send(services: Services, platform: Platform, item: LineItem, message: dict[str, Any]) -> None:
    headers = {"content-type": "application/vnd.ims.lis.v1.score+json"}
    services.ask(platform, SCORE_SCOPE, "POST", _scores_address(item.url), headers, content=json.dumps(message))


def _scores_address(line_item: str) -> str:
    """Moodle's has a query."""
    path, mark, query = line_item.partition("#")[0].partition("?")
    return f"{path.rstrip('/')}/scores{mark}{query}"


def _message(row: Taken, score: Score | None, last_move: int | None, is_submission: bool) -> dict[str, Any]:
    message: dict[str, Any] = {"userId": row.subject, "timestamp": _written(row.stamp)}
    if score is None:  # as when an override is taken away
        return message | {"activityProgress": "Initialized", "gradingProgress": "NotReady"}
    message |= {
        "scoreGiven": score.given,
        "scoreMaximum": score.out_of,
        "activityProgress": "Completed" if score.is_complete else "InProgress",
        "gradingProgress": "FullyGraded",
        "https://canvas.instructure.com/lti/submission": {"new_submission": is_submission},
    }
    if last_move:  # so that a score which had to wait is not taken for late work
        message["submission"] = {"submittedAt": _written(min(last_move, row.stamp))}
    return message


def _written(time: int) -> str:
    return moment(time).isoformat(timespec="milliseconds")
