"""Long loops that share the interpreter with other people's requests."""

import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")
_SHORT = 0.02  # seconds that a loop may run undisturbed
_TURN = 0.0005  # seconds between its pauses after that


def paced(items: Iterable[T]) -> Iterator[T]:
    """Pauses for half as long as it has worked. Left alone, each turn of another thread would wait 5 ms for it."""
    began = resumed = time.monotonic()
    for item in items:
        yield item
        now = time.monotonic()
        if now - began > _SHORT and now - resumed > _TURN:
            time.sleep(min(now - resumed, _SHORT) / 2)
            resumed = time.monotonic()
