"""A short explanation of a grammar correction, for a learner."""

from .._kernel.candidates import Candidate
from ..packs.pack import Pack

_VALUES = {"Masc": "masculine", "Fem": "feminine", "Sing": "singular", "Plur": "plural"}


def grammar_message(pack: Pack, candidate: Candidate) -> str:
    replaced = candidate.replaced
    old, new, text = replaced[0], candidate.words[-1], candidate.text
    if candidate.origin.adds_word:
        missing = candidate.words[0].key
        return f"The {_class_of(pack, missing)} “{missing}” is missing before “{old.surface}”."
    if candidate.origin.drops_word:
        return f"The {_class_of(pack, old.key)} “{old.key}” is not needed here."
    if candidate.origin.name == "doubled":
        return f"The word “{old.key}” is written twice."
    if len(replaced) > 1:
        return f"Contraction: these two words become “{text}”."
    before, after = (pack.tags.features[word.tag] if pack.tags else {} for word in (old, new))
    changed = [
        name
        for name in ("Gender", "Number")
        if name in after and before.get(name, after[name]) != after[name]
    ]
    is_verb = after.get("Pos") in ("VERB", "AUX")
    if (
        changed
        and before.get("VerbForm") == after.get("VerbForm")
        and (len(candidate.words) > 1 or before["Pos"] == after["Pos"] or old.lemma == new.lemma)
    ):
        form = " ".join(_VALUES.get(after[name], after[name]) for name in changed)
        return f"Agreement: use the {form} form “{text}”."
    if is_verb:
        return f"Verb form: use “{text}” here."
    if (name := _class_of(pack, new.key)) != "word":
        return f"Use the {name} “{text}” here."
    return f"Word form: use “{text}” here."


def _class_of(pack: Pack, key: str) -> str:
    return next((name for name, words in pack.language.word_classes.items() if key in words), "word")
