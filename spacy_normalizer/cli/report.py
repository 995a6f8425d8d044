"""`spacy-normalizer report`: one self-contained HTML page of the corrections."""

import argparse
import os
from collections import Counter
from collections.abc import Iterator
from importlib.resources import files
from tempfile import TemporaryFile
from typing import IO, Any

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from ..records import Correction
from .choices import Setup
from .files.atomic import Draft
from .files.encoding import Encoding
from .files.records import Record
from .files.source import Source
from .inputs import FAILED, Inputs, add_input_options
from .terminal import emit, visible

_UTF_8 = Encoding("utf-8")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--output", metavar="FILE", help="where to save the page (default: standard output)")
    parser.add_argument(
        "--hide-answers",
        action="store_true",
        help="mark the errors, but leave out corrections and explanations",
    )
    add_input_options(parser)


def run(args: argparse.Namespace) -> int:
    inputs = Inputs(args)
    if args.output is None:
        for part in _page(inputs, args.hide_answers):
            emit(part, _UTF_8)
        return inputs.status
    for path in [path for path in inputs.files if os.path.realpath(path) == os.path.realpath(args.output)]:
        if path in args.paths or not _is_report(path):
            raise ValueError(f"{args.output}: the report would overwrite a file that it is about.")
        inputs.files.remove(path)  # the last run's page, in the folder that it is about
    with Draft(args.output) as draft:
        for part in _page(inputs, args.hide_answers):
            draft.write(_UTF_8.encode(part))
        draft.commit()
    return inputs.status


def _is_report(path: str) -> bool:
    with open(path, "rb") as page:
        head = page.read(1000)
    return b"default-src 'none'" in head and b"<title>Corrections</title>" in head


def _page(inputs: Inputs, hides_answers: bool) -> Iterator[str]:
    """The counts come first on the page but are known last, so the text waits in a temporary file."""
    with TemporaryFile("w+", encoding="utf-8") as body:
        report = _Report(body, hides_answers)
        inputs.run(report.add)
        if not report.files:
            raise ValueError("No file could be read, so there is no report.")
        yield report.top(inputs)
        body.seek(0)
        yield from body
        yield report.macros.bottom()


class _Report:
    def __init__(self, body: IO[str], hides_answers: bool) -> None:
        environment = Environment(
            autoescape=True,
            finalize=_as_text,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        template = files(__package__).joinpath("report.html").read_text(encoding="utf-8")
        self.macros: Any = environment.from_string(template, {"hides_answers": hides_answers}).module
        self._body, self._hides_answers = body, hides_answers
        self._counts: Counter[tuple[str, bool]] = Counter()
        self.files = self._words = self._problems = 0

    def add(self, source: Source, records: Iterator[Record]) -> None:
        self.files += 1
        self._body.write(self.macros.heading(source.name))
        by_rule = Counter[tuple[str, bool]]()
        for record in records:
            if record.problem:
                self._problems += 1
                self._body.write(self.macros.problem(record.position.line, record.problem))
            for field in record.fields:
                self._words += len(field.text.split())
                shown = [one for one in field.corrections if one.applied or not self._hides_answers]
                self._counts.update((one.kind, one.applied) for one in shown)
                # A rule's name may give the answer away.
                by_rule.update((one.kind if self._hides_answers else one.rule, one.applied) for one in shown)
                if field.text.strip():
                    pieces = list(_pieces(field.text, shown))
                    self._body.write(self.macros.passage(record.position.line, field.name, pieces))
        self._body.write(self.macros.footing(_rows(by_rule)))

    def top(self, inputs: Inputs) -> str:
        setups = dict.fromkeys(inputs.setups[path] for path in inputs.files)
        described = list(dict.fromkeys(map(_described, setups)))
        notes = [notice.text for notice in inputs.notices if not notice.line]  # those about a whole file
        counts = self.files, self._words, self._problems
        return str(self.macros.top(described, _rows(self._counts), *counts, notes, inputs.status == FAILED))


def _rows(counts: Counter[tuple[str, bool]]) -> list[tuple[str, int, int]]:
    """Return each name with how many of its corrections are applied and how many are not, the most first."""
    rows = {(name, counts[name, True], counts[name, False]) for name, _ in counts}
    return sorted(rows, key=lambda row: (-row[1], -row[2], row[0]))


def _described(setup: Setup) -> str:
    settings, language = setup.settings, "own pack" if setup.lang == "xx" else f"language {setup.lang}"
    return f"{language} · profile {settings.profile} · threshold {settings.threshold}"


def _pieces(text: str, corrections: list[Correction]) -> Iterator[tuple[str, Correction | None]]:
    """Yield each correction with the text before it, then the text after the last."""
    done = 0
    for correction in corrections:
        yield text[done : correction.start_char], correction
        done = correction.end_char
    yield text[done:].rstrip(), None


def _as_text(value: object) -> object:
    return visible(value) if isinstance(value, str) and not isinstance(value, Markup) else value
