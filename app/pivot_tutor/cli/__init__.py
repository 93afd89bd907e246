"""The pivot-tutor command."""

import io
import sys
import time
from contextlib import nullcontext, suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer
from pydantic import ValidationError

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.cli import platforms
from pivot_tutor.cli.common import Location, fail, location_of, opened
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.read import decode, file_text
from pivot_tutor.tutor.exercises import Difficulty
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Run
from pivot_tutor.tutor.worked import solution_blocks
from pivot_tutor.tutor.worksheets import Worksheet
from pivot_tutor.write.books import BookName
from pivot_tutor.write.document import Section, as_latex, as_text
from pivot_tutor.write.notation import Notation

app = typer.Typer(help="A tutor for the simplex method.", no_args_is_help=True, add_completion=False)
Option = typer.Option
Book = Annotated[BookName, Option(help="Its layout and names. One with tableaus starts from artificial variables.")]
if TYPE_CHECKING:
    Method = str
    Rule = str
else:  # so that --help lists them
    Method, Rule = Literal[*CATALOGUE.methods], Literal[*CATALOGUE.rules]

# Past these, dictionaries are too many or too wide to read.
_PRINTED_SIZE = 12
_PRINTED_STEPS = 64


@app.command()
def serve(
    host: Annotated[str, Option(envvar="PIVOT_TUTOR_HOST", help="0.0.0.0 lets other machines in.")] = "127.0.0.1",
    port: Annotated[int, Option(envvar="PIVOT_TUTOR_PORT", min=0, max=65535)] = 8000,
    database: Location = None,
    workers: Annotated[int, Option(envvar="PIVOT_TUTOR_WORKERS", min=1, help="Server processes.")] = 1,
    root_path: Annotated[str, Option(envvar="PIVOT_TUTOR_ROOT_PATH", help="The sub-path that a proxy strips.")] = "",
    proxies: Annotated[
        str, Option(envvar="PIVOT_TUTOR_PROXIES", help="Addresses whose X-Forwarded headers are believed.")
    ] = "127.0.0.1",
    anonymous_mb: Annotated[
        float, Option(envvar="PIVOT_TUTOR_ANONYMOUS_MB", min=0, help="What may be stored a day outside homework.")
    ] = 200,
    idle_days: Annotated[
        float, Option(envvar="PIVOT_TUTOR_IDLE_DAYS", min=1, max=36500, help="How long such sessions are kept unused.")
    ] = 60,
    smtp: Annotated[
        str, Option(envvar="PIVOT_TUTOR_SMTP", help="To mail students their links: smtp://user:password@host:587.")
    ] = "",
    mail_from: Annotated[str, Option(envvar="PIVOT_TUTOR_MAIL_FROM", help="The sender of that mail.")] = "",
    site: Annotated[
        str, Option(envvar="PIVOT_TUTOR_SITE", help="The address that students open, for mail and LMSs.")
    ] = "",
) -> None:
    """Run the web tutor."""
    import uvicorn

    from pivot_tutor.store.accounts import Accounts
    from pivot_tutor.web.settings import Settings

    root_path = f"/{root_path.strip('/')}".rstrip("/")
    mail = {"smtp": smtp, "mail_from": mail_from, "site": site}
    settings = Settings(database=location_of(database), anonymous_megabytes=anonymous_mb, idle_days=idle_days, **mail)
    settings.mailer()  # so that a fault in its settings stops the start
    with opened(database) as (location, stored):
        token = Accounts(stored).setup_token()
    settings.hand_on()
    typer.echo(f"Everything is kept in {location}")
    if token:
        # After the # it is sent in no request line, so it reaches no log.
        shown = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
        site = site.rstrip("/") or (f"https://YOUR-SITE{root_path}" if root_path else f"http://{shown}:{port}")
        typer.echo(f"To set homework, make the first instructor at this one-time link:\n  {site}/setup#{token}")
    uvicorn.run(
        "pivot_tutor.web.app:worker_app",
        factory=True,
        host=host,
        port=port,
        workers=workers,
        root_path=root_path,
        forwarded_allow_ips=proxies,
        access_log=False,  # it would hold students' private links
        timeout_keep_alive=65,
        timeout_graceful_shutdown=3,  # a lecture's followers never hang up by themselves
        ws="none",
    )


@app.command()
def backup(
    target: Annotated[Path, typer.Argument(help="The new file. To restore it, serve it.")], database: Location = None
) -> None:
    """Copy a SQLite database, even while the server runs."""
    from pivot_tutor.store.database import UnusableDatabase, back_up

    if target.exists():
        fail(f"{target} exists already. Choose a new name.")
    try:
        back_up(location_of(database), target)
    except UnusableDatabase as error:
        fail(str(error))
    typer.echo(f"Wrote {target}")


@app.command()
def add_instructor(name: str, database: Location = None) -> None:
    """Add an instructor, or reset a password. It is asked for, or read from standard input."""
    from pivot_tutor.store.accounts import Accounts

    if sys.stdin.isatty():
        password = typer.prompt("Password", hide_input=True, confirmation_prompt=True)
    else:
        password = decode(sys.stdin.buffer.read(limits.REQUEST_BYTES))[0].partition("\n")[0].rstrip("\r")
    with opened(database) as (location, stored):
        is_new = Accounts(stored).set_password(name, password)
    typer.echo(f"Added {name} to {location}" if is_new else f"Reset the password of {name} in {location}")


