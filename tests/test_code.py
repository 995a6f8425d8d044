"""In source code, the prose of comments and docstrings is corrected, and nothing else."""

import ast
import inspect
import json
import re
from importlib import import_module

import pytest

from spacy_normalizer.records import Correction
from spacy_normalizer.text.edits import apply
from spacy_normalizer.text.markup import read_prose


def changed(markup, source, old, new):
    """Return the source after a change to each match of `old` in its prose."""
    view = read_prose(source, markup, "en")
    assert not view.unread
    found = [
        Correction(*match.span(), match[0], match.expand(new), "spelling", 1.0, True, (), "")
        for match in re.finditer(old, view.text)
    ]
    return apply(source, view.in_source(found))


# ¶ is a word of prose, and § the same word where it must stay.
SOURCES = {
    "python": [
        '#!/bin/a §\n# -*- § -*-\n"""A ¶ here."""\na = "a § b"  # one ¶ here\n',
        'def a(b={1: 2}) -> d:\n    # one ¶\n    r"""A ¶.\n\n    Its ¶ here.\n    """\n    """a § b"""',
        'class A: "one ¶ here"\na(\n    """a § b"""\n)\nif a:\n    """a § b"""\n',
        'def a():\n    """a § b""" % c\ndef p_sum(p):\n    """sum : a § b"""\n',
        '"""A ¶.\n\n>>> a § b\na § b\n\nA ¶::\n\n    a § b\n\n.. code:: c\n\n    a § b\n\n.. note:: A ¶\n"""',
        '"""A.\n\n:param §: one ¶ here\n:type b: a § b\n\nArgs:\n    § (int): one ¶\n        and ¶ here\n"""',
        '"""A.\n\n§ : a § b\n    One ¶ here.\n\nExample:\n    a § b\n\n```\na § b\n```\nA ¶.\n"""',
        '# A ¶ of `a § b`, "a § b", a(b, § c), §_a, a.§, --§, *§*, §/a and §Name.\n',
        "# a = § or b\n# return §\n# for § in a:\n#     a § b\n# a(b,\n#   c § d)\n# return the ¶\n",
        "a  # type: § b c\nb  # noqa: a § b\n# /// script\n# a § b\n# ///\n",
    ],
    "c": [
        '/* One ¶\n * and ¶ here.\n */\nchar *a = "/* a § b */"; // one ¶ here\n',
        "#if 0\n#define A a § b\n// a § b\n#endif\n#define B 1 /* one ¶ here */\n",
        "// int §;\n// #include <a § b>\n",
        "/** \\param § one ¶ here\n \\code\n a § b\n \\endcode */",
    ],
    "java": [
        "/**\n * <p>One ¶, {@code a § b}.\n"
        " * <pre>\n * a § b\n * </pre>\n * @param § one ¶\n * @see a § b\n */"
    ],
    "javascript": [
        "a = `// a § b`; b = /[//] a § b/ // one ¶ here\n// eslint-disable-line a § b\n",
        "/**\n * @example\n * a § b\n *\n * @param {a § b} § - one ¶\n * @returns {§} one ¶\n */",
    ],
    "go": [
        '// One ¶:\n//\n//\ta § b\n//go:generate a § b\n\n// a § b\nimport "C"\n\n// Output:\n// a § b\n',
    ],
    "rust": ["//! One ¶ here.\n/// One ¶.\n/// ```\n/// a § b\n/// ```\nfn a() {} /* one ¶ here */\n"],
    "bash": ["cat <<E\n# a § b\nE\nrun a#§ # one ¶ here\n# run a § b\n# tar -x a § b\n"],
    "ruby": ["=begin\nOne ¶ here.\n=end\na = 'b # a § b' # one ¶ here\n__END__\n# a § b\n"],
    "perl": ["# one ¶ here\n$#a;\n\n=head1 A\n\nOne ¶, C<a § b>.\n\n  a § b\n\n=cut\n"],
    "sql": ["SELECT /*+ a § b */ '-- a § b' -- one ¶ here\n-- SELECT a § b\n"],
    "lua": ["--[[ one ¶\nand ¶ here ]] a = 1 -- one ¶ here\n"],
    "haskell": ["{-# a § b #-}\n{- one ¶ here -}\n-- | One ¶ here.\n"],
    "php": ["<?php\n/** @param int $§ one ¶ here */\n# one ¶ here\n"],
}


