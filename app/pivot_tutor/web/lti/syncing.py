"""Reading from an LMS what no launch tells: a course's whole class list, and all its columns."""

import logging

from pivot_tutor.store.lms.courses import LmsCourse
from pivot_tutor.store.lms.students import Synced
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.lti.class_list import sync_class_list
from pivot_tutor.web.lti.client import LmsFailure
from pivot_tutor.web.lti.line_items import find_line_items
from pivot_tutor.web.lti.services import Services

_log = logging.getLogger("pivot_tutor")


def sync_course(store: Stores, services: Services, known: LmsCourse) -> Synced:
    try:
        find_line_items(store, services, known)
    except LmsFailure as failure:  # the gradebook names the assignments that have no column
        _log.info("The columns of course %s could not be read: %s", known.course, failure)
    try:
        synced = sync_class_list(store, services, known) if known.context.members_url else Synced(0, 0)
    except LmsFailure as failure:
        store.lms.courses.note_sync(known, str(failure))
        raise
    store.lms.courses.note_sync(known, "")
    return synced
