"""The terms of art, each with the unit that explains it. Of two that match at one place, the first is taken."""

from pivot_tutor.tutor.exercises import Term

_BY_UNIT = {
    "linear-program": (
        ("linear program", r"linear programs?",
         "Make a sum of multiples of the variables as large or as small as it can be, while other such sums keep "
         "within limits."),
        ("objective", r"objectives?(?![ -](?:coefficient|row))",
         "What is to be made as large, or as small, as it can be."),
        ("constraint", r"constraints?", "An inequality or equation that the variables must satisfy."),
        ("coefficient", r"(?<!objective )coefficients?",
         "The number that a variable is multiplied by, with its sign. In 5 − 2x, that of x is −2."),
        ("feasible", r"feasib(?:le|ility)",
         "A point is feasible if it satisfies every constraint, including those such as x ≥ 0."),
        ("optimal", r"optim(?:al|um|a)", "Feasible, and with an objective that no other feasible point beats."),
        ("infeasible", r"infeasible", "A problem is infeasible if no point satisfies all its constraints at once."),
        ("unbounded", r"unbounded",
         "A problem is unbounded if feasible points make the objective better and better, without end."),
    ),
    "slacks": (
        ("slack", r"(?<!dual )slacks?(?: variables?)?",
         "What a ≤ constraint has to spare: its right side minus its left side. It may not be negative."),
        ("dictionary", r"(?<!dual )dictionar(?:y|ies)",
         "The problem as equations, which give some variables and the objective in terms of the others."),
        ("tableau", r"tableaus?",
         "The same equations as a dictionary, with every variable on the left and only the numbers written."),
        ("basic solution", r"basic solutions?", "The point that you get by setting the nonbasic variables to zero."),
        ("basic variable", r"basic(?: variables?)?",
         "One that has a row of its own. In the basic solution it equals that row’s constant."),
        ("nonbasic variable", r"nonbasic(?: variables?)?",
         "One that has no row of its own. In the basic solution it is zero."),
        ("basis", r"basis", "The set of basic variables."),
        ("constant", r"constants?",
         "The plain number of a row, with no variable. In a tableau it is the right-hand side."),
        ("objective coefficient", r"objective coefficients?|objective-row entry",
         "A variable’s number in the objective’s row. It tells how the objective changes as that variable grows."),
    ),
    "substitution": (
        ("pivot entry", r"pivot entry", "The entering variable’s coefficient in the row that leaves."),
        ("pivot", r"pivot(?:s|ing)?",
         "Swapping a basic and a nonbasic variable: solve one row for the new one, and substitute that in the other "
         "rows."),
        ("entering variable", r"entering variables?|enters",
         "The nonbasic variable that a pivot makes basic. It grows from zero."),
        ("leaving variable", r"leaving variables?",
         "The basic variable that a pivot makes nonbasic. It falls to zero."),
    ),
    "ratio-test": (
        ("ratio test", r"ratio tests?|ratios?",
         "For each row that falls as the entering variable grows, its constant divided by how fast it falls. The "
         "least of these ratios says which row reaches zero first."),
    ),
    "degeneracy": (
        ("degenerate", r"degenera(?:te|cy)",
         "A dictionary is degenerate if a basic variable is zero. A pivot on that row changes the basis, and not the"
         " point."),
        ("cycling", r"cycling", "Coming back to an earlier basis by degenerate pivots, and so going round for ever."),
        ("Bland’s rule", r"Bland’s rule",
         "Of the variables that could enter, or leave, always take the first in a fixed order. It never cycles."),
    ),
    "two-phase": (
        ("Phase II", r"Phase II",
         "The second part of a method: from the start that Phase I found, it goes on to the answer."),
        ("Phase I", r"Phase I", "The first part of a method, when it has nowhere to start: it looks only for a start."),
        ("auxiliary variable", r"auxiliary(?: variable)?",
         "The variable x₀, which Phase I adds to every row so that all can be made feasible, and then drives to "
         "zero."),
    ),
    "dual-bound": (
        ("multiplier", r"multipliers?",
         "The number that a constraint is multiplied by before the constraints are added up. It is a variable of the"
         " dual."),
        ("dual", r"duals?(?! (?:dictionary|feasib|step|slack|simplex))",
         "The problem of finding the multipliers that prove the best bound on the objective. Its optimum has the "
         "same value."),
    ),
    "write-dual": (("free variable", r"free variables?", "One that may be positive or negative."),),
    "free": (
        ("negative transpose", r"negative transposes?|dual dictionary",
         "The dual’s dictionary: each column of the problem’s own becomes a row, and every sign changes."),
        ("dual feasible", r"dual feasib(?:le|ility)",
         "No variable could enter and improve the objective. Then the dual dictionary has no negative constant."),
        ("complementary slackness", r"complementary slackness",
         "Of each variable and its opposite in the dual, at least one is zero. Two feasible points with this "
         "property are both optimal."),
    ),
    "dual": (
        ("dual step", r"dual steps?|dual simplex",
         "A row with a negative constant leaves, and a ratio test along that row says which variable enters."),
        ("primal step", r"primal steps?",
         "The ordinary step: a variable that improves the objective enters, and a ratio test down its column says "
         "which row leaves."),
    ),
    "complementary-slackness": (
        ("strictly complementary", r"strictly complementary",
         "Of each variable and the slack opposite it, one is zero and the other is not."),
    ),
    "set-up": (
        ("surplus", r"surplus(?:es)?", "By how much the left side of a ≥ constraint exceeds its right side."),
        ("artificial variable", r"artificials?(?: variables?)?",
         "One that is added to a row only to be basic at the start. It tells by how much the constraint is still "
         "broken."),
        ("Big-M", r"Big-M", "Charging M, which is more than any number, for each unit of an artificial variable."),
    ),
    "dual-primal": (
        ("stand-in", r"stand-ins?",
         "Easy numbers that Phase I uses in place of the problem’s own objective or constants, so that it can start."),
    ),
    "bounded": (("flip", r"flips?", "A nonbasic variable goes from one of its bounds to the other, with no pivot."),),
    "ranging": (
        ("shadow price", r"shadow prices?",
         "How much the optimum changes for each unit that a constraint’s right side grows. It is a dual variable."),
    ),
    "portfolio": (
        ("efficient frontier", r"efficient frontier",
         "The portfolios that no other beats in reward without having more risk."),
    ),
    "game": (
        ("dominated", r"dominated", "A strategy is dominated if another is at least as good against every reply."),
        ("saddle point", r"saddle points?",
         "An entry that neither player can improve on by changing strategy alone."),
    ),
    "fit": (("norm", r"norms?", "One number for many gaps: by their squares, their sizes, or the largest."),),
    "network": (
        ("arc", r"arcs?", "A one-way link from one node to another, with a cost for each unit that it carries."),
        ("spanning tree", r"spanning trees?",
         "Arcs that join all the nodes, and have no cycle. It is a network’s basis."),
        ("potential", r"potentials?",
         "The price of a unit at a node. Along a tree arc it rises by just that arc’s cost."),
        ("dual slack", r"dual slacks?",
         "An arc’s cost, plus the potential at its tail, less that at its head. If it is negative, the arc saves "
         "money."),
    ),
    "network-capacities": (("capacity", r"capacit(?:y|ies)", "The most that an arc can carry."),),
    "transport": (
        ("reduced cost", r"reduced costs?",
         "A cell’s cost, less the potentials of its row and its column. It is the dual slack of that route."),
    ),
    "max-flow": (
        ("augmenting path", r"augmenting paths?",
         "A way from the source to the sink, along arcs that are not full or backwards along arcs with flow."),
        ("minimum cut", r"minimum cuts?",
         "Nodes with the source and without the sink, whose outgoing arcs have the least capacity in all."),
    ),
    "branch-and-bound": (
        ("relaxation", r"relaxation", "The same problem, without the demand that variables be whole numbers."),
        ("branch", r"branch(?:es|ing)?",
         "Splitting a problem in two, by x ≤ 1 or x ≥ 2, so that a fraction such as x = 5/3 is in neither."),
    ),
}  # fmt: skip

TERMS = [Term(title, pattern, unit, meaning) for unit, terms in _BY_UNIT.items() for title, pattern, meaning in terms]