@pytest.mark.parametrize(("start", "end"), [("", "\n"), ("\ufeff", "\r\n")])
@pytest.mark.parametrize(("lexer", "layout"), [(lexer, one) for lexer in SOURCES for one in SOURCES[lexer]])
def test_only_prose_is_read(lexer, layout, start, end):
    source = start + layout.replace("\n", end).replace("§", "kode").replace("¶", "prse")
    text = read_prose(source, f"code:{lexer}", "en").text
    assert "kode" not in text
    assert changed(f"code:{lexer}", source, "prse", "prose") == source.replace("prse", "prose")


@pytest.mark.parametrize("code", ["wrld = 1", "a.Wrld()", "get_wrld()", "getWrld()", "a['wrld']"])
def test_a_word_that_the_code_uses_as_a_name_stays(code):
    source = f"# the wrld and two wrlds\n{code}"
    assert changed("code:python", source, "wrld(s?)", r"world\1") == source
    assert "world and two worlds" in changed("code:python", source.replace(code, "a"), "wrld(s?)", r"world\1")


def test_a_word_with_a_letter_before_it_is_taken_for_a_name():
    assert changed("code:python", "# sets the mtime now", "mtime", "time") == "# sets the mtime now"


def test_a_correction_cannot_end_its_comment():
    assert changed("code:python", "'we dont know'", "dont", "don't") == "'we don\\'t know'"
    for markup, source, new in ("code:c", "/* a old b */", "x*/"), ("code:python", "'''a old'''", "olds'"):
        assert changed(markup, source, "old", new) == source
    assert changed("code:c", "// a rain\n// bow here", r"rain\sbow", "rainbow") == "// a rain\n// bow here"


def without_docstrings(source):
    tree = ast.parse(source)
    for node in ast.walk(tree):
        has_body = isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef | ast.AsyncFunctionDef)
        if has_body and ast.get_docstring(node) is not None:
            node.body[0].value.value = re.findall(r">>> .*", ast.get_docstring(node))
    return ast.dump(tree)


@pytest.mark.parametrize("module", ["textwrap", "json", "fractions", "string", "sched"])
def test_changing_every_word_of_prose_leaves_the_program_and_its_doctests(module):
    source = inspect.getsource(import_module(module))
    after = changed("code:python", source, r"\b([a-z]{3,})\b", r"\1'q")
    assert after.count("'q") > 50 and without_docstrings(after) == without_docstrings(source)


def test_the_component_corrects_comments(pipeline):
    source = 'def send(adress):\n    """We have {0} the adress."""\n    return "recieved it"\n'
    doc = pipeline("en", markup="code:python")(source.format("recieved"))
    assert doc._.normalized_text == source.format("received")
    assert [one.reason for one in doc._.corrections] == ["", "identifier"]


def test_a_notebook_has_its_comments_read_on_request():
    def notebook(text, comment):
        cells = [
            {"cell_type": "markdown", "source": ["é\n", f"A {text} here."]},
            {"cell_type": "code", "source": ["!ls it's # a wrld\n", f"a = 'a wrld' # the {comment} and nme"]},
            {"cell_type": "code", "source": "nme = 1", "outputs": [{"text": "a wrld"}]},
            {"cell_type": "code", "source": "%%html\n# a wrld here"},
            {"cell_type": "raw", "source": "a wrld"},
        ]
        return json.dumps({"cells": cells}, indent=1)

    source = notebook("wrld", "wrld")
    assert changed("notebook", source, "wrld", "wörld") == notebook("wörld", "wrld")
    assert changed("code:notebook", source, "wrld|nme", "wörld") == notebook("wörld", "wörld")
