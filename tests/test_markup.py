import html
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_normalizer.records import Correction, Suggestion
from spacy_normalizer.settings import MARKUPS
from spacy_normalizer.text.edits import apply
from spacy_normalizer.text.markup import read_prose
from spacy_normalizer.text.markup.prose import OPAQUE


def prose(markup, source):
    """Return the blocks of prose, with § for what is opaque."""
    text = read_prose(source, markup, "en").text.replace(OPAQUE, "§")
    return " / ".join(" ".join(block.split()) for block in re.split(r"\n\s*\n", text) if block.strip())


def changed(markup, source, old, new, kind="spelling"):
    """Return the source after a change to each `old` in its prose."""
    view = read_prose(source, markup, "en")
    found = [
        Correction(*match.span(), match[0], new, kind, 1.0, True, (Suggestion(new, 1.0, "test"),), "")
        for match in re.finditer(old, view.text)
    ]
    return apply(source, view.with_layout(view.in_source(found)))


PROSE = {
    "markdown": [
        ("+++\nkey = 'x'\n+++\n# One *two* {#id}\n\nThree\n===", "One two / Three"),
        ("\ufeff---\r\nkey: x\r\n---\r\nOne\r\n\r\n    code\r\n", "One"),
        ("> one\n> - two\n>   three\n>\n>   ~~~\n>   code\n>   ~~~", "one / two three"),
        ("1. one\n\n   two\n\n       code", "one / two"),
        ("one ``a ` b`` two `c`s $x+y$ and $5 or $6", "one § two §s § and $5 or $6"),
        ("[one](a_(b) 'c') [two][key] [key] [sic]\n\n[key]: /url", "one two § [sic]"),
        ("[![one](a.png)](b) <https://a.b> two[^n]", "one / § two"),
        ("snake_case, 2 * 3, _one_ and ~~two~~ \\*", "snake_case, 2 * 3, one and two *"),
        ("one <kbd>Esc</kbd> <b>two</b> <!-- no --> caf&eacute; {{ name }}", "one § two café §"),
        ("<div class='a'>\none\n</div>\n\n$$\nx\n\ny\n$$\n\n::: tip\ntwo\n:::", "one / two"),
        ("a | b\n--|--\n`c\\|d` | e", "a / b / § / e"),
        ("one `left open\n\ntwo\n\n```\nleft open", "one § open / two"),
        ("one ` two", "one § two"),
        ("---\n\n# note\nkey: x\n---\none\n\n---\nlayout: a\n---\n\ntwo", "one / two"),
        ("---\n\none two\n\n---\n", "one two"),
        ("Title: a\nSlug: b\n\none", "one"),
        ('{\n  "slug": "a"\n}\none', "one"),
        (
            '!!! tip "One"\n    two\n\n    ??? note\n\n        three\n\n            code\n\nfour',
            "One / two / three / four",
        ),
        ('- one\n\n    === "Key"\n\n        two\n\n        ```\n        code\n        ```', "one / two"),
        (
            "[^a]: one two\n\n    three\n\nTerm\n:   four\n\n    five\n\n        code",
            "one two / three / Term / four / five",
        ),
        ("(key)=\n```{note} One\n:class: a\ntwo\n```\n:::{math}\nx\n:::\nthree", "One / two / three"),
        ("::: a.b\n  options:\n    show: x\n\n--8<-- 'a'\n*[A]: b\none", "one"),
        ("```\n{% raw %}\n```\none\n{% highlight c %}\nx\n\ny\n{% endhighlight %} two", "one / two"),
        ("\\begin{align}\nx\n\ny\n\\end{align}\n{% raw %}{{ a }} b{% endraw %} one", "§ one"),
        ("<div><!-- a\n\nb --><pre>c\n\nd\n\n    </pre>\n</div>\n\none <% two <? three", "one § two § three"),
        ("".join(f"{'  ' * depth}- a\n" for depth in range(40)) + "\nb", "a / " * 40 + "b"),
    ],
    "mdx": [
        (
            "\ufeffimport A from 'a'\nexport const b = {\n\n  c: `}`,\n}\n\nimport duties rose",
            "import duties rose",
        ),
        (
            "---\nkey: {\n---\n# One {#id}\n\n        two {a({b: '}'})} {/* it's */}three \\{",
            "One / two § three {",
        ),
        ("<A b={() => c > d}\n\n  e='>' {...f}>\n  one <B>two</B> <C /> x\n</A>", "one two § x"),
        ("<A>one</A>\n<A>two</A>\n\n<>three</>", "one / two / three"),
        ("{a && <p>Don't see https://b.c</p>}\n\none `{` $x^{$ a <b or, c", "one § § a § or, c"),
        ("<A>\n    ```js\n    {\n    ```\n    - one\n</A>\n<CodeBlock>a\n\nb</CodeBlock>", "one"),
        ("> <A\n>   b='c d'\n> />\n> one <code>e</code> <img alt='two' />", "one § / two"),
    ],
    "html": [
        ("<!DOCTYPE html><title>One</title><p>two <i>three</i><br>four", "One / two three four"),
        ("<p title='a > b'>one <img alt='two &amp; three' src=x> four</p>", "one § four / two & three"),
        ("<script>if (a<b) '</p>'</script>one<!-- <p>no</p> -->", "one"),
        ("<p>one <span lang=fr>deux</span> <span translate=no><span>x</span>y</span></p>", "one § §"),
        ("<div class='highlight'><div>x</div>y</div>R&D <?php x ?> &nosuch; a < b", "R&D § § a < b"),
        ("<span>one</span><span>two</span> H<sub>2</sub>O", "one§two H§O"),
        ("<p>one <code>left open<p>two <a href='left open", "one § / two §"),
        ("<body class=code translate=no><p lang=ENG class=type>one <b class=highlight>two</b>", "one two"),
        ("<dl class='py function'><dt class=sig>f<dd class=aftermath lang=en_GB>one</dl>", "one"),
        ("<div translate=no><h1>One</h1></div><div><p lang=fra>deux</div>three", "One / three"),
        ("<a <?php a() ?> {% if b > c %} id=d>one</a><script src=e />two", "one / two"),
        ("<ul><li lang=fr>un<ul><li>deux</ul></ul>one <ruby>a<rt>b</ruby> two", "one / a§ / two"),
    ],
    "rst": [
        (
            "=====\n One\n=====\n\ntwo *three four* ``a`` :py:obj:`b` |c| d_ [1]_",
            "One / two three four § § § §",
        ),
        ("`one two <http://a>`_ `key words`_ :ref:`three four <key>`", "one two § three four"),
        ("- one::\n\n    code\n\n  two\n\n::\n\n  code\n\n>>> code\nout", "one:: / two / ::"),
        (".. a comment\n   goes on\n\n.. unknown:: a\n\n   b\n\n.. [1] one", "one"),
        (
            ".. function:: f(a)\n     f(b)\n   :noindex:\n\n   one\n\n   :param a: two\n   :type a: b",
            "one / two",
        ),
        (
            ".. figure:: a.png\n   :alt: one\n   :class: b\n\n   two\n\n.. tip:: three\n   four",
            "one / two / three four",
        ),
        ("name : type\n    one\n\n--flag=X  two", "one / two"),
        ("+-----+-------+\n| one | ``a`` |\n+-----+-------+", "one / §"),
        ("===  ===\none  two\n===  ===\n\nthree", "one / two / three"),
        ("===  ===  ===\none two   six\n===  ===  ===", "one two / six"),
        ("+---------+\n| one     |\n+----+----+\n| a  | b  |\n+----+----+", "one / a / b"),
        ("one ` two ``a`` and `b' three", "one § two § and § three"),
    ],
    "latex": [
        ("\\usepackage{a}\n\\title{One}\n\\begin{document}two % no\n\\end{document}no", "One / two"),
        (
            r"one\footnote{two} \textbf{three \emph{four}} \unknown[a]{b}{c} five",
            "one three four § five / two",
        ),
        (r"\href{a}{one} \verb|b}| {\tt c} \(d\) \[e\] \url{f%g} 5\%", "one § § § § § 5%"),
        (
            r"ma\~nana {\'e}l s\'{\i} fa\c{c}ade Stra\ss e hy\-phen ``one''",
            "mañana él sí façade Straße hyphen “one”",
        ),
        (
            r"\begin{align*}a\end{align*}\begin{itemize}[b]\item one\end{itemize}\begin{mine}c\end{mine}",
            "one",
        ),
        (r"\newtheorem{fact}{F}\begin{fact}one\end{fact}\def\a#1{b}", "§ / one / §"),
        (r"\begin{tabular}{lcr} one & two \\[2pt] \end{tabular}\vskip 2mm plus 1fil", "one / two / §"),
        ("one $left open\n\ntwo \\cite{left open", "one § / two §"),
        ("\\cite [a]\n[b] {c} \\LaTeX [one] two", "§ § [one] two"),
        (r"\href{a%20b}{one}\footnote{\url{c%20d} \verb|%| two} three", "one three / § § two"),
        (r"\sffamily one \begin{quote}\tt a\end{quote} two {\sf b}", "§ one / § / two §"),
        ("one\n\\begin{verbatim}\n\\begin{document}\na\n\\end{verbatim}", "one"),
    ],
    "asciidoc": [
        ('"`one`" a@b.cd', "“one” §"),
        ('One\n===\n\n"`a`"', "One / §"),
        (
            "= One\nAl Bo <a@b.c>\nv1, x\n:key: a \\\n  b\n\n== Two\n// no\nthree\n// no\nfour",
            "One / Two / three / four",
        ),
        (
            "One two\n-------\n\n.Three\n[source,c]\n----\na\n\nb\n----\n\n c\n\n[literal]\nd",
            "One two / Three",
        ),
        ("[NOTE]\n====\none\n====\nTIP: two\n\n[comment]\n--\na\n--\nimage::a[b]", "one / two"),
        (
            "* one\n  two\n** [x] three\n+\nfour\n\nkey::\n\tfive\nkey:: six",
            "one two / three / four / five / six",
        ),
        (
            "*one* _two_ th**ree** [.a]#four# `a` +b+ {c} pass:[d] kbd:[e] x^2^",
            "one two three four § § § § § x§",
        ),
        (
            "https://a.b[one^] <<c,two>> <<d>> link:e[f,g=h][[i]] six.footnote:[three]",
            "one two § § six. / three",
        ),
        ('[cols="1m,2"]\n|===\n|a |one\n\n|b\n|two\nthree\nl|c\na|\n----\nd\n----\n|===', "one / two three"),
    ],
    "notebook": [
        (
            '{"cells": [{"source": ["# One\\n", "tw", "o \\"caf\\u00e9\\" `a`"], "cell_type": "markdown"},'
            '{"cell_type": "code", "source": "# no"}, {"cell_type": "markdown", "source": "three"}]}',
            'One / two "café" § / three',
        ),
    ],
    "subtitles": [
        (
            "WEBVTT\nKind: a\n\n0:01.0 --> 0:02.0\n \none\n \nid\n0:03.0 --> 0:04.0\ntwo\n\nNOTE a\nb",
            "one two",
        ),
        ("1\n0:01,0 --> 0:02,0\none <3 two\n\nthree\n\n2\n\n0:03,0 -> 0:04,0\nfour", "one § two three four"),
        ("1\n0:01,0 --> 0:02,0\n<i>one</i>\n\n2\n0:03,0 --> 0:04,0\n{\\an8}two\n-Three", "one two / Three"),
        ("WEBVTT\n\nNOTE no\n\nid\n0:01.0 --> 0:02.0 line:0\n<v Al>one &amp; <0:01.5>two", "one & two"),
        ("1\r\n0:01,0 --> 0:02,0\r\none\r\n2\r\n0:03,0 --> 0:04,0\r\ntwo", "one two"),
    ],
}


