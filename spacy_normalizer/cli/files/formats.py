"""The one table of formats: how a file is known to be in each, and how it is read or why it is refused."""

import re
from collections.abc import Callable
from pathlib import PurePath
from typing import NamedTuple

from ...settings import CODE, SCANNED_MARKUPS
from . import scanned_pages, sniffing

NO_MARKUP = "none"
TEXT, SOURCE_CODE, WORD, CSV, JSON, JSON_LINES = "text", "code", "word", "csv", "json", "json_lines"


class Format(NamedTuple):
    description: str
    suffixes: str  # parted by spaces
    reader: str | None = None  # a format that has none is refused
    markup: str | None = None
    names: str = ""  # a pattern for whole names, which goes before any suffix
    is_content: Callable[[str], object] | None = None  # tells it by the start of a file
    lenient_markups: tuple[str, ...] = ()  # those that can find its prose, if the user asks for them


# The languages whose comments are read: each lexer of Pygments, with its suffixes.
_LEXERS = {
    "bash": ".sh .bash .zsh",
    "c": ".c .h",
    "clojure": ".clj",
    "cmake": ".cmake",
    "cpp": ".cc .cpp .cxx .hh .hpp .cu",
    "csharp": ".cs",
    "css": ".css",
    "cython": ".pyx .pxd",
    "dart": ".dart",
    "docker": "",
    "elixir": ".ex .exs",
    "go": ".go",
    "groovy": ".groovy .gradle",
    "haskell": ".hs",
    "java": ".java",
    "javascript": ".js .mjs .cjs",
    "jsx": ".jsx",
    "julia": ".jl",
    "kotlin": ".kt .kts",
    "lua": ".lua",
    "make": ".mk",
    "perl": ".pl .pm",
    "php": ".php",
    "powershell": ".ps1",
    "protobuf": ".proto",
    "python": ".py .pyi .pyw",
    "r": ".r",
    "ruby": ".rb",
    "rust": ".rs",
    "scala": ".scala",
    "scss": ".scss",
    "sql": ".sql",
    "swift": ".swift",
    "terraform": ".tf",
    "tsx": ".tsx",
    "typescript": ".ts .mts",
}
_NAMES_OF_CODE = {
    "cmake": r"CMakeLists\.txt",
    "docker": "(?:Docker|Container)file",
    "make": r"(?:GNUm|[Mm])akefile(?:\.(?:am|in))?",
    "ruby": "(?:Gem|Rake|Vagrant)file",
}

# These are told by their content even where the name says XML or HTML.
_SCANNED_PAGES = (
    Format("hOCR", ".hocr", TEXT, "hocr", is_content=scanned_pages.is_hocr, lenient_markups=("html",)),
    Format("ALTO", ".alto", TEXT, "alto", is_content=scanned_pages.is_alto),
    Format("PAGE", "", TEXT, "page", is_content=scanned_pages.is_page),
)

# Where content decides, the first that fits is taken.
FORMATS = (
    *_SCANNED_PAGES,
    Format(
        "plain text", ".txt", TEXT, names="CHANGELOG|CHANGES|CONTRIBUTING|FAQ|HISTORY|INSTALL|NEWS|README"
    ),
    Format("Markdown", ".md .markdown .mdown .mkd .qmd .rmd", TEXT, "markdown"),
    Format("MDX", ".mdx", TEXT, "mdx"),
    Format("HTML", ".html .htm .xhtml", TEXT, "html", is_content=sniffing.is_html),
    Format("reStructuredText", ".rst .rest", TEXT, "rst"),
    Format("LaTeX", ".tex .ltx .rnw", TEXT, "latex", is_content=sniffing.is_latex),
    Format("subtitles", ".srt .vtt", TEXT, "subtitles"),
    Format("AsciiDoc", ".adoc .asciidoc", TEXT, "asciidoc"),
    Format("a notebook", ".ipynb", TEXT, "notebook", is_content=sniffing.is_notebook),
    Format("a Word document", ".docx", WORD, NO_MARKUP),
    Format("minified code", "", names=r".*\.min\.(?:js|css)"),
    *(
        Format("source code", suffixes, SOURCE_CODE, CODE + lexer, _NAMES_OF_CODE.get(lexer, ""))
        for lexer, suffixes in _LEXERS.items()
    ),
    Format("a table", ".csv .tsv", CSV),
    Format("JSON Lines", ".jsonl .ndjson", JSON_LINES),
    Format("JSON", ".json", JSON, is_content=sniffing.is_json),
    Format(
        "XML",
        """.xml .xsd .xsl .xslt .dtd .svg .rss .atom .rdf .owl .plist .xaml .resx .csproj .vcxproj .wsdl .kml
        .gpx .tei .dita .ditamap .docbook .dbk .sgml .xlf .xliff .tmx .ttml .dfxp .fb2 .fodt .opf .ncx .ui""",
        is_content=sniffing.is_xml,
        lenient_markups=("html", *SCANNED_MARKUPS),
    ),
    Format(
        "a template",
        """.phtml .erb .ejs .jsp .asp .aspx .cshtml .vue .svelte .astro .hbs .mustache .twig .liquid .njk
        .jinja .jinja2 .j2 .tmpl .tpl""",
        lenient_markups=("html", "markdown", "mdx", "rst", "latex"),
    ),
    Format(
        "markup",
        """.org .textile .wiki .mediawiki .creole .rdoc .pod .texi .texinfo .man .roff .typ
        .rd .haml .pug .ass .ssa""",
        is_content=sniffing.is_other_markup,
    ),
    Format("a patch", ".diff .patch .rej", is_content=sniffing.is_patch),
    Format(
        "structured data",
        """.yaml .yml .toml .ini .cfg .conf .properties .env .lock .jsonc .json5 .geojson .po .pot .strings
        .ftl .arb .bib .ris .ics .vcf .eml .mbox .pem .ttl .conll .conllu .m2 .arpa .box .desktop .service""",
        names=r"(?:.*[-_.])?(?:requirements|constraints)(?:[-_.].*)?\.txt|robots\.txt|go\.(?:mod|sum)"
        r"|MANIFEST\.in|CODEOWNERS|\.(?:env(?:\..*)?|\w+ignore|gitattributes|gitmodules|editorconfig|\w+rc)",
        is_content=sniffing.is_data,
    ),
    Format(
        "source code",
        """.m .mm .fs .vb .zig .nim .coffee .ml .erl .elm .el .lisp .scm .rkt .tcl .vim .pas .f .f90 .asm .s
        .v .vhd .sol .fish .bat .cmd .awk .graphql .nix .bzl .sass .less .sty .cls .dtx .bst .ps .eps .dot""",
        names=r"meson\.build|(?:Jenkins|Proc|Pip|[Jj]ust)file",
        is_content=sniffing.is_code,
    ),
)
_OF_SUFFIX = {suffix: one for one in FORMATS for suffix in one.suffixes.split()}
_OF_A_COPY = (".bak", ".dist", ".example", ".in", ".old", ".orig", ".sample", ".template")


