"""Getting each private link to its student: by mail, by a mail merge, or on paper."""

from collections.abc import Mapping
from functools import partial
from typing import Annotated

import segno
from fastapi import BackgroundTasks, Request, Response
from pydantic import BaseModel, Field, StringConstraints

from pivot_tutor.course.exports import links_csv
from pivot_tutor.course.gradebook import Student, addresses
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.accounts import Limit
from pivot_tutor.store.courses import Course
from pivot_tutor.store.outbox import Delivery
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.background_jobs import BackgroundJobs
from pivot_tutor.web.course.accounts import link_of
from pivot_tutor.web.dependencies import Jobs, Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.files import CsvResponse, attachment
from pivot_tutor.web.pages import page
from pivot_tutor.web.refusal import Refusal
from pivot_tutor.web.routing import api_router, page_router

api = api_router("courses", documented(401, 403, 404, 422))
router = page_router()
Typed = Annotated[str, StringConstraints(strip_whitespace=True, max_length=200)]


class MailDomain(BaseModel, extra="forbid"):
    domain: Typed = Field(default="", description="For a student with no address, it goes after their login.")


class Mailing(BaseModel, extra="forbid"):
    """By default, to everyone whose link has not gone to their present address."""

    student: Typed | None = None


class Queued(BaseModel):
    queued: int
    without_address: list[str] = Field(description="Their names.")


class LostLink(BaseModel, extra="forbid"):
    address: Typed


def _taking(store: Stores, course: Course) -> list[Student]:
    return [student for student in store.courses.students(course) if not student.is_dropped]


def deliveries(store: Stores, course: Course, present: Mapping[str, str]) -> dict[str, Delivery]:
    """What became of each link that was mailed to its student's `present` address."""
    return {key: sent for key, sent in store.outbox.deliveries(course.id).items() if sent.address == present.get(key)}


def addresses_in(store: Stores, course: Course) -> dict[str, str]:
    return addresses(store.courses.students(course), course.mail_domain)


def _check_mail(jobs: BackgroundJobs) -> None:
    if not jobs.can_mail:
        raise Refusal(409, "no_mail", "This server is not set up to send mail. Links come from the instructor.")


@api.get("/courses/{id}/links.csv", response_class=CsvResponse)
def export_links(id: str, request: Request, who: Who, store: Store) -> Response:
    """Names, addresses and private links, for a mail merge."""
    course = who.course(id)
    text = links_csv(_taking(store, course), addresses_in(store, course), partial(link_of, request))
    return CsvResponse(text, headers=attachment("links.csv"))


@api.put("/courses/{id}/mail-domain", status_code=204)
def set_mail_domain(id: str, given: MailDomain, who: Who, store: Store) -> None:
    course, domain = who.course(id), given.domain.removeprefix("@").lower()
    labels = domain.split(".")
    if domain and not (len(labels) > 1 and all(label.replace("-", "").isalnum() for label in labels)):
        raise InputError("Write the domain like example.edu.", field="domain")
    store.courses.set_mail_domain(course, domain)


@api.post("/courses/{id}/mail", status_code=202, responses=documented(409))
def mail_links(id: str, given: Mailing, who: Who, store: Store, jobs: Jobs) -> Queued:
    course = who.course(id)
    students = _taking(store, course) if given.student is None else [who.enrolled(course, given.student)]
    _check_mail(jobs)
    present = addresses_in(store, course)
    if given.student is None:
        known = deliveries(store, course, present)
        students = [s for s in students if s.id not in known or known[s.id].state == "failed"]
    recipients = {s.id: present[s.id] for s in students if present.get(s.id)}
    store.outbox.add(recipients)
    jobs.send_mail()
    return Queued(queued=len(recipients), without_address=[s.person.name for s in students if s.id not in recipients])


@api.post("/lost-link", status_code=204, responses=documented(409, 429))
def lost_link(given: LostLink, later: BackgroundTasks, who: Who, store: Store, jobs: Jobs) -> None:
    """The answer and its limits are the same for any address. Who has it is looked up only afterwards."""
    _check_mail(jobs)
    local, _, domain = given.address.rpartition("@")
    if not (local and domain):
        raise InputError("That is not an e-mail address.", field="address")
    # A whole campus may be behind one network address, so that limit is the wider one.
    store.accounts.count([Limit(f"lost/{given.address.casefold()}", 3, 3600), Limit(f"asks/{who.address}", 60, 600)])

    def send() -> None:
        store.outbox.add(store.outbox.owners_of(given.address))
        jobs.send_mail()

    later.add_task(send)


@router.get("/courses/{key}/slips")
def slips(key: str, request: Request, who: Who, store: Store) -> Response:
    course = who.course(key)
    students = sorted(_taking(store, course), key=lambda s: (s.person.section, s.person.name.casefold()))
    links = [link_of(request, student) for student in students]
    # Choosing the best of the eight masks would take most of the time, and any of them scans.
    codes = [segno.make_qr(link, mask=2).svg_inline(omitsize=True, light="#fff", border=4) for link in links]
    return page(request, "course/slips.html", course=course, slips=list(zip(students, links, codes, strict=True)))