@pytest.mark.parametrize(("markup", "source", "expected"), [(m, *row) for m in PROSE for row in PROSE[m]])
def test_what_is_prose(markup, source, expected):
    assert prose(markup, source) == expected


@pytest.mark.parametrize(
    ("markup", "read", "unread", "reason"),
    [
        ("markdown", "one\n\n", "```\ntwo", "unclosed_markup"),
        ("markdown", "one\n\n", "```{code}\ntwo", "unclosed_markup"),
        ("markdown", "one\n\n", "{% comment %}\n\ntwo", "unclosed_markup"),
        ("markdown", "one\n\n", "<!-- a\n\ntwo", "unclosed_markup"),
        ("markdown", "<div>\n", "<pre>a\n\ntwo", "unclosed_markup"),
        ("markdown", "one ", "<code>two", "unclosed_markup"),
        ("markdown", "one\n\n", ">" * 200 + " two", "nesting_limit"),
        ("mdx", "one ", "{a\n\ntwo", "unclosed_markup"),
        ("mdx", "one ", "<A b='c>\n\ntwo", "unclosed_markup"),
        ("mdx", "one\n\n", "export const a = [\n\ntwo", "unclosed_markup"),
        ("mdx", "one\n\n", "~~~\ntwo", "unclosed_markup"),
        ("html", "one", "<script>two", "unclosed_markup"),
        ("html", "one", "<!-- two", "unclosed_markup"),
        ("html", "one ", "<b two <p>", "unclosed_markup"),
        ("html", "one ", '<a href="a>two</a> <a href="b">', "unclosed_markup"),
        ("html", "one", "<p lang=fr>deux</p>", "other_language"),
        ("rst", "one ", "``a two", "unclosed_markup"),
        ("rst", "one\n\n", "===  ===\none  two", "unclosed_markup"),
        ("rst", "+---+\n|", " one two |", "malformed_markup"),
        ("latex", "one ", "$a two", "unclosed_markup"),
        ("latex", "one ", "\\[a\n\ntwo", "unclosed_markup"),
        ("latex", "one \\cite", "{a\n\ntwo", "unclosed_markup"),
        ("latex", "one \\begin{align}", "a\n\ntwo", "unclosed_markup"),
        ("latex", "one \\iffalse", " two", "unclosed_markup"),
        ("latex", "one \\tt", " two", "unclosed_markup"),
        ("latex", "\\emph{" * 50, "two", "nesting_limit"),
        ("asciidoc", "one\n\n", "----\ntwo", "unclosed_markup"),
        ("notebook", "", '{"cells": [one', "malformed_markup"),
        ("notebook", "", '{"worksheets": []}', "malformed_markup"),
        ("code:python", "a = ", "'''one\n# two", "unclosed_markup"),
        ("code:c", "a; ", "/* one\ntwo", "unclosed_markup"),
        ("subtitles", "", "one two", "malformed_markup"),
    ],
)
def test_what_is_not_read_is_named(markup, read, unread, reason):
    (part,) = read_prose(read + unread, markup, "en").unread
    assert part[:3] == (len(read), len(read + unread), reason)