class Refusal(ValueError):
    """A file is not in a format that can be read in the way that was asked."""


def suffixes_read_by(*readers: str) -> tuple[str, ...]:
    return tuple(suffix for suffix, one in _OF_SUFFIX.items() if one.reader in readers)


TEXT_SUFFIXES = suffixes_read_by(TEXT)


def format_by_name(path: str) -> Format | None:
    name = PurePath(path)
    by_whole_name = next((one for one in FORMATS if one.names and re.fullmatch(one.names, name.name)), None)
    if not by_whole_name and name.suffix.lower() in _OF_A_COPY:
        return format_by_name(name.stem)
    return by_whole_name or _OF_SUFFIX.get(name.suffix.lower())


def format_of_file(path: str) -> Format | None:
    head = scanned_pages.head_of(path)
    scanned = (one for one in _SCANNED_PAGES if head and one.is_content and one.is_content(head))
    return next(scanned, None) or format_by_name(path)


def reader_in_folder(path: PurePath) -> str | None:
    """A folder's copies of files, and those in which Word notes that a document is open, have none."""
    if path.suffix.lower() in _OF_A_COPY or path.name.startswith("~$"):
        return None
    named = format_of_file(str(path))
    return named.reader if named else None


def refusal(path: str, head: str, markup: str | None, flag: str | None) -> str | None:
    """Say why a file cannot be read as running text with this markup. `flag` is the value of --markup."""
    found = format_of_file(path)
    if found and found.reader in (CSV, JSON, JSON_LINES):
        return "name the column or key to correct with --field."
    if flag == NO_MARKUP or flag and flag.startswith(CODE):
        return None
    if found and flag and found.markup and not _may_be_read_as(found, flag):
        return f"is {found.description}, and --markup {flag} would take its code for prose; leave that out."
    if found and (found.markup or flag in found.lenient_markups):
        return None
    if not found or found.reader == TEXT:
        found = next((one for one in FORMATS if one.is_content and one.is_content(head)), None)
        if not found or markup and markup in (found.markup, *found.lenient_markups):
            return None
        if markup and markup.startswith(CODE):
            return None
        if flag and found.reader != JSON:  # the user knows better than a guess
            return None
    if found.reader == JSON:
        return "is JSON; name the key to correct with --field, or read it as text with --markup none."
    if found.markup:
        return f"is {found.description}; read it with --markup {found.markup}, or as text with --markup none."
    if found.is_content is sniffing.is_code:
        return (
            "is source code; to correct its comments, name its language, as in --markup code:python, "
            "or to correct all of it as plain text, give --markup none."
        )
    return (
        f"is {found.description}, in which prose cannot be told from the rest; "
        "to correct all of it as plain text, give --markup none."
    )


def _may_be_read_as(named: Format, markup: str) -> bool:
    if named in _SCANNED_PAGES:
        return markup in (named.markup, *named.lenient_markups)
    if named.reader == SOURCE_CODE or named.markup == "notebook":
        return markup == named.markup or (named.markup, markup) == (f"{CODE}php", "html")
    return True
