"""How the path treats the simulated learners of tests/learners.py, over more seeds than the tests can afford."""

import random
import sys
from pathlib import Path
from statistics import mean

sys.path.append(str(Path(__file__).parent.parent / "tests"))

from learners import MISCONCEPTIONS, careful, good, guesser, through
from pivot_tutor.activities.catalogue import CATALOGUE

SEEDS = [str(seed) for seed in range(20)]


def main() -> None:
    runs = [(unit, seed) for unit in CATALOGUE.units for seed in SEEDS]
    for name, student in (("careful", lambda draw: careful), ("good", good)):
        lengths = [len(through(unit, student(random.Random(unit + seed)), seed, most=30)) for unit, seed in runs]
        within = mean(length <= 6 for length in lengths)
        print(f"{name}: {mean(lengths):.1f} problems a unit, at most {max(lengths)}; {within:.0%} within six")

    histories = [through(unit, guesser(random.Random(unit + seed)), seed, most=30) for unit, seed in runs[::4]]
    earning = sum(any(each.on_path.worth and each.faults == 0 for each in history) for history in histories)
    mastering = sum(history[-1].masters for history in histories)
    print(f"guesser: of {len(histories)} runs of 30 problems, {mastering} master and {earning} earn anything")

    for name, (unit, student) in MISCONCEPTIONS.items():
        histories = [through(unit, student, seed, most=10) for seed in SEEDS]
        later = [
            bool(each.faults)
            for history in histories
            for place, each in enumerate(history)
            if any(earlier.faults for earlier in history[:place])
        ]
        mastering = sum(history[-1].masters for history in histories)
        print(f"{name}: {mean(later):.0%} of later problems test it; {mastering} of {len(SEEDS)} master the unit")


if __name__ == "__main__":
    main()
