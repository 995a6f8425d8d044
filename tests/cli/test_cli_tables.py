"""CSV and JSONL: only the named fields change, and only inside corrections."""

import csv
import io
import json
import random

import pytest

from spacy_normalizer.limits import LONGEST_RECORD

pytestmark = pytest.mark.usefixtures("table")


@pytest.mark.parametrize(
    "layout",
    [
        "id,text\nteh,{} end\n",
        'id,text\r\n"teh","say ""{}"",\r\n{}"\r\n',
        "id;text;n\nteh;a, {}, b;1,5\n;;\n\n  \n2;{};3",
        "id\ttext\nteh\t{}\n",
        "id|text\nteh|{}\n",
        'id, Text \nteh, "a, {}"\n',
        "sep=;\nid;text\nteh;{}\n",
        "teh title\nSorted by,date\n\nid,n,text\nteh,1,{}\n",
        '"i\nd",text,\nteh,{},\n',
        "text\n{}\n",
        'id,text\nteh,a 5" {}\n2,{}\n',
        "id;text\n1;I got {}\n2;By email, text, or {}\n",
        "id;text\nteh;{}\nx;a,text,b,{}\n",
        "id\ttext\n1\t{}\n2\t{};text;b\n",
        ",text,tag\n0,{},teh\n1,text,teh\n2,{},text\n3,{},teh\n",
        ",text\n0,{}\n1,text\n2,{}\n",
        "text\n{}\ntext\n{}\n",
        "text\nYes, {} end, at last\nNo; {}\n",
        "text\n{}\nBy email, text, or {}\nA call, {} fax, or both\n",
        'text\n"Yes, {} end"\n"No," {} man said\n',
        'id\ttext\n1\t"Stop," said {} man\n2\t"Never closed {}\n3\t{} end"\n',
        'id\ttext\n1\t"two\n{} lines"\n2\t{}\n',
    ],
)
def test_csv_keeps_its_layout(cli, layout):
    result = cli("fix --field text a.csv", {"a.csv": layout.replace("{}", "teh")})
    assert (result.status, result.out, result.err) == (0, layout.replace("{}", "the"), "")


def test_a_title_that_could_be_the_header_is_passed_over_with_a_note(cli):
    layout = "teh title\ntext\nSorted by,text\n\nid,n,text\nteh,1,{}\n"
    result = cli("fix --field text a.csv", {"a.csv": layout.format("teh")})
    assert (result.status, result.out) == (0, layout.format("the"))
    assert result.err.startswith("a.csv:5: taken for the header, and line ")


def test_a_cell_gets_quotes_only_when_it_needs_them(cli):
    result = cli("fix --field a", stdin=b'a,b\nJune 5 2020,x\n"one inch",x\ninch 5 2020,x\n')
    assert result.out == 'a,b\n"June 5, 2020",x\n"one 1""",x\n"1"" 5, 2020",x\n'
    assert cli("fix --field a", stdin=b"a;b\nJune 5 2020;x\n").out == "a;b\nJune 5, 2020;x\n"


