import json
import re
from html.parser import HTMLParser

import pytest

from spacy_normalizer import Correction
from spacy_normalizer.cli.files.records import Field, Placed, Position, Syntax
from spacy_normalizer.cli.findings import Finding, as_text

pytestmark = pytest.mark.usefixtures("table")


def test_check_names_line_and_column_and_fails(cli):
    result = cli("check a.txt", {"a.txt": "\ufeffteh\r\n\r\né some\nthing form\rVienes?"})
    assert result.status == 1
    assert result.out.splitlines() == [
        'a.txt:1:1: spelling: "teh" -> "the"  Look again.',
        'a.txt:3:3: spelling: "some\\nthing" -> "something"  Look again.',
        'a.txt:5:1: spelling: "" -> "¿"  Look again.',
    ]


def test_doubts_are_listed_on_request_and_never_fail(cli):
    quiet, full = (cli(command, stdin=b"form odd pair") for command in ("check", "check --all"))
    assert (quiet.status, quiet.out, full.status) == (0, "", 0)
    why = "Look again.  (rule: edit, reason: below_threshold)"
    assert full.out.splitlines() == [
        f'<stdin>:1:1: possible real_word: "form" -> "from"  {why}',
        f'<stdin>:1:6: possible real_word: "odd pair"  {why}',
    ]


def test_every_format_gives_the_rule_and_the_reason(cli):
    one = json.loads(cli("check --all --json", stdin=b"form").out)
    (result,) = json.loads(cli("check --all --format sarif", stdin=b"form").out)["runs"][0]["results"]
    ids = {"rule": "edit", "reason": "below_threshold"}
    assert result["properties"] == ids and ids.items() <= one.items()
    assert "<code>edit</code>" in (page := cli("report", stdin=b"form").out) and "below_threshold" in page


@pytest.mark.parametrize(("kind", "is_shown"), [("grammar", True), ("spelling", False)])
def test_a_message_that_quotes_the_replacement_is_printed_for_grammar(kind, is_shown):
    correction = Correction(0, 2, "go", "goes", kind, 1.0, True, (), "The subject needs “goes”.")
    field = Field(None, 0, 2, "go", Syntax())
    finding = Finding("a.txt", Placed(correction, field, 0, 2, Position()), Position(), False)
    assert as_text(finding).endswith(correction.message) == is_shown


def test_a_record_that_cannot_be_checked_fails_the_check(cli):
    assert cli("check --field a", stdin=b'{"a": "right"}\n{\n').status == 1


def test_json_offsets_of_plain_text_count_from_the_start_of_the_file(cli):
    text = "😀 teh\r\n\r\n" + "a word. " * 2000 + "teh"
    found = [json.loads(line) for line in cli("check --json", stdin=text.encode()).out.splitlines()]
    assert [text[one["start_char"] : one["end_char"]] for one in found] == ["teh", "teh"]
    assert [(one["line"], one["column"]) for one in found] == [(1, 3), (3, 16001)]
    assert found[0]["suggestions"][1] == {"text": "ten", "score": 0.4, "source": "edit"}


@pytest.mark.parametrize(
    ("content", "field", "line", "column"),
    [('a,b\n1,"""x""\n teh"\n', "b", 3, 2), ('\n{"b": ["", "\\"x\\"\\n teh"]}', "b[1]", 2, 21)],
)
def test_json_offsets_of_a_field_count_in_its_value(cli, content, field, line, column):
    one = json.loads(cli("check --json --field b", stdin=content.encode()).out)
    assert (one["field"], one["line"], one["column"], one["start_char"]) == (field, line, column, 5)


def test_format_json_is_the_json_flag(cli):
    assert cli("check --format json", stdin=b"teh").out == cli("check --json", stdin=b"teh").out != ""


def test_github_annotations(cli):
    result = cli("check --format github --all .", {"a,b%.txt": "é teh\nsome\nthing form"})
    assert result.status == 1
    assert re.sub("  Look again.*", "", result.out).splitlines() == [
        '::error file=a%2Cb%25.txt,line=1,col=3,endColumn=5,title=spelling::"teh" -> "the"',
        '::error file=a%2Cb%25.txt,line=2,endLine=3,title=spelling::"some\\nthing" -> "something"',
        '::notice file=a%2Cb%25.txt,line=3,col=7,endColumn=10,title=possible real_word::"form" -> "from"',
    ]


