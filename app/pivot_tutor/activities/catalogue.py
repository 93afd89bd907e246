"""The list of activities. Being listed here is all it takes to be served, set as homework, printed and tested."""

from pivot_tutor.activities.assignment.activity import HungarianMethod
from pivot_tutor.activities.bounded.activity import Bounded
from pivot_tutor.activities.capacities.activity import Capacities
from pivot_tutor.activities.duality.activity import WriteDual
from pivot_tutor.activities.first_steps.bounds import DualBound
from pivot_tutor.activities.first_steps.one_pivot import OnePivot
from pivot_tutor.activities.first_steps.points import Points
from pivot_tutor.activities.first_steps.ratio_test import RatioTest
from pivot_tutor.activities.first_steps.slacks import Slacks
from pivot_tutor.activities.fits.activity import Fitting
from pivot_tutor.activities.formulate.activity import Formulate
from pivot_tutor.activities.games.activity import MatrixGame
from pivot_tutor.activities.glossary import TERMS
from pivot_tutor.activities.graphical.activity import Graphical
from pivot_tutor.activities.integer.activity import IntegerPrograms
from pivot_tutor.activities.matrix_form.activity import RevisedSimplex
from pivot_tutor.activities.max_flow.activity import AugmentingPaths
from pivot_tutor.activities.network.activity import NetworkSimplex
from pivot_tutor.activities.options.activity import OptionBounds
from pivot_tutor.activities.parametric.activity import ParametricWalk
from pivot_tutor.activities.paths.activity import ShortestPaths
from pivot_tutor.activities.paths.project import CriticalPath
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.activities.portfolio.activity import Frontier
from pivot_tutor.activities.ranging.activity import Ranging
from pivot_tutor.activities.set_up.activity import SetUp
from pivot_tutor.activities.slackness.activity import Slackness
from pivot_tutor.activities.standard_form.activity import StandardForm
from pivot_tutor.activities.tableaus.activity import Tableaus
from pivot_tutor.activities.transport.activity import TransportTable
from pivot_tutor.activities.trusses.activity import LightestTruss
from pivot_tutor.tutor.catalogue import Catalogue

# Every unit, in course order. One may use only the terms that it and those before it explain.
CHAPTERS = {
    "First steps": ("linear-program", "slacks", "substitution", "ratio-test"),
    "The simplex method": ("primal", "ends", "degeneracy", "two-phase"),
    "Duality": ("dual-bound", "write-dual", "free", "dual", "complementary-slackness"),
    "Modelling": ("formulate", "graphical", "standard-form"),
    "Artificial variables": ("set-up", "big-m", "artificial"),
    "Other ways to pivot": (
        "dual-primal", "primal-dual", "self-dual", "lexicographic", "criss-cross", "klee-minty", "bounded"
    ),
    "After the optimum": ("ranging", "matrix-form", "parametric", "portfolio"),
    "Applications": ("game", "fit", "truss", "option"),
    "Networks": (
        "network", "network-dual", "network-capacities", "transport", "assignment", "shortest-path", "critical-path",
        "max-flow",
    ),
    "Whole numbers": ("branch-and-bound", "gomory"),
}  # fmt: skip

CATALOGUE = Catalogue(
    *(Pivoting(), Bounded(), SetUp(), Tableaus(), NetworkSimplex(), IntegerPrograms(), WriteDual()),
    *(Points(), Slacks(), OnePivot(), RatioTest(), DualBound()),
    *(Slackness(), Formulate(), Graphical(), StandardForm()),
    *(Ranging(), RevisedSimplex(), ParametricWalk(), Frontier()),
    *(MatrixGame(), Fitting(), LightestTruss(), OptionBounds()),
    *(Capacities(), TransportTable(), HungarianMethod(), ShortestPaths(), CriticalPath(), AugmentingPaths()),
    chapters=CHAPTERS,
    terms=TERMS,
)
