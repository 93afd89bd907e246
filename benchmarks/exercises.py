"""The time to draw a default exercise, over 1,000 seeds for each kind."""

from collections import Counter

from common import machine, percentile, timed
from pivot_tutor.activities.pivoting.exercises import KIND_TITLES, Exercise
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.worked import run_out

SEEDS = 1000

if __name__ == "__main__":
    print(machine(), "\n| Kind | Median | Worst | Pivots: share of problems |")
    for kind in KIND_TITLES:
        times, lengths = [], Counter()
        for seed in range(SEEDS):
            exercise = Exercise(kind=kind, seed=str(seed), index=seed % 10 + 1)
            seconds, problem = timed(exercise.problem)
            times.append(seconds * 1000)
            lengths[run_out(Setup(problem, exercise.method)).pivots] += 1
        shares = ", ".join(f"{pivots}: {count / SEEDS:.0%}" for pivots, count in sorted(lengths.items()))
        print(f"| {kind} | {percentile(times, 0.5):.1f} ms | {max(times):.0f} ms | {shares} |", flush=True)
