"""The one table of formats: how a file is known to be in each, and how it is read or why it is refused."""

import re
from collections.abc import Callable
from pathlib import PurePath
from typing import NamedTuple

from . import sniffing

NO_MARKUP = "none"
TEXT, CSV, JSON, JSON_LINES = "text", "csv", "json", "json_lines"


class Format(NamedTuple):
    description: str
    suffixes: str  # parted by spaces
    reader: str | None = None  # a format that has none is refused
    markup: str | None = None
    names: str = ""  # a pattern for whole names, which goes before any suffix
    is_content: Callable[[str], object] | None = None  # tells it by the start of a file
    lenient_markups: tuple[str, ...] = ()  # those that can find its prose, if the user asks for them


# Where content decides, the first that fits is taken.
FORMATS = (
    Format("plain text", ".txt", TEXT),
    Format("Markdown", ".md .markdown .mdown .mkd .qmd .rmd", TEXT, "markdown"),
    Format("MDX", ".mdx", TEXT, "mdx"),
    Format("HTML", ".html .htm .xhtml", TEXT, "html", is_content=sniffing.is_html),
    Format("reStructuredText", ".rst .rest", TEXT, "rst"),
    Format("LaTeX", ".tex .ltx .rnw", TEXT, "latex", is_content=sniffing.is_latex),
    Format("subtitles", ".srt .vtt", TEXT, "subtitles"),
    Format("a table", ".csv .tsv", CSV),
    Format("JSON Lines", ".jsonl .ndjson", JSON_LINES),
    Format("JSON", ".json", JSON, is_content=sniffing.is_json),
    Format("a notebook", ".ipynb"),
    Format("the XML of a scanned page", ".hocr .alto", lenient_markups=("html",)),
    Format(
        "XML",
        """.xml .xsd .xsl .xslt .dtd .svg .rss .atom .rdf .owl .plist .xaml .resx .csproj .vcxproj .wsdl .kml
        .gpx .tei .dita .ditamap .docbook .dbk .sgml .xlf .xliff .tmx .ttml .dfxp .fb2 .fodt .opf .ncx .ui""",
        is_content=sniffing.is_xml,
        lenient_markups=("html",),
    ),
    Format(
        "a template",
        """.php .phtml .erb .ejs .jsp .asp .aspx .cshtml .vue .svelte .astro .hbs .mustache .twig .liquid .njk
        .jinja .jinja2 .j2 .tmpl .tpl""",
        lenient_markups=("html", "markdown", "mdx", "rst", "latex"),
    ),
    Format(
        "markup",
        """.adoc .asciidoc .org .textile .wiki .mediawiki .creole .rdoc .pod .texi .texinfo .man .roff .typ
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
        """.py .pyi .pyw .pyx .pxd .c .h .cc .cpp .cxx .hh .hpp .cu .m .mm .cs .fs .vb .java .kt .kts .scala
        .groovy .gradle .clj .go .rs .swift .dart .zig .nim .js .mjs .cjs .jsx .ts .mts .tsx .coffee .rb .pl
        .pm .lua .r .jl .hs .ml .ex .exs .erl .elm .el .lisp .scm .rkt .tcl .vim .pas .f .f90 .asm .s .v .vhd
        .sol .sh .bash .zsh .fish .ps1 .bat .cmd .awk .sql .graphql .proto .tf .nix .cmake .mk .bzl .css .scss
        .sass .less .sty .cls .dtx .bst .ps .eps .dot""",
        names=r"CMakeLists\.txt|(?:GNUm|[Mm])akefile(?:\.(?:am|in))?|meson\.build"
        r"|(?:Docker|Container|Gem|Rake|Jenkins|Vagrant|Proc|Pip|[Jj]ust)file",
        is_content=sniffing.is_code,
    ),
)
_OF_SUFFIX = {suffix: one for one in FORMATS for suffix in one.suffixes.split()}
_OF_A_COPY = (".bak", ".dist", ".example", ".in", ".old", ".orig", ".sample", ".template")


def suffixes_read_by(*readers: str) -> tuple[str, ...]:
    return tuple(suffix for suffix, one in _OF_SUFFIX.items() if one.reader in readers)


TEXT_SUFFIXES = suffixes_read_by(TEXT)


def format_by_name(path: str) -> Format | None:
    name = PurePath(path)
    by_whole_name = next((one for one in FORMATS if one.names and re.fullmatch(one.names, name.name)), None)
    if not by_whole_name and name.suffix.lower() in _OF_A_COPY:
        return format_by_name(name.stem)
    return by_whole_name or _OF_SUFFIX.get(name.suffix.lower())


def is_taken_from_folder(name: str, suffixes: tuple[str, ...]) -> bool:
    named = format_by_name(name)
    return bool(named and named.reader) and PurePath(name).suffix.lower() in suffixes


def refusal(path: str, head: str, markup: str | None, flag: str | None) -> str | None:
    """Say why a file cannot be read as running text with this markup. `flag` is the value of --markup."""
    found = format_by_name(path)
    if found and found.reader in (CSV, JSON, JSON_LINES):
        return "name the column or key to correct with --field."
    if flag == NO_MARKUP or found and (found.markup or flag in found.lenient_markups):
        return None
    if not found or found.reader == TEXT:
        found = next((one for one in FORMATS if one.is_content and one.is_content(head)), None)
        if not found or markup and markup in (found.markup, *found.lenient_markups):
            return None
        if flag and found.reader != JSON:  # the user knows better than a guess
            return None
    if found.reader == JSON:
        return "is JSON; name the key to correct with --field, or read it as text with --markup none."
    if found.markup:
        return f"is {found.description}; read it with --markup {found.markup}, or as text with --markup none."
    return (
        f"is {found.description}, in which prose cannot be told from the rest; "
        "to correct all of it as plain text, give --markup none."
    )
