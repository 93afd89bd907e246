"""A slow, plain second opinion that shares no code with the product."""

import random
from fractions import Fraction

import swiglpk as glpk

GENERAL_METHODS = ["two-phase", "dual-primal", "primal-dual", "self-dual", "criss-cross"]
RULES = ["largest-coefficient", "bland", "largest-increase", "steepest-edge", "random-edge"]
STATUSES = {glpk.GLP_OPT: "optimal", glpk.GLP_UNBND: "unbounded", glpk.GLP_NOFEAS: "infeasible"}
AWKWARD = ["-3", "-1", "-1", "-2/3", "0", "0", "0", "1/4", "0.7", "1", "1", "2"]


def fractions(values):
    return [Fraction(str(value)) for value in values]


def dot(left, right):
    return sum((a * b for a, b in zip(fractions(left), fractions(right), strict=True)), Fraction(0))


def strings(table):
    return [[str(entry) for entry in row] for row in table]


def awkward(seed, largest=5):
    """c, A and b of a small problem with fractions and many ties, which may end in any way."""
    draw = random.Random(seed)
    m, n = draw.randint(1, largest), draw.randint(1, largest)
    return draw.choices(AWKWARD, k=n), [draw.choices(AWKWARD, k=n) for _ in range(m)], draw.choices(AWKWARD, k=m)


def pivoted(table, r, k):
    """The textbook formulas. Row and column 0 are the objective and the constants."""
    old = [fractions(row) for row in table]
    a = old[r][k]
    new = [[d - row[k] * old[r][j] / a for j, d in enumerate(row)] for row in old]
    new[r] = [-entry / a for entry in old[r]]
    for i, row in enumerate(old):
        new[i][k] = 1 / a if i == r else row[k] / a
    return strings(new)


def proves(c, A, b, status, x=None, y=None, ray=None):
    """Whether a certificate really proves its status."""
    columns = [[row[j] for row in A] for j in range(len(c))]
    if any(value < 0 for vector in (x, y, ray) for value in fractions(vector or [])):
        return False
    if status == "infeasible":
        return all(dot(column, y) >= 0 for column in columns) and dot(b, y) < 0
    if any(dot(row, x) > limit for row, limit in zip(A, fractions(b), strict=True)):
        return False
    if status == "unbounded":
        return all(dot(row, ray) <= 0 for row in A) and dot(c, ray) > 0
    covers = all(dot(column, y) >= gain for column, gain in zip(columns, fractions(c), strict=True))
    return status == "optimal" and covers and dot(c, x) == dot(b, y)


def glpk_answer(c, A, b):
    """The status and the optimum from GLPK's rational simplex. It takes doubles, so it is given integers."""
    glpk.glp_term_out(glpk.GLP_OFF)
    lp, whole = glpk.glp_create_prob(), 60
    glpk.glp_set_obj_dir(lp, glpk.GLP_MAX)
    glpk.glp_add_rows(lp, len(b))
    glpk.glp_add_cols(lp, len(c))
    for j, gain in enumerate(fractions(c), 1):
        glpk.glp_set_col_bnds(lp, j, glpk.GLP_LO, 0, 0)
        glpk.glp_set_obj_coef(lp, j, float(gain * whole))
    for i, (row, limit) in enumerate(zip(A, fractions(b), strict=True), 1):
        glpk.glp_set_row_bnds(lp, i, glpk.GLP_UP, 0, float(limit * whole))
        places, values = glpk.intArray(len(c) + 1), glpk.doubleArray(len(c) + 1)
        for j, entry in enumerate(fractions(row), 1):
            places[j], values[j] = j, float(entry * whole)
        glpk.glp_set_mat_row(lp, i, len(c), places, values)
    assert glpk.glp_exact(lp, None) == 0
    status = STATUSES[glpk.glp_get_status(lp)]
    optimum = glpk.glp_get_obj_val(lp) / whole
    glpk.glp_delete_prob(lp)
    return status, optimum


def glpk_general(model):
    """The status and optimum of a problem as written: GLPK gets its rows and bounds, with no conversion."""
    glpk.glp_term_out(glpk.GLP_OFF)
    lp, names = glpk.glp_create_prob(), [variable.name for variable in model.variables]
    glpk.glp_set_obj_dir(lp, glpk.GLP_MAX if model.maximize else glpk.GLP_MIN)
    glpk.glp_add_rows(lp, len(model.constraints))
    glpk.glp_add_cols(lp, len(names))

    def limits(item):
        kinds = {(True, True): glpk.GLP_FR, (False, True): glpk.GLP_LO, (True, False): glpk.GLP_UP}
        both = glpk.GLP_FX if item.lower == item.upper else glpk.GLP_DB
        return kinds.get((item.lower is None, item.upper is None), both), float(item.lower or 0), float(item.upper or 0)

    for j, variable in enumerate(model.variables, 1):
        glpk.glp_set_col_bnds(lp, j, *limits(variable))
        glpk.glp_set_obj_coef(lp, j, float(model.objective.get(variable.name, 0)))
    for i, row in enumerate(model.constraints, 1):
        glpk.glp_set_row_bnds(lp, i, *limits(row))
        places, values = glpk.intArray(len(names) + 1), glpk.doubleArray(len(names) + 1)
        for j, name in enumerate(names, 1):
            places[j], values[j] = j, float(row.terms.get(name, 0))
        glpk.glp_set_mat_row(lp, i, len(names), places, values)
    assert glpk.glp_exact(lp, None) == 0
    status, optimum = STATUSES[glpk.glp_get_status(lp)], glpk.glp_get_obj_val(lp) + float(model.constant)
    glpk.glp_delete_prob(lp)
    return status, optimum