CUE = "0:01.0 --> 0:02.0\n"


@pytest.mark.parametrize(
    ("markup", "source", "new", "expected"),
    [
        ("html", "<p>x</p>", "R&D <3", "<p>R&amp;D &lt;3</p>"),
        ("html", "<img alt='x'><img alt=\"x\">", "it's", "<img alt='it&#x27;s'><img alt=\"it's\">"),
        ("markdown", "x\n\n<p>x</p>", "a*&", "a\\*&\n\n<p>a*&amp;</p>"),
        ("rst", "x", "a* b_", "a\\* b\\_"),
        ("latex", "x", "R&D 5%", "R\\&D 5\\%"),
        ("subtitles", f"WEBVTT\n\n{CUE}x", "R&D", f"WEBVTT\n\n{CUE}R&amp;D"),
        ("subtitles", f"1\n{CUE}x", "R&D", f"1\n{CUE}R&D"),
    ],
)
def test_a_replacement_is_escaped(markup, source, new, expected):
    assert changed(markup, source, "x", new, "custom") == expected


def test_markup_inside_a_correction_stays():
    assert changed("html", "<b>C</b>anci&oacute;m", "Cancióm", "Canción") == "<b>C</b>anci&oacute;n"
    assert changed("latex", r"canci\'om", "cancióm", "canción") == r"canci\'on"
    assert changed("markdown", "> May\n> 3th", r"May\s+3th", "May 3rd", "date").startswith("> May\n")


