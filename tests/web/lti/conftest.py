import pytest

from campus import Campus
from helpers import serving
from lms import Lms
from pivot_tutor.web import background_jobs
from pivot_tutor.web.lti import signing

KEY = signing.new_key()


@pytest.fixture(scope="package")
def served_lms():
    with serving(lms := Lms()) as address:
        lms.address = address.replace("127.0.0.1", "localhost")
        yield lms


@pytest.fixture
def lms(served_lms):
    served_lms.reset()
    yield served_lms
    assert served_lms.faults == []


@pytest.fixture(autouse=True)
def nothing_by_itself(monkeypatch):
    """A test says when scores are sent. Making a key is slow, so one serves them all."""
    monkeypatch.setattr(background_jobs, "_LOOK_EVERY", 3600)
    monkeypatch.setattr(signing, "new_key", lambda: KEY)


@pytest.fixture
def campus(client, lms, clock):
    return Campus(client.app, lms, clock)


@pytest.fixture
def course(campus):
    return campus.set_up()
