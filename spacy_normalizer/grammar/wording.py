"""Give an edit its rule id and its message, from the tags of the two forms."""

from typing import Any, NamedTuple

import numpy

from .._kernel import WORD, Passage, Word, unaccented
from ..packs.pack import Pack
from ..records import Correction, Suggestion
from ..text.spelling import Style
from .edits import REPLACES, Edit
from .tags import features_of

_TAGGED_REACH, _WORDS_BEFORE = 2, 3


class EditRule(NamedTuple):
    id: str
    when: list[set[str]]  # the edit must have one fact of each
    message: str
    kind: str
    reason: str  # if it is given, the edit is only reported


class Wording:
    def __init__(self, lang: str, table: list[dict[str, Any]]) -> None:
        self._rules = [
            EditRule(
                f"{lang}.{row['id']}",
                list(map(_alternatives, row["when"].split())),
                row["message"],
                row.get("kind", "grammar"),
                row.get("reason", ""),
            )
            for row in table
        ]

    def correction(self, passage: Passage, style: Style, ranking: list[tuple[float, Edit]]) -> Correction:
        """Word the first of the edits for one doubt. Those of the same span are its other suggestions."""
        confidence, edit = ranking[0]
        facts = _facts(passage, edit)
        rule = next(rule for rule in self._rules if not any(map(facts.isdisjoint, rule.when)))
        start, end = passage.starts[edit.span[0]], passage.ends[edit.span[-1]]
        original = passage.text[start:end]
        suggestions = tuple(
            Suggestion(style.write(one.text, original), chance, "tagger")
            for chance, one in ranking
            if one.span == edit.span
        )
        old, new = (" ".join(word.surface for word in words) for words in (edit.old, edit.new))
        message = rule.message.format(old=old, new=new)
        return Correction(
            start, end, original, suggestions[0].text, rule.kind, confidence, False, suggestions, message,
            rule.id, rule.reason,
        )  # fmt: skip


def _alternatives(term: str) -> set[str]:
    name, equals, values = term.rpartition("=")
    return {name + equals + value for value in values.split("|")}


def _facts(passage: Passage, edit: Edit) -> set[str]:
    pack, token = passage.vocabulary.pack, edit.doubt.token
    end = token + len(edit.old)
    before, after = passage.words[token - _TAGGED_REACH : token], passage.words[end : end + _TAGGED_REACH]
    word = (edit.new or edit.old)[0]
    features = _in_context(pack, [*before, *(edit.new or edit.old), *after])
    facts = {edit.action, *(f"{name}={value}" for name, value in features.items())}
    facts |= {f"old={one.key}" for one in edit.old} | {f"new={one.key}" for one in edit.new}
    facts |= {f"after={one.key}" for one in passage.words[max(0, token - _WORDS_BEFORE) : token]}
    if edit.action == REPLACES:
        typed = edit.old[0]
        readings = (pack.tags and pack.tags.possible(typed.number)) or [features_of(pack, typed)]
        changed = min((_differences(one, features) for one in readings), key=_distance)
        facts |= {f"changes={name}" for name in changed}
        heads = (set(pack.morphology.heads_of(one.number)) for one in (typed, word))
        facts |= {"form"} if set.intersection(*heads) else set()
        facts |= {"accent"} if unaccented(typed.key) == unaccented(word.key) else set()
        facts |= {"apostrophe"} if typed.key.replace("'", "") == word.key.replace("'", "") else set()
        facts |= {"split"} if typed.key == "".join(one.key for one in edit.new) else set()
    return facts


def _differences(old: dict[str, str], new: dict[str, str]) -> list[str]:
    return [name for name, value in new.items() if old.get(name, value) != value]


def _distance(differences: list[str]) -> int:
    """Of a word's readings, that of the same part of speech and verb form is compared."""
    return len(differences) + 6 * ("Pos" in differences) + 3 * ("VerbForm" in differences)


def _in_context(pack: Pack, words: list[Word]) -> dict[str, str]:
    """Return the features of the word after the first few, by the likeliest path through the tags."""
    if (tags := pack.tags) is None:
        return {}
    readings = [
        tags.listed[word.number] if word.number >= 0
        else tags.guess(word.key, word.surface != word.key) if word.kind == WORD
        else tags.of_token(word.token, word.token)
        for word in words
    ]  # fmt: skip
    return tags.features[tags.lattice.decode(numpy.array(readings, numpy.int32))[_TAGGED_REACH]]  # type: ignore[no-any-return]