def test_a_correction_never_turns_a_cell_into_a_formula(cli):
    result = cli("fix --field a", stdin=b"a,b\nformula,x\n- teh,x\n")
    assert result.out == "a,b\nformula,x\n- the,x\n"
    assert ":2: left as it is: a spreadsheet would run" in result.err


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("1,teh, and more", "the header has 2 cells and this row 3"),
        ("teh", "the header has 2 cells and this row 1"),
        ('1,"teh "x" teh"', "a quote is not closed, or not doubled"),
        ("1," + "teh " * (LONGEST_RECORD // 3), "the record is longer than the limit of 1,000,000"),
        ('1,"' + "teh,teh\n" * (LONGEST_RECORD // 7) + '"', "the record is longer than the limit"),
    ],
    ids=["wide", "narrow", "quote", "long", "long-quoted"],
)
def test_a_bad_row_is_reported_and_passed_through(cli, row, cause):
    result = cli("fix --field text a.csv", {"a.csv": f'id,text\n0,"teh\nend"\n{row}\n2,teh\n'})
    status, verdict = (2, "not checked") if "limit" in cause else (1, "left as it is")
    assert (result.status, result.out) == (status, f'id,text\n0,"the\nend"\n{row}\n2,the\n')
    assert result.err.startswith(f"a.csv:4: {verdict}: {cause}") and result.err.count("\n") == 1


@pytest.mark.parametrize(
    "layout",
    [
        '{"id":"teh","text":"@"}',
        ' { "n" : 1.50e3 , "text" : "@\\/ \\u00E9\\t\\"@\\" \\\\ @" , "x" : {"text": "teh"} }\r\n\n',
        '{"t\\u0065xt": "\\ud83d\\ude00 @ \\ud83d @ 😀 @"}\n',
        '{"text": ["@", null, ["@"]], "big": ' + "9" * 5000 + '}\n{"text": null}\n{"text": []}\n',
    ],
    ids=["tight", "escapes", "surrogates", "lists"],
)
def test_jsonl_keeps_its_layout(cli, layout):
    result = cli("fix --field text", stdin=layout.replace("@", "teh").encode())
    assert (result.status, result.out, result.err) == (0, layout.replace("@", "the"), "")


@pytest.mark.parametrize("name", ["a.json", "-"])
@pytest.mark.parametrize("indent", [None, 2])
@pytest.mark.parametrize("is_array", [True, False])
def test_json_may_be_an_array_of_records_or_laid_out(cli, name, indent, is_array):
    record = {"id": 'teh } \\" {', "text": "@ [{", "more": {"text": "teh"}}
    layout = json.dumps([record, None, record] if is_array else record, indent=indent)
    content = layout.replace("@", "teh").encode()
    result = cli(f"fix --field text {name}", {"a.json": content}, stdin=content)
    assert (result.status, result.out, result.err) == (0, layout.replace("@", "the"), "")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('[{"text": "teh"}, "teh"]', "is not a JSON object"),
        ('[{"text": "teh"}, {"text": "teh', "invalid JSON"),
    ],
)
def test_a_fault_in_an_array_is_reported_and_passed_through(cli, content, cause):
    result = cli("fix --field text", stdin=content.encode())
    assert (result.status, result.out) == (1, content.replace("teh", "the", 1)) and cause in result.err


@pytest.mark.parametrize("content", ['{"teh": "a"}\n', '\ufeff[\n {"teh": 1}]', '["teh", "b"]'])
def test_piped_json_is_not_taken_for_prose_unless_the_user_says_so(cli, content):
    result = cli("fix", stdin=content.encode())
    assert result.status == 2 and "teh" not in result.out and "--field" in result.err
    assert cli("fix --markup none", stdin=content.encode()).out == content.replace("teh", "the")


@pytest.mark.parametrize("text", ["[teh] note", "{teh} name", '["teh" he said] to me'])
def test_prose_may_begin_with_a_bracket(cli, text):
    assert cli("fix", stdin=text.encode()).out == text.replace("teh", "the")


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ('id;text;n\r\n1;"teh; x";2\r\n2;ok\r\n', 'id;text;n;new\r\n1;"teh; x";2;"the; x"\r\n2;ok;;ok\r\n'),
        ("text,id\nJune 5 2020,1", 'text,id,new\nJune 5 2020,1,"June 5, 2020"'),
        ("text\nteh, end\n", 'text,new\n"teh, end","the, end"\n'),
        ('{"text": "teh", "n": 1}\n', '{"text": "teh", "new": "the", "n": 1}\n'),
        ('[{"text":null},{"text":["teh"]}]', '[{"text":null,"new":null},{"text":["teh"],"new":["the"]}]'),
    ],
)
def test_an_output_field_keeps_the_original(cli, before, after):
    result = cli("fix --field text --output-field new", stdin=before.encode())
    assert (result.status, result.out) == (0, after)


def test_an_output_field_of_a_nested_key_stands_beside_it(cli):
    result = cli(
        "fix --field a.b --output-field a.c --field d --output-field e",
        stdin=b'{"a": {"b": "teh"}, "d": "teh"}',
    )
    assert json.loads(result.out) == {"a": {"b": "teh", "c": "the"}, "d": "teh", "e": "the"}


