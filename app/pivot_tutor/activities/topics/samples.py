"""What the page for a new problem offers to start from."""

from typing import NamedTuple


class Sample(NamedTuple):
    """A `table` is a heading and rows of cells with commas between, which a grid can hold."""

    title: str
    text: str
    is_table: bool = True

    @property
    def lines(self) -> str:
        return self.text.replace("|", "\n")


SAMPLES = (
    Sample("Game, paid to the row player", "game paid to the row player|, Left, Right|Up, 3, -1|Down, -2, 2"),
    Sample("Game, paid to the column player", "game paid to the column player|, Left, Right|Up, 3, -1|Down, -2, 2"),
    Sample("Transport", "transport|, R, S, T, Supply|P, 8, 6, 3, 25|Q, 4, 7, 9, 35|Demand, 20, 30, 10"),
    Sample("Assignment", "assignment min|, X, Y, Z|a, 9, 2, 7|b, 8, 3, 9|c, 5, 4, 6"),
    Sample("Points to fit", "fit|a, b|0, 1|2, 2.5|4, 3"),
    Sample("Returns of a portfolio", "portfolio|Year, A, B|1, 1.1, 1.02|2, 0.9, 1.04|3, 1.3, 1.01"),
    Sample("Shortest paths", "shortest paths from s|From, To, Length|s, a, 7|s, b, 2|b, a, 3|a, t, 2"),
    Sample("Maximum flow", "max flow from s to t|From, To, Capacity|s, a, 5|s, b, 4|a, b, 3|a, t, 2|b, t, 6"),
    Sample("Project", "project|Task, Duration, After|dig, 3, -|order, 2, -|walls, 4, dig order"),
    Sample("Truss", "truss|Joint, x, y, Load x, Load y|a, 0, 0, anchor|b, 0, 2, anchor|c, 2, 1, 0, -6"),
    Sample("Option", "option|scenarios, 80, 100, 120|bond, 1|stock, 100|call, 100, ?"),
    Sample("Linear program", "maximize 3 x1 + 2 x2|-x1 + 3 x2 <= 12|x1 + x2 <= 8|2 x1 - x2 <= 10", False),
    Sample("With a parameter μ", "maximize (4 - μ) x1 + 3 x2|x1 + x2 <= 5 + μ|2 x1 + x2 <= 8", False),
    Sample("A point to test", "test the point (6, 2)|maximize 3 x1 + 2 x2|x1 + x2 <= 8|2 x1 - x2 <= 10", False),
    Sample("Network with capacities", "s: 6|t: -6|s -> a: 1, capacity 4|s -> t: 5|a -> t: 2, capacity 3", False),
    Sample("Tree with flows and dual slacks", "a -> b: flow 3|b -> c: flow 2|a -> c: slack -1", False),
    Sample(
        "Word problem with its model",
        "story|A pie takes 3 cups of flour and earns $4. A cake takes 2 cups and earns $5. There are 24 cups.|"
        "variables|x: pie(s)|y: cake(s)|model|maximize 4 x + 5 y|cups of flour: 3 x + 2 y <= 24",
        False,
    ),
)