def test_markup_is_never_traded_for_a_correction():
    cues = f"{CUE}rain\n\n{CUE}bow"
    assert changed("subtitles", cues, r"rain\sbow", "rainbow", "join") == cues
    assert changed("html", "rain<b>bow</b>", "rainbow", "rain bow", "split") == "rain<b>bow</b>"
    assert changed("markdown", "the *k*th", "kth", "kith") == "the *k*th"


def test_a_word_set_off_by_itself_is_changed_only_if_it_is_no_name():
    assert changed("rst", "the *wrld* here", "wrld", "world") == "the *world* here"
    for markup, source in [
        ("rst", ".. function:: map(wrld)\n\n   Draws *wrld*."),
        ("markdown", "[wrld](https://example.com/wrld)"),
        ("html", "<li><b>wrld</b>: news" * 4),
    ]:
        assert changed(markup, source, "wrld", "world") == source
    assert changed("markdown", "at most *n* bytes", r"\bn\b", "in", "real_word") == "at most *n* bytes"


@pytest.mark.parametrize(("markup", "space"), [("html", "&nbsp;"), ("markdown", "&#160;"), ("latex", "~")])
def test_an_entity_does_not_set_a_word_off(markup, space):
    assert (
        changed(markup, f"more{space}then{space}ten", "then", "than", "real_word")
        == f"more{space}than{space}ten"
    )


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize(("first", "margin"), [("", ""), ("> ", "> "), ("> > - ", "> >   "), (">", ">")])
def test_a_line_break_moves_with_its_margin(end, first, margin):
    def joined(rest):
        view = read_prose(source := f"{first}an exam-{end}{margin}ple {rest}", "markdown", "en")
        match = re.search(r"exam-(\s+)ple ", view.text)
        join = Correction(*match.span(), match[0], f"example{match[1]}", "join", 1.0, True, (), "")
        return apply(source, view.in_source([join]))

    assert joined("here") == f"{first}an example{end}{margin}here"
    assert joined("- no list") == f"{first}an example - no list"


