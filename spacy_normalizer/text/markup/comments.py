"""The prose of one comment or docstring, whichever of the usual conventions it is written in."""

import re
from collections.abc import Container
from itertools import pairwise

from .builder import Builder
from .commented_code import is_code, is_directive

_Span = tuple[int, int]

_FENCE = re.compile(
    r"```(?!.*```)|~~~(?!~)|.*<pre\b|[@\\](?:code|verbatim)\b|<(?:code|example)>$|\{@snippet|/// \w+$"
)
_END_OF_FENCE = re.compile(r"```|~~~|</(?:pre|code|example)>|[@\\]end(?:code|verbatim)|^\}$|^///$")
_SESSION = re.compile(r">>>|\$ |(?:iex|julia|irb)\S*> |In \[\d+\]:")
_EXPECTED_OUTPUT = re.compile(r"(?:Unordered o|O)utput:(?:$| )")  # Go compares it with what an example prints
_NOTES = r"note|warning|seealso|version\w+|deprecated|todo|tip|important|caution|attention|hint|danger"
_BEGINS_INDENTED_CODE = re.compile(rf"(?i:examples?|usage|synopsis):|\.\. (?!(?:{_NOTES}) ?::)")
_EXAMPLE_TAG = re.compile(r"[@\\](?:examples?|usage)\b")
_TAG = re.compile(r"[@\\][a-zA-Z]+")
_NAMED = r"(?:t|type)?param|parameter|arg|argument|keyword|prop|property|[ic]?var|throws?|raises?|exception"
# What stands before the prose of a field or an item. Any other field holds no prose.
_LEAD = re.compile(
    rf"""(?::(?:(?:{_NAMED})\b[^:]*|returns?|yields?|note):
    | [@\\](?:{_NAMED})\b(?:\[[\w, ]+\])?\s*(?:\{{.*?\}}+\s*|\[.*?\]\s*|\S+\s+(?=[$&]))?\S+(?:\s+-(?=\s))?
    | [@\\](?:returns?|yields?|brief|details|summary|desc|description|remarks?|notes?|warning|deprecated|todo
        |apiNote|implNote|implSpec)\b:?(?:\s*\{{(?!@).*?\}}+)?
    | \.\.\ (?:version\w+|deprecated)\ ?::\s*\S* | \.\.\ \w+\ ?:: | =(?:head\d|item)
    | (?:[-*+•]\s+)?\*{{0,2}}[a-z_][\w.]*(?:\ \([^()]*\))?(?::|\ --?)
    | [-*+•] | \#+ | \(?\d+[.)])(?:\s+|$)""",
    re.X,
)
_OTHER_FIELD = re.compile(r":[\w -]+:(?:\s|$)|[@\\][a-zA-Z]|=[a-z]|\*{0,2}\w+(?:, \w+)* : \S")
_HEADING = re.compile(r"(?:\w+ )?(?:Arg(?:ument)?|Attribute|Note|Parameter|Raise|Return|Warning|Yield)s?:$")
_TWO_LETTERS = re.compile(r"[^\W\d_]{2}")
_QUOTED = r"""(?::[\w:.+-]{1,40}:)?(?P<ticks>`+)[^`]{1,300}(?P=ticks)_* | `[^`'\n]{1,80}'
    | "[^"]{1,200}" | “[^“”]{1,200}” | (?<!\w)'[^\s'][^'\n]{0,100}'(?!\w)"""
_TOKEN = re.compile(
    rf"""(?P<tag></?(?:[bip]|br|em|li|strong|[ou]l|para|summary|remarks|returns)\ ?/?>)
    | {_QUOTED} | <(?P<element>code|tt|c|var|kbd)>[^<>]{{0,300}}</(?P=element)>
    | [A-Z]?<[^\s<>][^<>]{{0,200}}> | \{{[^{{}}]{{0,300}}\}} | \[default:[^\[\]]*\]
    | [@\\][acp]\ \w+ | \w[\w.]{{0,80}}\([^()]{{0,200}}\)
    | (?P<chunk>[^\s`"<{{]+) | \S""",
    re.X,
)
_PLAIN = re.compile(r"[(¿¡]*(?:[^\W\d_]+(?:['’-][^\W\d_]+)*'?|\d+|[-–—]+)?[).,;:!?]*")
_CAMEL_CASE = re.compile(r"[a-z][A-Z]|[A-Z]{2}[a-z]")


def read_comment(builder: Builder, lines: list[_Span], commands: Container[str] | None) -> None:
    """`lines` are without the comment's marks. A shell script comes with the `commands` that it runs."""
    _Comment(builder, lines, commands).read()