@app.command()
def solve(
    file: Annotated[
        str, typer.Argument(help="Typed text, LP, MPS, CSV, XLSX, JSON or a network; - for standard input.")
    ],
    method: Annotated[Method | None, Option(help="By default the simplest one that can start.")] = None,
    rule: Annotated[Rule | None, Option(help="A named rule is followed even into a cycle.")] = None,
    relax: Annotated[bool, Option("--relax", help="Drop integrality.")] = False,
    json: Annotated[bool, Option("--json", help="Print only the result, as JSON.")] = False,
    latex: Annotated[bool, Option("--latex", help="Print a LaTeX document.")] = False,
    tableau: Annotated[bool, Option("--tableau", help="Print tableaus instead of dictionaries.")] = False,
    book: Book = "vanderbei",
) -> None:
    """Solve a problem and show the work."""
    if json and latex:
        fail("Choose either --json or --latex.")
    text, notes = file_text(_contents(file))
    setup = Run(problem={"text": text}, method=method, rule=rule, book=book, relax=relax).setup(CATALOGUE)
    setup = replace(setup, notes=(*notes, *setup.notes))
    if json:
        typer.echo(setup.activity.result(_last(setup)).model_dump_json())
        return
    blocks = solution_blocks(setup) if _is_short(setup) else setup.activity.summary(_last(setup))
    sections = [Section(setup.subject, blocks)]
    notation = Notation.of_book(book).changed({"view": "tableau"} if tableau else {})
    sys.stdout.writelines([as_latex(sections, notation)] if latex else as_text(sections, notation))


@app.command()
def worksheet(
    kind: Annotated[list[str], Option(help="A kind of exercise, such as dual. Repeat it, or use commas, to mix.")],
    seed: Annotated[str, Option(help="Any text. The same seed gives the same sheet.")],
    count: Annotated[int, Option(help="Problems in each version.")] = 4,
    versions: int = 1,
    rows: int = 3,
    columns: int = 3,
    nodes: Annotated[int, Option(help="Of a network.")] = 6,
    difficulty: Difficulty = "medium",
    title: str = "Simplex worksheet",
    output: Annotated[Path, Option(help="Ends in .tex, .html or .txt. The key goes beside it.")] = Path(
        "worksheet.tex"
    ),
    book: Book = "vanderbei",
    force: Annotated[bool, Option("--force", help="Replace files that exist.")] = False,
) -> None:
    """Write a worksheet and its worked key."""
    from pivot_tutor.web.study.printing import FORMATS, printed_worksheet

    kinds = [name.strip() for names in kind for name in names.split(",")]
    size = {"count": count, "versions": versions, "rows": rows, "columns": columns, "nodes": nodes}
    sheet = Worksheet.model_validate({"kinds": kinds, "seed": seed, "difficulty": difficulty, "title": title, **size})
    ending = next((name for name in FORMATS if output.suffix.lower() == f".{name}"), None)
    if ending is None:
        fail("The output's name must end in .tex, .html or .txt.")
    files = {False: output, True: output.with_stem(f"{output.stem}-key")}
    if not force and (taken := next((path for path in files.values() if path.exists()), None)):
        fail(f"{taken} exists already. Pass --force to replace it.")
    for is_key, path in files.items():
        path.write_text(printed_worksheet(CATALOGUE, sheet, is_key, ending, Notation.of_book(book)), encoding="utf-8")
        typer.echo(f"Wrote {path}")


@app.command()
def experiment(
    problems: Annotated[int, Option(min=2)] = 1000,
    largest: Annotated[int, Option(min=11, max=5000, help="m and n are log-uniform from 10 to this.")] = 1000,
    seed: Annotated[int, Option(min=0)] = 0,
    plot: Annotated[Path | None, Option(help="Write the log-log plot to this SVG file.")] = None,
) -> None:
    """Count pivots on random problems, in floating point. Ctrl-C stops early and still reports."""
    from pivot_tutor.activities.pivoting.lab.experiment import chart, summary, trial
    from pivot_tutor.write.chart import svg

    found = []
    with suppress(KeyboardInterrupt), typer.progressbar(range(problems), file=sys.stderr) as indices:
        for index in indices:
            found.append(trial(seed, index, largest))
    typer.echo(summary(found))
    if plot and (drawn := chart(found)):
        plot.write_text(svg(drawn), encoding="utf-8")


for command in platforms.COMMANDS:
    app.command(rich_help_panel="An LMS, by LTI 1.3")(command)


def _contents(file: str) -> bytes:
    with nullcontext(sys.stdin.buffer) if file == "-" else open(file, "rb") as stream:
        return stream.read(limits.REQUEST_BYTES + 1)


def _is_short(setup: Setup[Any]) -> bool:
    if max(setup.activity.size(setup.problem)) > _PRINTED_SIZE:
        return False
    return next(islice(setup.activity.run(setup), _PRINTED_STEPS + 1, None), None) is None


def _last(setup: Setup[Any]) -> Any:
    """Run to the end, telling of progress every second."""
    due = time.monotonic() + 1
    for state in setup.activity.run(setup):
        if time.monotonic() > due:
            due = time.monotonic() + 1
            typer.echo(setup.activity.progress(state), err=True)
    return state


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # On Windows a redirected stream would otherwise have no ζ.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app()
    except InputError as error:
        place = "".join(f"{name} {n}, " for name, n in (("line", error.line), ("column", error.column)) if n)
        fail(f"{place[:-2]}: {error.message}" if place else error.message)
    except ValidationError as error:
        fault = error.errors()[0]
        fail(f"{fault['loc'][0]}: {fault['msg']}.")
    except OSError as error:
        fail(f"{error.filename}: {error.strerror}." if error.filename else str(error))
