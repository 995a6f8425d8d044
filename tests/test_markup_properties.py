"""In generated documents with misspellings everywhere, those in prose are corrected, and nothing else."""

from textwrap import indent

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

# ¶ is a sentence, § a piece of code, and … the blocks inside a container.
SENTENCE, RIGHT, CODE = "We have recieved the letter", "We have received the letter", "recieved"

HTML_INLINES = ["<code>§</code>", "<kbd>we § it</kbd>", '<a href="§" title="we § it">here</a>', "&amp;"]
MARKDOWN_INLINES = [*HTML_INLINES, "`we § it`", "``a ` §``", "[it](§ 'we § it')", "$a § b$", "**very**"]
MARKDOWN_BLOCKS = [
    "# ¶",
    "```py\nwe § it\n\n{ § <\n```",
    "~~~~\n```\nwe § it\n~~~~",
    "$$\nwe § it\n$$",
    "| a | b |\n|---|---|\n| ¶ | `§` |",
    "[key]: /§ 'we § it'",
]
MARKDOWN_CONTAINERS = [("- ¶.\n\n…", "  "), ("1. ¶.\n\n…", "   "), ("…", "> "), (":::tip\n…\n:::", "")]
GRAMMARS = {
    "markdown": (
        ["", "---\nkey: we § it\n---\n", "---\n\nkey: we § it\n\n---\n", "+++\nkey = 'we § it'\n+++\n"],
        [*MARKDOWN_INLINES, "{{ we § it }}", "<!-- we § it -->"],
        [
            *MARKDOWN_BLOCKS,
            "¶:\n\n    we § it",
            "<div>\n<pre>\nwe § it\n\nwe § it\n</pre>\n</div>",
            "<script>\nwe § it\n\nwe § it\n</script>",
            "<p class='§'>¶.</p>",
            "{% highlight c %}\nwe § it\n\nwe § it\n{% endhighlight %}",
            "```{note}\n:name: we § it\n\n¶.\n```",
        ],
        [
            *MARKDOWN_CONTAINERS,
            ("!!! note\n\n…", "    "),
            ('=== "we § it"\n…', "    "),
            ("[^a]: ¶.\n\n…", "    "),
        ],
    ),
    "mdx": (
        ["", "import { § } from './§'\n\n", "---\nkey: we § it\n---\nexport const a = {\n\n§: 1 }\n\n"],
        [*MARKDOWN_INLINES, "{we(§, '}')}", "{/* we § it */}", "<A b={§ > 1} />", "<B c='§'>it</B>"],
        [*MARKDOWN_BLOCKS, "<A\n  b={() => {\n\n    we § it\n  }}\n/>", "{a.map(§ =>\n\n<b>we § it</b>)}"],
        [*MARKDOWN_CONTAINERS, ('<Tab title="we § it">\n…\n</Tab>', "  "), ("<A>\n\n…\n\n</A>", "    ")],
    ),
    "html": (
        ["", "<!doctype html><html translate=no><style>\nwe § it</style>"],
        [*HTML_INLINES, "<?php we § it ?>", "{{ we § it }}", "<!-- we § it -->", "<b lang=fr>we § it</b>"],
        ["<p>¶.", "<pre><b>we § it</b>\n\n§</pre>", "<script>'<p>we § it'</script>", "<img alt='¶' src=§>"],
        [("<div id='§'>…</div>", ""), ("<ul><li>…</ul>", " "), ("<table><tr><td>…</table>", "")],
    ),
    "rst": (
        ["", ":key: we § it\n\n"],
        ["``we § it``", ":func:`§`", "`we § it`_", "§_", "|§|", "`it <§>`__", "*very*"],
        ["¶::\n\n  we § it\n\n  §", ".. code:: c\n\n   we § it", ".. we § it", ">>> we § it\n§", ".. _§:"],
        [("- ¶.\n\n…", "  "), (".. note::\n\n…", "   "), (".. function:: we(§)\n\n…", "   ")],
    ),
    "latex": (
        ["", "\\documentclass{§}\n\\author{we § it}\n\\begin{document}\n"],
        ["$we § it$", "\\cite [we § it] {§}", "\\verb|% §|", "\\href{a%20§}{it}", "{\\tt we § it}", "\\%"],
        [
            "\\section{¶}\\label{§}",
            "% we § it",
            "\\[ we § it \\]",
            "\\begin{verbatim}\n$ we § it\n\\end{verbatim}",
        ],
        [
            ("\\begin{itemize}[§]\n\\item ¶.\n\n…\n\\end{itemize}", " "),
            ("\\begin{quote}\n¶.\n…\n\\end{quote}", ""),
        ],
    ),
    "asciidoc": (
        ["", "= Title\nwe § it\n:key: we § it\n\n"],
        ["`we § it`", "+we § it+", "{§}", "<<§,it>>", "link:§[it]", "stem:[we § it]", "*very*"],
        [
            "== ¶",
            "----\nwe § it\n\n§\n----",
            "[source]\nwe § it",
            " we § it",
            "// we § it",
            "|===\n|¶ m|§\n|===",
        ],
        [("[quote,we § it]\n____\n…\n____", ""), ("* ¶.\n+\n--\n…\n--", "")],
    ),
    "subtitles": (
        ["WEBVTT we § it\n\n0:01.0 --> 0:02.0\n"],
        ["<v §>", "<c.§>it</c>", "{§}", "&amp;"],
        ["NOTE\nwe § it\n\n0:01.0 --> 0:02.0\n¶.", "we § it\n0:01.0 --> 0:02.0 region:§\n \n¶."],
        [("…", "")],
    ),
}


def documents(markup):
    tops, inlines, blocks, containers = map(st.sampled_from, GRAMMARS[markup])
    paragraphs = st.builds("¶ with {} and {} in it.".format, inlines, inlines)

    def in_a_row(block):
        return st.lists(block, min_size=1, max_size=3).map("\n\n".join)

    def inside(container, body):
        return container[0].replace("…", indent(body, container[1], lambda _: True))

    body = st.recursive(
        paragraphs | blocks, lambda one: st.builds(inside, containers, in_a_row(one)), max_leaves=6
    )
    line_ends = st.sampled_from(["\n", "\r\n"])
    return st.builds(
        lambda top, text, end: f"{top}¶.\n\n{text}\n".replace("\n", end), tops, in_a_row(body), line_ends
    )


@pytest.mark.parametrize("markup", GRAMMARS)
@settings(max_examples=60, deadline=None)
@given(st.data())
def test_all_prose_and_only_prose_is_corrected(pipeline, markup, data):
    layout = data.draw(documents(markup)).replace("§", CODE)
    # A replacement is sure to be made wherever the text is read, whatever a model would think of it.
    doc = pipeline("en", markup=markup, replacements=((CODE, "received"),), kinds=("custom",))(
        layout.replace("¶", SENTENCE)
    )
    assert doc._.normalized_text == layout.replace("¶", RIGHT)
    assert {one.reason for one in doc._.unread} <= {"other_language"}
