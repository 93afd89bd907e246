"""Seeded choices that are the same on every machine and in every release."""

import json
from collections.abc import Sequence
from hashlib import sha256
from typing import TypeVar

from numpy.random import PCG64

T = TypeVar("T")


class Draw:
    """Uses only PCG64's raw stream: numpy keeps that fixed, but not the methods of `Generator`."""

    def __init__(self, *seed: str | int | None) -> None:
        self._bits = PCG64(int.from_bytes(sha256(json.dumps(seed).encode()).digest()))

    def choice(self, options: Sequence[T]) -> T:
        return options[int(self._bits.random_raw()) % len(options)]

    def choices(self, options: Sequence[T], count: int) -> list[T]:
        return [options[bits % len(options)] for bits in self._bits.random_raw(count).tolist()]

    def shuffled(self, options: Sequence[T]) -> list[T]:
        left = list(options)
        return [left.pop(self.choice(range(len(left)))) for _ in options]