class _Comment:
    """Its methods take the number of a line, and return that of the next one to read."""

    def __init__(self, builder: Builder, lines: list[_Span], commands: Container[str] | None) -> None:
        self._builder, self._commands = builder, commands
        raw = [builder.source[start:end] for start, end in lines]
        margins = [len(line) - len(line.lstrip()) for line in raw]
        self._texts = [line.strip() for line in raw]
        self._starts = [start + margin for (start, _), margin in zip(lines, margins, strict=True)]
        self._indents = [len(line[:margin].expandtabs(4)) for line, margin in zip(raw, margins, strict=True)]
        self._paragraph: list[_Span] = []
        self._deepest_prose: int | None = None  # after a blank line, what is indented further is code

    def read(self) -> None:
        number = 0
        while number < len(self._texts):
            after = self._after_code(number)
            if after == number:
                after = self._prose(number)
            else:
                self._end_paragraph()
            number = after
        self._end_paragraph()

    def _after_code(self, number: int) -> int:
        texts, text, deepest = self._texts, self._texts[number], self._deepest_prose
        if not text:
            return number + 1
        if deepest is not None and not texts[number - 1] and self._indents[number] > deepest:
            return self._after_indented(number, deepest)
        if fence := _FENCE.match(text):
            is_closed = _END_OF_FENCE.search(text, fence.end())
            return number + 1 if is_closed else min(len(texts), self._next(_END_OF_FENCE, number) + 1)
        if _EXPECTED_OUTPUT.match(text):
            return len(texts)
        if _SESSION.match(text):
            return self._next(re.compile("^$"), number)
        if _EXAMPLE_TAG.match(text):
            return self._next(re.compile(f"^{_TAG.pattern}"), number)
        if _BEGINS_INDENTED_CODE.match(text):
            return self._after_indented(number + 1, self._indents[number])
        if is_directive(text):
            return number + 1
        if not _LEAD.match(text) and _OTHER_FIELD.match(text):
            self._deepest_prose = None
            return number + 1
        if is_code(text, self._commands):
            return self._after_statement(number)
        return number if _TWO_LETTERS.search(text) else number + 1

    def _prose(self, number: int) -> int:
        text, start, indent = self._texts[number], self._starts[number], self._indents[number]
        if lead := _LEAD.match(text):
            self._end_paragraph()
        if lead or _HEADING.match(text):
            self._deepest_prose = None
        elif not self._paragraph or self._deepest_prose is not None:
            self._deepest_prose = indent + 1
        self._paragraph.append((start + (lead.end() if lead else 0), start + len(text)))
        if text.endswith("::") and not text.startswith(".."):
            return self._after_indented(number + 1, indent + 1)
        return number + 1

    def _next(self, pattern: re.Pattern[str], number: int) -> int:
        later = range(number + 1, len(self._texts))
        return next((one for one in later if pattern.search(self._texts[one])), len(self._texts))

    def _after_indented(self, number: int, indent: int) -> int:
        while number < len(self._texts) and (not self._texts[number] or self._indents[number] > indent):
            number += 1
        return number

    def _after_statement(self, number: int) -> int:
        """Pass a line of code, and those that an open bracket, a backslash or a colon joins to it."""
        depth, indent = 0, self._indents[number]
        while number < len(self._texts) and (text := self._texts[number]):
            depth += sum(map(text.count, "([{")) - sum(map(text.count, ")]}"))
            number += 1
            if depth <= 0 and not text.endswith("\\"):
                return self._after_indented(number, indent) if text.endswith(":") else number
        return number

    def _end_paragraph(self) -> None:
        lines, builder, self._paragraph = self._paragraph, self._builder, []
        if not lines:
            return
        first, last = lines[0][0], lines[-1][1]
        margins = [(end, start) for (_, end), (start, _) in pairwise(lines)]
        spaces = ["\n" * (end - start) for start, end in margins] + [""]
        text = "".join(
            builder.source[slice(*line)] + space for line, space in zip(lines, spaces, strict=True)
        )
        events = [(start, end, "\n") for start, end in margins]
        for token in _TOKEN.finditer(text):
            chunk = token["chunk"]
            if not chunk or not _PLAIN.fullmatch(chunk) or _CAMEL_CASE.search(chunk):
                end = token.start() + len(chunk.rstrip(".,;:!?") or chunk) if chunk else token.end()
                events.append((first + token.start(), first + end, " " if token["tag"] else ""))
        for start, end, space in sorted(events):
            if start >= first:
                builder.keep(first, start)
                if space:
                    builder.gap(start, space)
                else:
                    builder.opaque(start, end)
            first = max(first, end)
        builder.keep(first, last)
        builder.end_block(last)