def test_a_sarif_log_has_places_fixes_and_failures(cli):
    result = cli("check --format sarif --all d gone.txt", {"d/a b.txt": "ok\n😀 teh form"})
    (run,) = json.loads(result.out)["runs"]
    error, doubt = run["results"]
    region = {"startLine": 2, "startColumn": 3, "endLine": 2, "endColumn": 6}
    assert error["locations"] == [
        {"physicalLocation": {"artifactLocation": {"uri": "d/a%20b.txt"}, "region": region}}
    ]
    assert error["fixes"][0]["artifactChanges"][0]["replacements"] == [
        {"deletedRegion": region, "insertedContent": {"text": "the"}}
    ]
    assert (error["level"], doubt["level"], "fixes" in doubt) == ("error", "note", False)
    assert {rule["id"] for rule in run["tool"]["driver"]["rules"]} == {error["ruleId"], doubt["ruleId"]}
    (invocation,) = run["invocations"]
    assert result.status == 2 and not invocation["executionSuccessful"]
    assert "gone.txt" in invocation["toolExecutionNotifications"][0]["message"]["text"]


def test_a_clean_run_still_gives_a_sarif_log(cli):
    result = cli("check --format sarif", stdin=b"right")
    assert (result.status, json.loads(result.out)["runs"][0]["results"]) == (0, [])


def test_the_version(cli):
    result = cli("--version", lang=None)
    assert result.status == 0 and re.fullmatch(r"spacy-normalizer \d+\.\d+\S*\n", result.out)


def test_a_report_in_the_folder_that_it_is_about_can_be_made_again(cli, tmp_path):
    assert cli("report . --output r.html", {"a.txt": "teh"}).status == 0
    first = (tmp_path / "r.html").read_bytes()
    assert cli("report . --output r.html").status == 0 and (tmp_path / "r.html").read_bytes() == first
    assert cli("report . --output mine.html", {"mine.html": "<p>Mine"}).status == 2


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.text = set(), set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attributes)

    def handle_data(self, data):
        self.text += data


def test_the_report_marks_and_counts(cli, tmp_path):
    result = cli(
        "report d --output r.html", {"d/a.txt": "teh form\n\nAll right.", "d/b.txt": "Vienes? odd pair"}
    )
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert result.status == 0
    assert re.findall(r"<tr><th>(\w+)<td>(\d+)<td>(\d+)", html.split("<section>")[0]) == [
        ("spelling", "2", "0"),
        ("real_word", "0", "2"),
    ]
    for part in (
        "<del>teh</del><ins>the</ins>",
        "<ins>¿</ins>",
        "<u>form</u>",
        "<u>odd pair</u>",
        "All right.",
    ):
        assert part in html
    assert "ten 40%" in Page(html).text and "7 words in 2 files" in html


def test_the_report_explains_in_plain_sight_and_counts_each_files_rules(cli):
    html = cli("report d", {"d/a.txt": "teh form and teh", "d/b.txt": "teh"}).out
    first, second = html.split("<section>")[1:]
    assert first.count("<li>") == first.count("<sup>") == 3 and ":hover" not in html
    applied = [re.findall(r"<tr><th>[\w.]*<td>([1-9])", part) for part in (first, second)]
    assert applied == [["2"], ["1"]]


def test_a_report_can_hide_its_answers(cli):
    body = cli("report --hide-answers", stdin=b"teh form").out.split("<section>")[1]
    assert "<mark>teh</mark> form" in body
    assert not re.search(r"\b(the|ten|from)\b", Page(body).text) and not Page(body).tags & {"ins", "u", "li"}


def test_the_report_keeps_text_as_text_and_loads_nothing(cli):
    text = '<img src="x"> markup </div>{{ 1 + 1 }} &amp;'
    content = json.dumps({"<i>": text}) + '\n{"<object>": 1}\n'
    page = Page(cli("report --field <i>", stdin=content.encode()).out)
    assert not page.tags & {"img", "script", "i", "object", "link"} and not page.attributes & {"src", "href"}
    for part in '<img src="x">', "<script>", "</div>{{ 1 + 1 }} &amp;", "Not checked: no field '<i>'":
        assert part in page.text


def test_an_old_report_survives_a_run_that_reads_nothing(cli, tmp_path):
    assert cli("report a.txt --output r.html", {"a.txt": "%PDF-", "r.html": "old"}).status == 2
    assert (tmp_path / "r.html").read_text() == "old"
