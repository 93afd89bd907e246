"""The list of activities. Being listed here is all it takes to be served, set as homework, printed and tested."""

from pivot_tutor.activities.bounded.activity import Bounded
from pivot_tutor.activities.duality.activity import WriteDual
from pivot_tutor.activities.integer.activity import IntegerPrograms
from pivot_tutor.activities.network.activity import NetworkSimplex
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.activities.set_up.activity import SetUp
from pivot_tutor.activities.tableaus.activity import Tableaus
from pivot_tutor.tutor.catalogue import Catalogue

CATALOGUE = Catalogue(Pivoting(), Bounded(), SetUp(), Tableaus(), NetworkSimplex(), IntegerPrograms(), WriteDual())
