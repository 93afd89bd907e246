"""A message as JSON, so that what a student was told can be written out again in any notation.

Every later release must read what this writes.
"""

import json
from typing import Any

from pivot_tutor.maths.lp.labels import Label
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.maths.numbers import all_spelled, spelled, unspelled
from pivot_tutor.write.message import Entry, Factor, Gain, Message, Name, Series, Sum, Symbol, Wording, Worth


def dump_message(message: Message) -> str:
    return json.dumps(_dump(message), ensure_ascii=False, separators=(",", ":"))


def load_message(text: str) -> Message:
    message = _load(json.loads(text))
    if not isinstance(message, Message):
        raise ValueError("This is no stored message.")
    return message


def _dump(value: Any) -> Any:
    match value:
        case None | str() | int():
            return value
        case Message():
            used = {name: _dump(each) for name, each in value.values.items() if f"{{{name}}}" in value.template}
            return ["message", value.template, used]
        case Series():
            return ["series", [_dump(item) for item in value.items], value.last, value.between]
        case Sum():
            return ["sum", [[spelled(coefficient), _dump(letter)] for coefficient, letter in value.terms]]
        case Name() | Label():
            return ["name", value.name]
        case Symbol():
            return ["symbol", value.name]
        case Entry():
            return ["entry", spelled(value.value)]
        case Gain():
            return ["gain", all_spelled(value.value), value.sense, value.is_factor]
        case Worth():
            return ["worth", all_spelled(value.value), value.sense]
        case WithM():
            return ["with-m", all_spelled(value)]
        case Wording():
            return ["wording", [_dump(each) for each in value]]
        case Factor():
            return ["factor", spelled(value.value)]
    return ["number", spelled(value)]


def _load(document: Any) -> Any:
    match document:
        case ["message", template, values]:
            return Message(template, **{name: _load(each) for name, each in values.items()})
        case ["series", items, last, between]:
            return Series([_load(item) for item in items], last, between)
        case ["sum", terms]:
            return Sum([(unspelled(coefficient), _load(letter)) for coefficient, letter in terms])
        case ["name", name]:
            return Name(name)
        case ["symbol", name]:
            return Symbol(name)
        case ["entry", number]:
            return Entry(unspelled(number))
        case ["gain", parts, sense, is_factor]:
            return Gain(WithM(*map(unspelled, parts)), sense, is_factor)
        case ["worth", parts, sense]:
            return Worth(WithM(*map(unspelled, parts)), sense)
        case ["with-m", parts]:
            return WithM(*map(unspelled, parts))
        case ["wording", each]:
            return Wording(*map(_load, each))
        case ["factor", number]:
            return Factor(unspelled(number))
        case ["number", number]:
            return unspelled(number)
    return document
