"""The verdict on an answer to a stage."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.tutor.exercises import Slip
from pivot_tutor.tutor.stages.blanks import Objection, any_of
from pivot_tutor.tutor.stages.progress import Reply
from pivot_tutor.tutor.stages.stage import Answer, Stage
from pivot_tutor.tutor.verdict import Fault, Verdict, right, wrong
from pivot_tutor.write.message import Message, paragraph


@contextmanager
def about(name: str) -> Iterator[None]:
    """An error from inside is about this blank."""
    try:
        yield
    except InputError as error:
        box = error.field if error.field and error.field.startswith("#") else ""
        error.field = f"values.{name}{box}"
        raise


def read_reply(stage: Stage, reply: Reply) -> Answer:
    if stray := next((name for name in reply.values if name not in stage.blanks), None):
        raise InputError(f"There is no blank {quoted(stray)}. Fill in {', '.join(stage.blanks)}.", field="values")
    answer = {}
    for name, blank in stage.blanks.items():
        with about(name):
            answer[name] = blank.read(typed_in(reply, name))
    return answer


def typed_in(reply: Reply, name: str) -> str:
    """The limit is held here and not by `Reply`, which must read whatever a log holds."""
    text = reply.values.get(name, "")
    if not text.strip():
        raise InputError("This is still empty.", "empty")
    if len(text) > limits.ANSWER_LENGTH:
        raise InputError(f"An answer may have at most {limits.ANSWER_LENGTH:,} characters.", "limit")
    return text


def spelled_reply(stage: Stage, answer: Answer) -> Reply:
    return Reply(values={name: blank.typed(answer[name]) for name, blank in stage.blanks.items()})


def key_of(stage: Stage) -> Answer:
    return {name: blank.key for name, blank in stage.blanks.items()}


def accepted(stage: Stage, answer: Answer) -> Verdict:
    """It holds the answer as it was read, so that a replay needs no reader."""
    stored = {name: blank.dump(answer[name]) for name, blank in stage.blanks.items()}
    return right(stage.skill, stage=stage.name, answer=stored)


def verdict_on(stage: Stage, answer: Answer, slips: Mapping[str, Slip]) -> Verdict:
    """However many blanks are wrong, it is one mistake, and its slip is the first one's."""
    faults, reasons = [], []
    for line, (name, blank) in enumerate(stage.blanks.items()):
        with about(name):
            objection = blank.objection(answer[name])
            if objection and (place := _first_rounded(answer[name], blank.key)) is not None:
                box = f"#{place + 1}" if place else None
                raise InputError("That is close, but rounded. Give the exact fraction.", "rounded", field=box)
        if objection:
            why = _why(objection, slips)
            reasons.append(_about(blank.label, why) if len(stage.blanks) > 1 else why)
            faults += [Fault(line, place, objection.slip) for place in objection.places]
    if not faults and stage.check and (objection := stage.check(answer)):
        lines = [line for line, blank in enumerate(stage.blanks.values()) if blank.check is any_of]
        reasons = [_why(objection, slips)]
        faults = [Fault(line, place, objection.slip) for line in lines for place in objection.places]
    if not faults:
        return accepted(stage, answer)
    return wrong(stage.skill, "wrong_answer", faults[0].slip, paragraph(reasons), faults)


def _first_rounded(value: object, key: object) -> int | None:
    """Its place, if the numbers differ from the key only as rounded decimals do."""
    given, right = (each if isinstance(each, tuple | list) else (each,) for each in (value, key))
    differing = {k: pair for k, pair in enumerate(zip(given, right, strict=False)) if pair[0] != pair[1]}

    def is_near(a: object, b: object) -> bool:
        if not (isinstance(a, Rational) and isinstance(b, Rational)):
            return False
        places = next((k for k in range(12) if 10**k % a.q == 0), 0)
        # Halves and fifths are answers in their own right. From two places on, a decimal may be cut off.
        return bool(abs(a - b) * 10**places < 1 if places > 1 else a.q == 10 and abs(a - b) * 20 <= 1)

    return min(differing, default=None) if all(is_near(*pair) for pair in differing.values()) else None


def _why(objection: Objection, slips: Mapping[str, Slip]) -> Message:
    return objection.why or Message("This looks like a known slip: {title}.", title=_lower(slips[objection.slip]))


def _about(label: Message, why: Message) -> Message:
    if label.template.endswith("?"):
        return paragraph([label, why])
    subject = Message(label.template.replace(" =$", "$"), **label.values)  # “x” of “x =”
    return Message("{label}: {why}", label=subject, why=why)


def _lower(slip: Slip) -> str:
    return slip.title[0].lower() + slip.title[1:]