@pytest.mark.parametrize(
    ("markup", "named", "reference"),
    [
        *(
            ("rst", "The wrld\n=========", reference)
            for reference in [
                "`the\nWrld`_",
                "`it <The wrld_>`_",
                "`it <#the-wrld>`__",
                ":ref:`it <page:The wrld>`",
                ".. _it: `The wrld`_",
            ]
        ),
        ("rst", "Our-wrld\n=========", "our-wrld_"),
        ("rst", "See `the wrld <https://a.b/>`_.", "`The wrld`_"),
        ("asciidoc", "== The wrld", "<<_the_wrld>>"),
        ("asciidoc", "== The wrld", "xref:The wrld[it]"),
        ("markdown", "## The *big* wrld!", "[it](#the-big-wrld)"),
    ],
)
def test_what_a_link_names_by_its_words_stays(markup, named, reference):
    assert changed(markup, named, "wrld", "world") == named.replace("wrld", "world")
    source = f"{named}\n\nA big wrld.\n\n{reference}"
    assert changed(markup, source, "wrld", "world") == source.replace("A big wrld", "A big world")


def test_a_term_of_a_glossary_stays():
    glossary = ".. glossary::\n\n   big wrld\n      A big {}.".format
    assert changed("rst", glossary("wrld"), "wrld", "world") == glossary("world")


