"""Send each text to the pack of its language, and its parts in another language to theirs."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ..detect.language_choice import LanguageChooser
from ..errors import PackError
from ..language_tags import SEPARATOR
from ..packs.pack import load_pack
from ..records import OTHER_LANGUAGE, Correction, Unread
from ..text.edits import layered, merged
from ..text.markup import read_prose
from ..text.markup.layout import is_layout
from .streaming import Checked, StreamCorrector, Task

_Span = tuple[int, int]


class LanguageRouter:
    """`lang` is one code or several, as `split_tags` returns them. It serves one thread at a time."""

    def __init__(self, lang: str, config: Mapping[str, Any]) -> None:
        self._lang, self._markup, configs = lang, config.get("markup"), _config_of_each(lang, config)
        self._correctors = [StreamCorrector(*pair) for pair in configs.items()]
        self._chooser = None
        if len(configs) > 1:
            packs = [load_pack(code, own.get("pack")) for code, own in configs.items()]
            self._chooser = LanguageChooser(packs, config.get("words") or ())

    def check(self, tasks: Sequence[Task], finds_unknown_words: bool = False) -> list[Checked]:
        if self._chooser is None:
            return self._correctors[0].check(tasks, finds_unknown_words)
        rankings = [self._chooser.ranked(self._prose(task.text)) for task in tasks]
        found: dict[int, Checked] = {}
        for rank in range(len(self._correctors)):
            turns = defaultdict(list)  # each corrector's texts
            for index, ranking in enumerate(rankings):
                if not rank or _foreign_spans(found[index]):
                    turns[ranking[rank]].append(index)
            for number, indices in turns.items():
                results = self._correctors[number].check([tasks[i] for i in indices], finds_unknown_words)
                for index, new in zip(indices, results, strict=True):
                    found[index] = self._combined(tasks[index].text, found[index], new) if rank else new
        return [found[index] for index in range(len(tasks))]

    def _prose(self, text: str) -> str:
        return read_prose(text, self._markup, self._lang).text if self._markup else text

    def _combined(self, text: str, so_far: Checked, new: Checked) -> Checked:
        """Add what one more pack has found in the parts that all before it took for another language."""
        spans = _foreign_spans(so_far)
        corrections = so_far.corrections
        if added := list(_inside(new.corrections, spans)):
            corrections = layered(
                [[one for one in some if not is_layout(one)] for some in (corrections, added)]
            )
            if self._markup:
                corrections = read_prose(text, self._markup, self._lang).with_layout(corrections)
        unread = {one for one in so_far.unread if one.reason != OTHER_LANGUAGE}
        for one in new.unread:
            unread.update(_overlaps(one, spans) if one.reason == OTHER_LANGUAGE else [one])
        return Checked(corrections, sorted(unread))


def _config_of_each(lang: str, config: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """Give a `pack`, a `dialect` and `messages` only to the language that they are for."""
    configs = {code: dict(config) for code in lang.split(SEPARATOR)}
    if len(configs) == 1:
        return configs
    owners = {}
    if config.get("pack"):
        owners["pack"] = load_pack("xx", config["pack"]).lang
    if config.get("dialect") not in (None, "auto"):
        owners["dialect"] = config["dialect"].partition("-")[0]
    if config.get("messages") not in (None, "en"):
        owners["messages"] = config["messages"]
    for name, owner in owners.items():
        if owner not in configs:
            error = PackError if name == "pack" else ValueError
            raise error(f"The `{name}` is for the language {owner!r}, which is not among {lang!r}.")
        for code in configs.keys() - {owner}:
            del configs[code][name]
    return configs


def _foreign_spans(checked: Checked) -> list[_Span]:
    return merged(one[:2] for one in checked.unread if one.reason == OTHER_LANGUAGE)


def _inside(corrections: list[Correction], spans: list[_Span]) -> Iterator[Correction]:
    starts = [start for start, _ in spans]
    for one in corrections:
        if (count := bisect_right(starts, one.start_char)) and one.end_char <= spans[count - 1][1]:
            yield one


def _overlaps(part: Unread, spans: list[_Span]) -> Iterator[Unread]:
    index = bisect_right(spans, part.start_char, key=lambda span: span[1])
    while index < len(spans) and spans[index][0] < part.end_char:
        start, end = spans[index]
        yield part._replace(start_char=max(start, part.start_char), end_char=min(end, part.end_char))
        index += 1
