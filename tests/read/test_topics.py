"""Headed tables and lists, as people type and save them."""

import io

import pytest
from openpyxl import Workbook

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.topics.samples import SAMPLES
from pivot_tutor.activities.topics.topic import Topic
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.read import file_text, read
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.sources import read_text


def lines(text):
    return text.replace("¶", "\n")


@pytest.mark.parametrize(
    "table",
    [
        "transport¶8 6 25¶4 7.5 35¶20 30",
        "Transportation problem:¶\tR\tS\tSupply¶P\t8\t6\t25¶Q\t4\t7,5\t35¶Demand\t20\t30\t60",
        "transport¶   R  S  Supply¶P  8  6  25¶Q  4  7.5  35¶Demand  20  30",
        "transport,,,¶,,,¶,1,2,Supply¶1,$8,$6,25¶2,$4,$7.50,35¶Demand,20,30,",
        '\ufeff"transport";;;\r¶From/To;R;S;Capacity\r¶P;8;6;25\r¶Q;4;7,5;35\r¶Required;20;30;50\r¶',
        "**Transport**¶| | R | S | Supply |¶|--|-|-|-|¶| P | 8 | 6 | 25 |¶| Q | 4 | 15/2 | 35 |¶|Demand|20|30| |",
        "# two plants¶transport¶supply 25 35¶demand 20 30¶8 6¶4 7.5",
    ],
)
def test_a_table_reads_the_same_however_it_is_laid_out(table):
    problem = read(lines(table)).problem
    assert (problem.supply, problem.demand, str(problem.cost)) == ((25, 35), (20, 30), "((8, 6), (4, 15/2))")


@pytest.mark.parametrize(
    "points",
    [
        "0 1¶2 2.5¶4 3",
        "Year,Sales¶0,1¶2,2.5¶4,3",
        "(0, 1), (2, 2.5), (4, 3)",
        "x 0 2 4¶y 1 2.5 3",
        ",a,b¶p,0,1¶q,2,2.5¶r,4,3",
    ],
)
def test_points_are_in_columns_in_rows_or_in_brackets(points):
    problem = read(lines(f"fit¶{points}")).problem
    assert (problem.a, str(problem.b)) == ((0, 2, 4), "(1, 5/2, 3)")


def test_years_are_no_asset_and_a_percentage_is_a_number():
    problem = read(lines("portfolio¶Year,Bonds,Gold¶2020,5%,-2%¶2021,1%,10%")).problem
    assert (problem.assets, problem.periods, str(problem.returns[0])) == (
        ("Bonds", "Gold"),
        ("2020", "2021"),
        "(1/20, -1/50)",
    )


def test_a_workbook_is_read():
    book, data = Workbook(), io.BytesIO()
    for row in (["game paid to the row player"], [None, "L", "R"], ["U", 1, 1 / 3], ["D", -2, 0]):
        book.active.append(row)
    book.save(data)
    assert str(read(file_text(data.getvalue())[0]).problem.payoffs) == "((1, 1/3), (-2, 0))"


@pytest.mark.parametrize(
    ("text", "words", "line"),
    [
        ("game paid to row¶1 2¶3 4o", "“4o” is not a number", 3),
        ("game paid to row¶1 2o¶3 4", "“2o” is not a number", 2),
        ("game paid to row¶1 2 3¶3 4", "has 2 entries, and line 2 has 3", 3),
        ("assignment¶Worker 1 9 2¶Worker 2 6 4", "More than one row is called “Worker”", 2),
        ("transport¶1 2 5¶3 4 5¶4 3 2 1", "should have the 2 demands", 4),
        ("transport¶,Supply,A¶P,5,1¶Demand,,5", "supplies in the last column", 2),
        ("transport¶1\t2\t1,000¶3\t4", "no commas", 2),
        ("fit¶(1,2) (2,3) (3 5) (4,4)", "is not a point", 2),
        ("max flow from s to t¶s, a, inf¶a, t, 3", "“inf”", 2),
        ("max μ*(μ-1)*(μ-2)*(μ-3)*x + y¶x + y <= 4", "linear in μ", 1),
        ("project¶Dig, 3¶Pour, 2¶Total, 5", "looks like a summary", 2),
        ("portfolio¶A,Year¶1.1,2020¶1.2,2021", "has years", 3),
        ("portfolio¶Asset,2019,2020,2021¶Gold,1.1,1.2,0.9", "years run across", 2),
        ("project¶Task,After,Days¶1,-,3¶2,-,2¶3,1,2,4", "more cells than the header", 5),
        ("game paid to row¶,B1,Row min¶A1,3,3", "looks like a summary", 2),
        ("fit¶1 2¶1 3", "two different places", 2),
        ("max flow from s to x¶s -> t: 1", "“x” is on no arc", 1),
        ("shortest paths from s¶s -> t: far", "“far” is not a number", 2),
        ("project¶a, 1, z", "“z”, which is no task", 1),
        ("truss¶a, 0, 0, anchor¶b, 0, 0, 0, -1", "same place", 3),
        ("option¶scenarios 1 2¶stock 1¶call 1 ?", "price of a bond", 1),
        ("test the point (1, 2, 3)¶max x + y¶x + y <= 1", "for each of x, y", 1),
    ],
)
def test_a_fault_is_named_at_its_line(text, words, line):
    with pytest.raises(InputError, match=words) as caught:
        read(lines(text))
    assert caught.value.line == line


