"""The moves of a student who knows nothing."""

from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.tutor.stages.algebra import LinearProgram
from pivot_tutor.tutor.stages.blanks import Choice, Interval, Number, Vector
from pivot_tutor.tutor.stages.calculation import Calculation
from pivot_tutor.tutor.stages.tables import Entries, Several

LIKELY = ["0", "1", "1", "2", "2", "3", "4", "5", "1/2", "3/2", "-1", "-2"]
ENDS = ["optimal", "unbounded", "infeasible"]


def blind_text(blank, draw):
    if isinstance(blank, Choice):
        return draw.choice(list(blank.options))
    if isinstance(blank, Several):
        return ", ".join(name for name in blank.options if draw.random() < 0.4) or "none"
    if isinstance(blank, Number):
        return draw.choice(LIKELY)
    if isinstance(blank, Interval):
        return draw.choice(["-inf, 0", "0, inf", "0, 1", "1, inf", "-inf, 2"])
    if isinstance(blank, LinearProgram):
        first, second, *_ = (variable.name for variable in blank.key.variables)
        return f"max {first} + {second}\n{draw.randint(1, 4)} {first} + {second} <= {draw.randint(1, 9)}"
    likely = LIKELY if isinstance(blank, Vector | Entries) else ["M", "-M", "2M", "0"]
    return ", ".join(draw.choice(likely) for _ in blank.key)


def blind_move(session, draw):
    """Any button of the page, with the numbers that are most often right."""
    if session.setup.method == "write-dual":
        lines = [f"{draw.randint(1, 4)} y1 + {draw.randint(1, 4)} y2 + y3 >= {draw.randint(1, 9)}" for _ in range(3)]
        return {"type": "answer", "values": {"dual": "\n".join(["min y1 + y2 + y3", *lines])}}
    if isinstance(session.activity, Calculation):
        return {
            "type": "answer",
            "values": {name: blind_text(b, draw) for name, b in session.state.stage.blanks.items()},
        }
    dictionary = session.state.position.dictionary
    basic, nonbasic = names(dictionary.basic), names(dictionary.nonbasic)
    enter, leave = draw.choice(nonbasic), draw.choice(basic)
    side, partner = draw.choice([(basic, leave), (nonbasic, enter)])
    ratios = {name: draw.choice(LIKELY) for name in side if name == partner or draw.random() < 0.3}
    moves = [
        {"type": "pivot", "enter": enter, "leave": leave, "ratios": ratios},
        {"type": "claim", "status": draw.choice(ENDS)},
    ]
    if session.setup.method == "bounded":
        moves.append({"type": "flip", "variable": enter, "ratios": draw.choice([ratios, {}])})
    if session.setup.method == "gomory":
        moves.append({"type": "cut", "row": leave, "inequality": f"{leave} <= {draw.randint(0, 5)} + {enter}"})
    if session.setup.method == "branch-and-bound":
        value, reason = draw.choice(LIKELY), draw.choice(["integer", "infeasible", "bound"])
        moves.append({"type": "branch", "variable": f"x{draw.randint(1, 3)}", "value": value})
        moves.append({"type": "close", "reason": reason, "value": value})
    return draw.choice(moves)
