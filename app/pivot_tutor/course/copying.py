"""An assignment for another term."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from pivot_tutor.course.dealing import Problems


def copied(problems: Problems, zone: str, days: int) -> Problems:
    """So many days later, at the same time on the clock. The corrections of another class are left behind."""
    assignment = problems.assignment
    pairs = list(zip(assignment.parts, problems.own, strict=True))
    kept = [(part, own) for part, own in pairs if not part.void] or pairs

    def later(time: datetime) -> datetime:
        return time.astimezone(ZoneInfo(zone)) + timedelta(days)

    changed = {
        "due": later(assignment.due),
        "opens": assignment.opens and later(assignment.opens),
        "parts": [part.model_copy(update={"stands_in_for": None}) for part, _ in kept],
    }
    return Problems(assignment.model_copy(update=changed).in_zone(zone), tuple(own for _, own in kept))