@pytest.mark.parametrize("text", ["game¶1 2¶3 4", "1 2¶3 4", "shortest paths¶a -> b: 1", "max flow¶a -> b: 1"])
def test_what_a_heading_leaves_open_is_asked_and_not_guessed(text):
    with pytest.raises(InputError) as caught:
        read(lines(text))
    assert not isinstance(read(caught.value.offers[0].text).problem, Problem)


@pytest.mark.parametrize("title", ["Transport", "Assignment", "Portfolio", "Game", "Project"])
def test_a_linear_program_may_have_such_a_title(title):
    assert isinstance(read(f"{title}\nmax x\nx <= 1").problem, Problem)


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.title)
def test_every_sample_starts(sample):
    setup = CATALOGUE.using(read_text(CATALOGUE, sample.lines)[0]).check_size()
    assert setup.activity.due(setup.activity.start(setup))


@pytest.mark.parametrize(
    "kind", [kind for activity in CATALOGUE if isinstance(activity, Topic) for kind in activity.kinds]
)
def test_its_text_reads_back(kind):
    for difficulty in ("easy", "hard"):
        setup = CATALOGUE.draw(Recipe(kind=kind, difficulty=difficulty), "text", 1)
        text = setup.activity.typed(setup.problem)
        assert setup.activity.typed(read(text).problem) == text


@pytest.mark.parametrize(
    "table",
    [
        "A 3¶B 4 A¶C 5 A B",
        "Activity,Duration,Successors¶A,3,B,C¶B,4,C¶C,5,-",
        "Activity\tDescription\tImmediate Predecessors\tDuration¶A\tDig\t—\t3¶B\tPour\tA\t4¶C\tRoof\tA, B\t5",
    ],
)
def test_a_projects_header_says_what_each_column_is(table):
    problem = read(lines(f"project¶{table}")).problem
    assert (problem.durations, problem.predecessors) == ((3, 4, 5), ((), (0,), (0, 1)))


def test_tasks_may_be_arcs_and_an_unknown_column_is_refused():
    problem = read(lines("project¶From,To,Days¶1,2,5¶1,3,6¶2,3,2¶3,4,1")).problem
    assert (problem.tasks[0], problem.predecessors) == ("1→2", ((), (), (0,), (1, 2)))
    with pytest.raises(InputError, match="What is the column “Links”"):
        read(lines("project¶Task,Days,Links¶A,1,B¶B,2"))


