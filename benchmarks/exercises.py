"""The time to draw a default exercise, over 1,000 seeds for each kind."""

from collections import Counter
from functools import partial

from common import machine, percentile, timed
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.tutor.activity import automatic_path
from pivot_tutor.tutor.exercises import Recipe

SEEDS = 1000

if __name__ == "__main__":
    print(machine(), "\n| Kind | Median | Worst | Pivots: share of problems |")
    for kind in CATALOGUE.kinds:
        times, lengths = [], Counter()
        for seed in range(SEEDS):
            seconds, setup = timed(partial(CATALOGUE.draw, Recipe(kind=kind), str(seed), seed % 10 + 1))
            times.append(seconds * 1000)
            *_, last = automatic_path(setup)
            lengths[getattr(last, "pivots", 0)] += 1
        shares = ", ".join(f"{pivots}: {count / SEEDS:.0%}" for pivots, count in sorted(lengths.items()))
        print(f"| {kind} | {percentile(times, 0.5):.1f} ms | {max(times):.0f} ms | {shares} |", flush=True)
