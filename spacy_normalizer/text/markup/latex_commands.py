"""What LaTeX's commands and environments do with their text. One that is not here is left alone."""

import re


def _each(names: str, value: int = 0) -> dict[str, int]:
    return dict.fromkeys(names.split(), value)


# Commands whose last argument is prose, with the number of arguments before it.
INLINE = (
    _each("emph textbf textit textsl textsc textrm textup textmd textnormal underline uline mbox fbox")
    | _each("enquote textquote alert hl makebox framebox hyperref MakeUppercase")
    | _each("href textcolor colorbox hyperlink hypertarget raisebox", 1)
)
BLOCKS = (
    _each("part chapter section subsection subsubsection paragraph subparagraph title subtitle caption")
    | _each("subcaption frametitle framesubtitle centerline abstract epigraph blockquote")
    | _each("captionof parbox", 1)
    | _each("multicolumn multirow", 2)
)
ASIDES = frozenset("footnote footnotetext endnote marginpar thanks".split())

# Commands that show nothing, with and without arguments.
UNSEEN = frozenset("label index glossary vspace color nocite footnotemark".split())
SWITCHES = frozenset(
    """bf it em sl sc rm bfseries itshape slshape scshape rmfamily upshape mdseries normalfont tiny scriptsize
    footnotesize small normalsize large Large LARGE huge Huge noindent indent centering raggedright
    raggedleft protect relax xspace""".split()
)
CODE_SWITCHES = frozenset("tt ttfamily sf sffamily".split())
SPACES = frozenset("quad qquad enspace hfill newline linebreak space".split())
BREAKS = frozenset(
    "item par hline toprule midrule bottomrule newpage clearpage smallskip medskip bigskip".split()
)
VERBATIM = frozenset("verb Verb lstinline mint mintinline url nolinkurl path".split())
DEFINITIONS = frozenset(
    """def gdef edef xdef newcommand renewcommand providecommand DeclareRobustCommand newenvironment
    renewenvironment""".split()
)

ACCENTS = dict(
    zip(
        "`'^~=.\"uvHrck",
        "\u0300\u0301\u0302\u0303\u0304\u0307\u0308\u0306\u030c\u030b\u030a\u0327\u0328",
        strict=True,
    )
)
LETTERS = dict(
    zip(
        "ss ae AE oe OE aa AA o O l L i dots ldots textendash textemdash".split(),
        "ßæÆœŒåÅøØłŁı……–—",
        strict=True,
    )
)
LIGATURES = {"``": "“", "''": "”", "`": "‘", "---": "—", "--": "–", "~": "\u00a0", "?`": "¿", "!`": "¡"}

PROSE_ENVIRONMENT = re.compile(
    r"""document|abstract|center|flush(?:left|right)|quot(?:e|ation)|verse|displayquote|minipage|multicols?
    |(?:compact|in|as)?(?:para)?(?:item|enum|desc)(?:ize|erate|ription)?|list|trivlist
    |(?:sub|wrap|sideways|long)?(?:figure|table)|tabular[xy]?|threeparttable|tablenotes|landscape
    |frame|(?:alert|example)?block|columns?|(?:md)?framed|tcolorbox|appendi(?:x|ces)|acknowledge?ments?|acks
    |theorem|thm|lem(?:ma)?|prop(?:osition)?|cor(?:ollary)?|def(?:n|inition)|rem(?:ark)?|proof|claim
    |conjecture|exercise|problem|questions?|solution|note|titlepage|letter|frontmatter|spacing|sloppypar
    |(?:single|onehalf|double)space|justify|samepage|adjustwidth|refsection|(?:IEEE)?keywords?|parts
    |small|footnotesize|large|em""",
    re.X,
)