@pytest.mark.parametrize(
    ("text", "field", "value", "note"),
    [
        ("fit¶y\tx¶1\t0¶3\t1¶5\t2", "a", (0, 1, 2), "a is “x”"),
        ("fit¶Obs,x,y¶1,0,1¶2,5,3¶3,6,4", "a", (0, 5, 6), "counts the points"),
        ("portfolio¶FY,A,B¶1973,1.1,1.02¶1974,0.9,1.04", "assets", ("A", "B"), "names of the rows"),
        ("transport max¶1,5,10¶4,-,10¶10,10", "cost", ((-1, -5), (-4, None)), "profits"),
        ("assignment min¶Machine,1,2¶1,13,16¶2,12,11", "cost", ((13, 16), (12, 11)), ""),
        ("assignment min¶Crew,1,2¶A,4,5", "cost", ((1, 2), (4, 5)), "read as a row of the table"),
        ("assignment min¶Teacher,101,102,103¶A,4,5,6", "cost", ((4, 5, 6),), "names of the columns"),
        ("assignment min¶Employee,A¶101,9¶102,6", "cost", ((9,), (6,)), "names of the rows"),
        ("transport¶Store,A,Supply¶1,4,5¶2,5,5¶3,8,5¶Demand,15,15", "cost", ((4,), (5,), (8,)), "names of the rows"),
        ("fit¶Month,1,2,3¶Sales,20,40,70", "a", (1, 2, 3), "read across"),
        ("portfolio¶1/2020,1.1,0.9¶2/2020,1.0,1.2", "periods", ("1/2020", "2/2020"), "names of the periods"),
        ("portfolio¶2023,1,2¶2022,2,1", "periods", ("2023", "2022"), "names of the periods"),
        ("project¶1-2,3¶1-3,4¶2-3,5", "predecessors", ((), (), (0,)), ""),
        ("project¶Task,Days,Must precede¶A,3,B¶B,2,", "predecessors", ((), (0,)), ""),
        ("project¶A,3¶B,2", "predecessors", ((), ()), "No task comes after"),
        ("option¶scenarios: 8, 12¶bond: 1¶call 10 ?", "scenarios", (8, 12), ""),
        ("assignment min¶Worker,1,2¶Ann,4,5¶Bob,7,8", "cost", ((4, 5), (7, 8)), ""),
        ("game paid to row¶Strategy,B1,B2¶1,3,4¶2,5,6", "payoffs", ((3, 4), (5, 6)), ""),
        ("game paid to row¶L,R¶1,3¶2,5", "payoffs", ((1, 3), (2, 5)), "If it names the rows"),
        ("transport¶From/To,1,2,Supply¶A,4,5,20¶Demand,10,10", "cost", ((4, 5),), ""),
        ("transport¶Plant,D1,Supply¶1,4,20¶2,1,10¶Demand,30", "cost", ((4,), (1,)), ""),
        ("portfolio¶2001,1.1,1.2¶2002,1.0,0.9", "periods", ("2001", "2002"), "names of the periods"),
        ("portfolio¶T-bill,US/EU¶1.05,1.1¶1.04,1.0", "assets", ("T-bill", "US/EU"), ""),
        ("portfolio¶US/EU,T¶1.05,1.1¶1.04,1.0", "assets", ("US/EU", "T"), ""),
        ("assignment min¶1,2¶-,-", "cost", ((1, 2), (None, None)), ""),
        ("assignment min¶,<25,25+¶A,1,2", "columns", ("<25", "25+"), ""),
        ("fit¶y 5 7¶x 1 2", "a", (1, 2), "read across"),
        ("project¶Task; Days; After¶1; 3; -¶2; 2,5; 1¶3; 1; 1,2", "predecessors", ((), (0,), (0, 1)), ""),
        ("shortest path from O to T undirected¶T,O,4", "arcs", ((0, 1, 4), (1, 0, 4)), ""),
    ],
)
def test_what_a_header_says_is_heeded(text, field, value, note):
    reading = read(lines(text))
    assert getattr(reading.problem, field) == value
    assert note in " ".join(reading.all_notes)


@pytest.mark.parametrize(
    "text", ["transport¶Profit,A,Supply¶P,1,5¶Demand,5", "game paid to player 1¶1 2¶3 4", "max (3 + 2θ) x¶x <= 4 + θ"]
)
def test_other_books_words_get_an_offer(text):
    with pytest.raises(InputError) as caught:
        read(lines(text))
    assert not isinstance(read(caught.value.offers[0].text).problem, Problem)


def test_a_parameter_by_another_name_is_a_variable_with_a_note():
    reading = read("max x\nx <= 12 - θ\nx <= 2θ + 1")
    (offer,) = next(offers for note, offers in reading.offers.items() if "parameter" in note)
    assert (isinstance(reading.problem, Problem), offer.text) == (True, "max x\nx <= 12 - μ\nx <= 2μ + 1")


@pytest.mark.parametrize(
    "table", ["Feed\tCost¶Corn\t.30¶Soy\t.90", "| Feed | Cost |¶|--|--|¶| Corn | .30 |¶| Soy | .90 |"]
)
def test_a_story_keeps_its_table(table):
    setup = read_text(CATALOGUE, lines(f"story¶Mix them.¶{table}¶variables¶x: kg¶model¶min x¶kg: 2 x >= 1"))[0]
    _, shown, *_ = setup.activity.problem_blocks(setup)
    assert [shown.titles, *shown.rows] == [["Feed", "Cost"], ["Corn", ".30"], ["Soy", ".90"]]
    assert read(setup.activity.typed(setup.problem)).problem == setup.problem


@pytest.mark.parametrize(
    "text",
    [
        "z = 3 x + 2 μ¶w = 4 - x - μ",
        "max x¶x <= 2 μ¶4 >= μ + x",
        "Story:¶A farmer has land.¶Model:¶max x + y¶x + y <= 3",
        "Portfolio¶max 3x + 2y¶x + y ⩽ 4",
        "Portfolio¶x1 x2 x3 b¶1 1 1 4¶-3 -2 0 0",
        "Story¶A farmer grows things.¶Variables¶x: acres of wheat¶max 3x¶x <= 4",
        "max μA + A¶μA <= 3¶A <= 2",
        "Game¶x1 x2 w1 b¶1 1 1 4¶-1 -1 0 0",
    ],
)
def test_a_plain_linear_program_is_not_taken_for_a_topic(text):
    assert isinstance(read(lines(text)).problem, Problem)
