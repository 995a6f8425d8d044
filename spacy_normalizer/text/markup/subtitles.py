"""SubRip and WebVTT: the text of the cues, in which a sentence may run on from one to the next."""

import re

from . import html
from .builder import MALFORMED_MARKUP, Builder, line_spans
from .prose import Prose

_TIMING = re.compile(
    r"\s*-?\d[\d:.,]*\s*(?:[-–—]+ ?>|→)\s*-?\d|\s*\d+:\d\d:[\d.,]+[\s,-]+\d+:\d\d:[\d.,]+\s*$"
)
_NO_CUE = re.compile(r"WEBVTT|(?:NOTE|STYLE|REGION)(?:\s|$)")
_NEW_SPEAKER = re.compile(r"(?:\s|<[^<>]*>|\{[^{}]*\})*(?:[-‐–—]+|>>+|(?:&gt;){2,})\s*")
_TOKEN = re.compile(
    rf"(?P<opaque><(?P<name>rt|lang)\b(?:.*?</(?:(?P=name)|ruby)>|.*)|</?\w+\b(?![^<>]*>))"
    r"|</?[A-Za-z\d][^<>]*>|\{[^{}]*\}"
    rf"|(?P<gap>\\[Nnh]|[♪♫])|(?P<entity>{html.ENTITY})"
)


def read(source: str, lang: str) -> Prose:
    is_webvtt = source.lstrip("\ufeff").startswith("WEBVTT")
    builder = Builder(source, html.escape if is_webvtt else str)
    lines = line_spans(source)
    timings = [bool(_TIMING.match(source, *line)) for line in lines]
    has_begun, in_note, begins_block = False, False, True
    for number, (start, end) in enumerate(lines):
        line, is_before_timing = source[start:end].strip(), any(timings[number + 1 : number + 2])
        if timings[number]:
            has_begun, in_note = True, False
        elif not line:
            if start < end and number and timings[number - 1]:
                continue  # a cue may begin with a line of spaces
            in_note = False
        elif in_note or is_webvtt and begins_block and _NO_CUE.match(line):
            in_note = True
        elif (begins_block + is_before_timing + line.isdigit()) >= 2:
            pass  # the number or name of the next cue
        elif has_begun:  # also after a blank line, which is a slip inside a cue
            _read_line(builder, start, end)
        else:
            builder.unread(start, end, MALFORMED_MARKUP, "This text is in no cue: no times come before it.")
        begins_block = not line
    return builder.finish()


def _read_line(builder: Builder, start: int, end: int) -> None:
    if speaker := _NEW_SPEAKER.match(builder.source, start, end):
        builder.end_block(start)
        start = speaker.end()
    for match in _TOKEN.finditer(builder.source, start, end):
        builder.keep(start, match.start())
        start = match.end()
        if match["opaque"]:
            builder.opaque(*match.span())
        elif match["gap"]:
            builder.gap(start)
        elif match["entity"]:
            html.add_entity(builder, match)
    builder.keep(start, end)
    builder.gap(end, "\n")
