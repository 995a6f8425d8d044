"""What was not read of a file: the parts to report, and the share that is in another language."""

from collections.abc import Iterator

from ..records import OTHER_LANGUAGE
from ..text.markup import read_prose
from .files.records import Field, Record


def unread_parts(record: Record) -> Iterator[Record]:
    """Yield an empty record that reports each part, unless being in another language was its only fault."""
    for field in record.fields:
        position, done = record.position, 0
        failures = sorted(one for one in field.unread if one.reason != OTHER_LANGUAGE)
        if not failures:
            continue
        in_record = record.offsets_of(field)
        for one in failures:
            start = in_record(one.start_char)
            position, done = position.after(record.raw[done:start]), start
            last = position.after(record.raw[start : in_record(one.end_char)].rstrip()).line
            notes = [f"in {field.name!r}"] * bool(field.name) + [f"to line {last}"] * (last > position.line)
            problem = one.message.rstrip(".") + (f" ({', '.join(notes)})" if notes else "")
            yield Record("", problem=problem, position=position, unread_reason=one.reason)


class LanguageShare:
    """Counts one file's prose, and how much of it is in another language."""

    def __init__(self, markup: str | None, lang: str) -> None:
        self._markup, self._lang = markup, lang
        self._all = self._other = 0

    @property
    def is_mostly_other(self) -> bool:
        return self._other > self._all / 2

    def add(self, field: Field) -> None:
        spans = [one[:2] for one in field.unread if one.reason == OTHER_LANGUAGE]
        if not (spans and self._markup):
            self._all += _letters(field.text)
            self._other += sum(_letters(field.text[start:end]) for start, end in spans)
            return
        prose = read_prose(field.text, self._markup, self._lang)
        self._all += _letters(prose.text)
        marked = {one[:2] for one in prose.unread}  # as by `lang="fr"`, and so not in the prose
        for start, end in spans:
            if (start, end) in marked:
                size = _letters(field.text[start:end])
                self._all += size
            else:
                size = _letters(prose.text[prose.offset_of(start) : prose.offset_of(end)])
            self._other += size


def _letters(text: str) -> int:
    return len("".join(text.split()))
