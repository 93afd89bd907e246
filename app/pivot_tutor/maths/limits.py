"""How large an input may be. docs/api.md lists the same figures."""

SESSION_SIZE = 60
DUAL_SIZE = 30
SOLVE_SIZE = 400
SOLVE_SECONDS = 20
REQUEST_BYTES = 1024 * 1024
WORKBOOK_BYTES = 10_000_000  # of a problem's .xlsx, unpacked
DIGITS = 100
EXPONENT = 100
ANSWER_LENGTH = 40_000  # characters in one blank
OFFER_LENGTH = 50_000  # characters of a text, beyond which no other readings of it are offered
LINE_TOKENS = 10_000  # numbers, names and signs
BRACKETS = 50
NAME_LENGTH = 255
CUBE_DIMENSION = 20
CUBE_BASES = range(3, 101)
SESSION_MOVES = 20_000
SESSION_BYTES = 16_000_000  # of its stored moves and verdicts
EXPORT_ENTRIES = 200_000
WALK_PIVOTS = 500
RACE_PIVOTS = 4096
# The most that all the numbers of one dictionary could grow to.
SESSION_BITS = 2 * 8_000_000
SOLVE_BITS = 400 * 8_000_000
NODES = 5000
ADDED_ROWS = 500
SESSION_NODES = 200
CHECKED_SIZE = 20  # rows, and variables, of a problem whose hand work is checked
CHECKED_TABLES = 40
CUT_DIGITS = 300
STAGES = 300  # that can be answered by hand on one path

# Each of these has the limit for working by hand, and then the one for solving.
GAME = 12, 80  # strategies of a player
POINTS = 30, 100  # to fit
PERIODS, ASSETS = (36, 60), (12, 20)  # of a portfolio
TRANSPORT = 10, 19  # sources, and sinks
ASSIGNMENT = 10, 25
GRAPH_NODES, GRAPH_ARCS = (20, 200), (60, 2000)  # for paths and the maximum flow
CAPACITY_NODES, CAPACITY_ARCS = (20, 100), (60, 400)
TASKS = 30, 400  # of a project
PARAMETRIC = 30, 60  # rows, and columns
JOINTS = 12, 20  # of a truss
SCENARIOS = 20, 60  # of an option, and as many assets
QUESTIONS_SIZE = 12  # rows, and variables, of a linear program that questions are asked about
TABLE_ROWS, TABLE_COLUMNS = 2100, 100  # of any of these, as it is read
STORY_LENGTH = 10_000  # characters
