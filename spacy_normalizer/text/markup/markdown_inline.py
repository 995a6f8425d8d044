"""The inside of a Markdown paragraph, heading or table row."""

import re
from collections import defaultdict
from collections.abc import Callable, Container
from functools import partial

from markdown_it.common.utils import normalizeReference

from . import html
from .builder import Builder

# A reader may fill a stretch with one of these noncharacters: an unreadable word, nothing, or a block's end.
WORD_FILLER, UNSEEN_FILLER, BREAK_FILLER = "\ufdd0", "\ufdd1", "\ufdd2"

_TOKEN = re.compile(
    rf"""(?P<escaped>\\[!-/:-@\[-`{{-~])
    | (?P<ticks>(?:\{{[\w:-]+\}})?(?P<run>`+))
    | (?P<opaque>{WORD_FILLER}+ | \{{%\ raw\ %\}}(?:(?!raw\ %).)*endraw\ %\}}
        | <[A-Za-z][\w+.-]+:[^\s<>]*> | <[^\s<>@]+@[^\s<>]+> | {html.TEMPLATE}
        | \$\$[^$]+\$\$ | \$(?=[^\s$])[^$`]*(?<=[^\s\\])\$(?!\d) | \[\[[^\[\]]*\]\] | \[@[^\[\]]*\]
        | (?<![\w/])(?:https?://|www\.)[^\s<>\[\]|*]*[^\s<>\[\]|*_.,;:!?)])
    | (?P<unseen>{UNSEEN_FILLER}+ | \[\^[^\s\[\]]+\]:? | \[![A-Za-z]+\] | \[[ xX]\](?=\s) | \\(?=\r?\n)
        | \{{:?\ ?[\#.][^{{}}\n]*\}} | \{{:?\ ?[\w-]+=[^{{}}\n]*\}})
    | (?P<block_end>{BREAK_FILLER}+) | {html.NOT_SHOWN} | {html.TAG} | (?P<entity>{html.ENTITY})
    | (?P<emphasis>\*+|_+|~~) | (?P<open>!?\[) | (?P<close>\]) | (?P<bar>\|)
    """,
    re.S | re.X,
)
_TEX_MATH = re.compile(r"\\\((?:[^\\]|\\[^()])*\\\)|\\\[(?=[^\[\]]*[\\^_=])(?:[^\\]|\\[^\[\]])*\\\]")
_TARGET = re.compile(r"""\((?:"[^"]*"|[^()"]|\([^()]*\))*\)|\[[^\[\]]+\]""")
_REST_OF_WORD = re.compile(r"[^\s`]*")
_BROKEN_TARGET = re.compile(r"\(\S*")

_Event = tuple[
    int, int, Callable[[], None] | None
]  # a stretch that is no plain prose, and what to add for it


class InlineReader:
    """Marks that pair up are known only at the second, so all are gathered before any prose is added."""

    def __init__(self, builder: Builder, text: str, tags: html.HtmlReader, labels: Container[str]) -> None:
        self._builder, self._text, self._tags, self._labels = builder, text, tags, labels
        self._events: list[_Event] = []
        self._brackets: list[re.Match[str]] = []
        self._openers: dict[str, list[re.Match[str]]] = defaultdict(list)

    def read(self, start: int, end: int, is_row: bool) -> int:
        """Return where the reading ended: beyond the block, if an element of code runs on."""
        self._events, self._brackets, self._openers = [], [], defaultdict(list)
        at = start
        while match := _TOKEN.search(self._text, at, end):
            at = self._note(match, end, is_row)
        for first, last, add in sorted(self._events, key=lambda event: (event[0], -event[1])):
            if first >= start:
                self._builder.keep(start, first, self._text)
                start = last
                if add:
                    add()
        self._builder.keep(start, end, self._text)
        return max(at, end)

    def _note(self, match: re.Match[str], limit: int, is_row: bool) -> int:
        """Note what a token means, and return where to read on."""
        builder, (start, end) = self._builder, match.span()
        if match["escaped"]:
            if formula := _TEX_MATH.match(self._text, start, limit):
                return self._opaque(*formula.span())
            self._events.append((start, end, partial(builder.decoded, start, end, match[0][1])))
        elif match["ticks"]:
            closing = re.compile(f"(?<!`){match['run']}(?!`)").search(self._text, end, limit)
            closing = closing or _REST_OF_WORD.match(self._text, end, limit)  # a lone backtick is only a sign
            return self._opaque(start, closing.end() if closing else end)
        elif match["opaque"]:
            self._opaque(start, end)
        elif match["hidden"]:
            if not (hidden_end := self._tags.hidden_end(match, limit)):
                return self._opaque(start, end)  # Markdown shows it as it is
            end = hidden_end
            self._events.append((start, end, None))
        elif match["unseen"] or match["declaration"]:
            self._events.append((start, end, None))
        elif match["name"]:
            end = self._tags.element_end(match, limit)
            self._events.append((start, end, partial(self._tags.add_tag, match, end)))
        elif match["entity"]:
            self._events.append((start, end, partial(html.add_entity, builder, match)))
        elif match["emphasis"]:
            self._note_emphasis(match)
        elif match["open"]:
            self._brackets.append(match)
        elif match["close"]:
            return self._note_link(match, limit)
        elif is_row or match["block_end"]:
            self._events.append((start, end, partial(builder.end_block, start)))
        return end

    def _opaque(self, start: int, end: int) -> int:
        self._events.append((start, end, partial(self._builder.opaque, start, end)))
        return end

    def _note_emphasis(self, marks: re.Match[str]) -> None:
        start, end = marks.span()
        before, after = self._text[max(start - 1, 0) : start].strip(), self._text[end : end + 1].strip()
        openers, is_underscore = self._openers[marks[0][0]], marks[0][0] == "_"
        opens = after and not (is_underscore and before.isalnum())
        closes = before and not (is_underscore and after.isalnum())
        if closes and openers and (before.isalnum() or not after.isalnum()):
            size = len(marks[0])
            while size > 0 and openers:
                size -= len(openers[-1][0])
                self._events.append((*openers.pop().span(), None))
            self._events.append((start, end, None))
            if size < 0:  # "***both** one*"
                openers.append(marks)
        elif opens:
            openers.append(marks)

    def _note_link(self, closing: re.Match[str], limit: int) -> int:
        text, end = self._text, closing.end()
        target = _TARGET.match(text, end, limit) or _BROKEN_TARGET.match(text, end, limit)
        if not self._brackets:
            return self._opaque(*target.span()) if target else end
        opening = self._brackets.pop()
        if not target:
            # The text of such a link is the key to its target.
            label = text[opening.end() : min(closing.start(), opening.end() + 1000)]
            is_key = text.startswith("[]", end) or normalizeReference(label) in self._labels
            return self._opaque(opening.start(), end) if is_key else end
        for start, end in opening.span(), (closing.start(), target.end()):
            self._events.append(
                (start, end, partial(self._builder.end_block, start) if "!" in opening[0] else None)
            )
        return target.end()