@pytest.mark.parametrize(
    ("options", "content", "cause"),
    [
        ("--output-field b", "a,b\nteh,mine\n", "already has a column named 'b'"),
        ("--output-field b", '{"a": "teh", "b": "mine"}\n', "already has 'b'"),
        ("--output-field c --field b", "a,b\nteh,teh\n", "one --output-field for each --field"),
    ],
)
def test_an_output_field_overwrites_nothing(cli, tmp_path, options, content, cause):
    result = cli(f"fix --in-place data --field a {options}", {"data": content})
    assert result.status and cause in result.err and (tmp_path / "data").read_text() == content


def test_several_and_nested_fields(cli):
    layout = '{"a.b": "@", "chat": [{"by": "teh", "says": "@"}, {"says": "@"}], "a": {"b": "@"}}\n'
    result = cli("fix --field chat.says --field a.b", stdin=layout.replace("@", "teh").encode())
    assert (result.status, result.out) == (0, layout.replace("@", "the"))
    assert cli("fix --field c --field a", stdin=b"a,b,c\nteh,teh,teh\n").out == "a,b,c\nthe,teh,the\n"


@pytest.mark.parametrize(
    ("other", "written"), [("é", "canción"), ("\\u00e9", "canci\\u00f3n"), ("e\\u0301", "cancio\\u0301n")]
)
def test_a_replacement_is_escaped_as_the_file_escapes(cli, other, written):
    layout = '{"text": "%s"}\n{"text": "%s"}\n'
    assert cli("fix --field text", stdin=(layout % ("cancion", other)).encode()).out == layout % (
        written,
        other,
    )


def test_json_escapes_what_its_encoding_cannot_hold(cli):
    result = cli("fix --field a", stdin='{"a": "é sakki"}'.encode("cp1252"))
    assert (result.status, result.bytes) == (0, '{"a": "é \\u010dakki"}'.encode("cp1252"))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('{"text": "teh"', "invalid JSON"),
        ('"teh"', "the line is not a JSON object"),
        ('{"body": "teh"}', "no field 'text'; the record has 'body'"),
        ('{"text": 5}', "the field 'text' is not text"),
        ('{"text":' + "[" * 100_000 + "]" * 100_000 + "}", "the JSON is nested too deeply"),
        (json.dumps({"text": "teh " * LONGEST_RECORD}), "the record is longer than the limit"),
    ],
    ids=["invalid", "string", "missing", "number", "deep", "long"],
)
def test_a_bad_line_is_reported_and_passed_through(cli, line, cause):
    good = '{"text": "%s"}\n'
    result = cli("fix --field text a.jsonl", {"a.jsonl": f"{good % 'teh'}{line}\n{good % 'teh'}"})
    status, verdict = (2, "not checked") if "limit" in cause or "deep" in cause else (1, "left as it is")
    assert (result.status, result.out) == (status, f"{good % 'the'}{line}\n{good % 'the'}")
    assert result.err.startswith(f"a.jsonl:2: {verdict}: {cause}") and result.err.count("\n") == 1


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("a.csv", "--field"),
        ("a.csv --field body", "no column named 'body'; its header seems to be 'id', 'text'"),
        ("a.json", "--field"),
    ],
)
def test_a_table_that_cannot_be_read_is_refused(cli, command, cause):
    result = cli(f"fix {command}", {"a.csv": "Title\nid;text\n1;teh\n", "a.json": '[{"text": "teh"}]'})
    assert (result.status, result.out) == (2, "") and cause in result.err


def test_the_standard_parsers_read_back_the_corrected_values(cli):
    chance = random.Random(0)
    parts = ["teh", "inch", "5 2020", '"', '""', ",", "\\", "\n", "\r\n", "\t", "é", "😀", "x"]
    rows = [[" ".join(chance.choices(parts, k=chance.randrange(6))) for _ in "ab"] for _ in range(300)]
    wanted = [
        [a, b.replace("teh", "the").replace("inch", '1"').replace("5 2020", "5, 2020")] for a, b in rows
    ]

    written = io.StringIO(newline="")
    csv.writer(written).writerows(["ab", *rows])
    fixed = cli("fix --field b", stdin=written.getvalue().encode()).out
    assert list(csv.reader(io.StringIO(fixed, newline="")))[1:] == wanted

    lines = [json.dumps({"a": a, "b": b}, ensure_ascii=chance.random() < 0.5) for a, b in rows]
    fixed = cli("fix --field b", stdin="\n".join(lines).encode()).out
    assert [list(json.loads(line).values()) for line in fixed.split("\n")] == wanted
