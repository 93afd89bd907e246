import pytest
from sympy import Rational

from pivot_tutor.maths.lp.labels import Label
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.latex import LatexWriter
from pivot_tutor.write.message import Entry, Factor, Gain, Message, Name, Series, Sum, Symbol, Worth, worded
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.stored_messages import dump_message, load_message

HALF = Rational(-1, 2)
WITH_M = WithM(HALF, Rational(3))
EVERYTHING = Message(
    "{text} {count}: {all} in the {dictionary}, and ${sum}$ {either}",
    either=worded("{a}", "{b}", a=Worth(WITH_M, -1), b=Series([Gain(WITH_M, -1, True), WITH_M])),
    text="<b>{zeta} $",
    count=3,
    all=Series([Name("x1"), Label("w1", "y1"), Symbol("μ"), Entry(HALF), Factor(HALF), Rational(10**5000)], " or "),
    sum=Sum([(HALF, None), (Rational(2), Name("x2")), (HALF, Symbol("ε1"))]),
    unused=object(),
)


@pytest.mark.parametrize("writer", [HtmlWriter(), HtmlWriter(Notation(view="tableau")), LatexWriter()])
def test_a_stored_message_reads_the_same_in_every_notation(writer):
    assert writer.say(load_message(dump_message(EVERYTHING))) == writer.say(EVERYTHING)
