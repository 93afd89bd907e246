"""Exact numbers, read and written without a float in between."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from math import lcm
from numbers import Rational as AnyRational

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted

ZERO, ONE = Rational(0), Rational(1)
MINUS_SIGNS = "−–—‐‑‒﹣－"

_DECIMAL = re.compile(r"([+-]?)\s*(?=\.?[0-9])([0-9]*)\.?([0-9]*)(?:[eE]([+-]?[0-9]+))?")
_PLAIN = str.maketrans(dict.fromkeys(MINUS_SIGNS, "-") | {"⁄": "/", "∕": "/"})
# Normalizing would turn 1½ into 11/2 and 2² into 22.
_DIGIT_THEN_SYMBOL = re.compile(r"[0-9.][¼-¾⅐-⅞]|[²³¹⁰-₉]")


_whole = lru_cache(maxsize=1024)(Rational)


def exact(value: object, field: str | None = None) -> Rational:
    """The number that `value` spells: 3, "-3/2", "1e-2", or 0.1, which means 1/10."""
    if isinstance(value, Rational):
        return value
    if type(value) is int:
        return _whole(value)
    if isinstance(value, AnyRational) and not isinstance(value, bool):
        return Rational(int(value.numerator), int(value.denominator))
    try:
        return _read(str(value))
    except InputError as error:
        error.field = field
        raise


def _read(typed: str) -> Rational:
    if not typed.strip():
        raise InputError("A number is missing.", "not_a_number")
    if _DIGIT_THEN_SYMBOL.search(typed):
        raise _not_a_number(typed)
    top, slash, bottom = unicodedata.normalize("NFKC", typed).translate(_PLAIN).partition("/")
    numerator = _read_decimal(top, typed)
    if not slash:
        return numerator
    denominator = _read_decimal(bottom, typed)
    if denominator == 0:
        raise InputError(f"{quoted(typed)} divides by zero.", "division_by_zero")
    return numerator / denominator


def _read_decimal(part: str, typed: str) -> Rational:
    if len(part) > limits.DIGITS and sum(map(str.isdigit, part.lower().partition("e")[0])) > limits.DIGITS:
        raise InputError(f"A number may have at most {limits.DIGITS} digits.", "limit")
    match = _DECIMAL.fullmatch(part.strip())
    if not match:
        raise _not_a_number(typed)
    sign, whole, places, exponent = match.groups("0")
    if len(exponent) > 9 or abs(int(exponent)) > limits.EXPONENT:
        raise InputError(f"An exponent must be within ±{limits.EXPONENT}.", "limit")
    digits, power = int(sign + whole + places), int(exponent) - len(places)
    return Rational(digits * 10**power) if power >= 0 else Rational(digits, 10**-power)


def _not_a_number(typed: str) -> InputError:
    advice = "Use a point for decimals, and no commas." if "," in typed else "Write it like 3, −0.5 or 2/3."
    return InputError(f"{quoted(typed)} is not a number. {advice}", "not_a_number")


def unspelled(text: str) -> Rational:
    """A number that we wrote ourselves, which may be longer than a user can type."""
    return Rational(*(int(Decimal(part)) for part in text.split("/")))


def digits(integer: int) -> str:
    """An integer of any length; str() refuses more than 4,300 digits."""
    return str(integer) if integer.bit_length() < 2000 else format(Decimal(integer), "f")


def spelled(number: Rational) -> str:
    """Lowest terms, as in "-3/2" or "4"."""
    return digits(number.p) if number.q == 1 else f"{digits(number.p)}/{digits(number.q)}"


def all_spelled(numbers: Iterable[Rational]) -> list[str]:
    return [spelled(number) for number in numbers]


def rounded(number: Rational, places: int) -> str:
    """A decimal without trailing zeros. Small numbers get more places, so none shows as 0."""
    size, denominator = abs(number.p), number.q
    if 0 < size < denominator:
        places += len(digits(denominator // size)) - 1
    scaled = (2 * size * 10**places + denominator) // (2 * denominator)
    padded = digits(scaled).rjust(places + 1, "0")
    return ("-" if number.p < 0 else "") + f"{padded[:-places]}.{padded[-places:]}".rstrip("0").rstrip(".")


def whole_multiple(numbers: Iterable[Rational]) -> tuple[list[int], int]:
    """The numbers times their least common denominator, and that denominator."""
    numbers = list(numbers)
    factor = lcm(*{number.q for number in numbers})
    if factor == 1:
        return [number.p for number in numbers], 1
    return [number.p * (factor // number.q) for number in numbers], factor


def dot(left: Iterable[Rational], right: Iterable[Rational]) -> Rational:
    return sum((a * b for a, b in zip(left, right, strict=True) if a.p and b.p), ZERO)


def total(numbers: Iterable[Rational]) -> Rational:
    return sum(numbers, ZERO)
