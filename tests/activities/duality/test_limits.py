"""Problems and answers that are too large to type."""

import pytest

from helpers import answer, send, start
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.maths import limits


def dense(size, entry):
    return {"c": [1] * size, "A": [[entry + i * j for j in range(size)] for i in range(size)], "b": [1] * size}


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (dense(31, 1), "31 constraints and 31 variables. The limit for typing a dual is 30 × 30"),
        (dense(30, 10**40), "could not be typed. An answer may have at most 40,000 characters"),
        ({"text": "max x\n1e100*1e100 x <= 1"}, "could not be typed. A number may have at most 100 digits"),
    ],
)
def test_a_dual_that_could_not_be_typed_is_not_asked_for_but_can_be_shown(client, problem, words):
    request = {"problem": problem, "method": "write-dual"}
    assert words in client.post("/api/sessions", json=request).json()["error"]["message"]
    assert client.post("/api/solve", json=request).json()["status"] == "finished"


def test_the_length_of_an_answer_is_limited_when_it_is_sent_and_not_when_a_log_is_read(client):
    long = answer(dual="min y1" + " " * limits.ANSWER_LENGTH)
    error = send(client, start(client, "write-dual"), "answer", values=long["values"]).json()["error"]
    assert (error["code"], error["field"]) == ("limit", "values.dual")
    assert CATALOGUE.moves.validate_python(long).values == long["values"]