def test_rst_titles_and_tables_keep_their_shape():
    assert changed("rst", "====\nWrld\n====\n", "Wrld", "World") == "=====\nWorld\n=====\n"
    assert changed("rst", "Wrld\n======\n", "Wrld", "World") == "World\n======\n"
    table = "+---------+---+\n| {} | b |\n+---------+---+".format
    assert changed("rst", table("wrld a "), "wrld", "world") == table("world a")
    assert changed("rst", table("worldd "), "worldd", "world") == table("world  ")
    assert changed("rst", table("wrld ab"), "wrld", "world") == table("wrld ab")


def test_an_asciidoc_underline_stays_as_long_as_its_title():
    assert changed("asciidoc", "Worrlld\n-------\n", "Worrlld", "World") == "World\n-----\n"


def test_an_unread_part_of_a_cell_is_placed_in_the_notebook():
    source = '{"cells": [{"cell_type": "markdown", "source": ["one\\n", "```\\n", "two"]}]}'
    (part,) = read_prose(source, "notebook", "en").unread
    assert source[part.start_char : part.end_char] == '```\\n", "two'


PIECES = [source for rows in PROSE.values() for source, _ in rows]
SCRAPS = st.builds(
    lambda text, a, b: text[a : a + b], st.sampled_from(PIECES), st.integers(0, 40), st.integers(0, 60)
)


@pytest.mark.parametrize("markup", [*MARKUPS, "code:python", "code:cpp", "code:bash"])
@given(
    st.lists(SCRAPS | st.sampled_from(["\n", "\r", "\n\n", " ", "\t", "\0", "\\"]), max_size=8).map("".join)
)
def test_broken_markup_is_no_error_and_offsets_hold(markup, source):
    view = read_prose(source, markup, "en")
    spans = [view.source_span(at, at + 1) for at, letter in enumerate(view.text) if letter in "one"]
    assert len(set(spans)) == len(spans)
    assert {html.unescape(source[slice(*span)]).lstrip("\\") for span in spans} <= set("one")
    # A letter that was escaped for no reason may lose its backslash.
    assert changed(markup, source, "one", "ONE").lower().replace("\\", "") == source.lower().replace("\\", "")


DOCUMENTS = {
    "markdown": "# A {0} day\n\nIt was a *{0}* day, said `beautifull`.\n\n    beautifull\n",
    "mdx": "import beautifull from 'a'\n\n<A b={{beautifull}}>\n    It was a {0} day.\n</A>\n",
    "html": "<h1 id=beautifull>A {0} day</h1><p>It was a <em>{0}</em> day.<pre>on 3th May 2020</pre>",
    "rst": ".. _beautifull:\n\nIt was a **{0}** day::\n\n  on 3th May 2020\n",
    "latex": "It was a \\emph{{{0}}} day\\label{{beautifull}}. % on 3th May 2020\n",
    "asciidoc": "[[beautifull]]\nIt was a *{0}* day.\n\n on 3th May 2020\n",
    "notebook": '{{"cells": [{{"cell_type": "markdown", "id": "beautifull", "source": ["A {0} day."]}}]}}',
    "subtitles": "beautifull\n0:01.0 --> 0:02.0\nIt was a\n\n0:03.0 --> 0:04.0\n<i>{0}</i> day.\n",
}


# Scanned pages have their own tests, in tests/scans.
@pytest.mark.parametrize("markup", [name for name in MARKUPS if name not in ("hocr", "alto", "page")])
def test_the_component_corrects_only_prose_at_the_offsets_of_the_input(pipeline, markup):
    text = DOCUMENTS[markup].format("beautifull")
    doc = pipeline("en", markup=markup)(text)
    assert doc._.normalized_text == DOCUMENTS[markup].format("beautiful")
    assert {text[one.start_char : one.end_char] for one in doc._.corrections} == {"beautifull"}
