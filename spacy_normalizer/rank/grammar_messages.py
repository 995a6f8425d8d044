"""A short explanation of a grammar correction, for a learner."""

from .._kernel import FORM, Candidate, Word
from ..packs.pack import Pack

_VALUES = {"Masc": "masculine", "Fem": "feminine", "Sing": "singular", "Plur": "plural"}
_VERB_FORMS = {"Inf": "infinitive", "Part": "participle", "Ger": "gerund", "Sub": "subjunctive"}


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
    if candidate.origin.name == "auxiliary":
        form = _VERB_FORMS.get(_new_verb_form(pack, old, new), "form")
        return f"After the auxiliary or preposition before it, use the {form} “{text}”."
    if candidate.origin.name == "subject":
        return f"Agreement: the subject calls for “{text}”."
    if candidate.origin.name == "irregular":
        return f"This word is irregular: its form here is “{text}”, not “{old.surface}”."
    if old.key in pack.language.alternatives.get(new.key, ()) and new.key in pack.language.hints:
        return f"Use “{text}” here. {pack.language.hints[new.key]}"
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
    if (
        is_verb
        and after.get("Tense") == "Pres"
        and "Person" in after
        and before.get("Tense", "Pres") == "Pres"
    ):
        return f"Agreement: the subject calls for “{text}”."
    if is_verb and old.level < FORM:
        return f"The verb has no form “{old.surface}”: use “{text}” here."
    if is_verb and pack.tags and any(one.get("VerbForm") == "Fin" for one in pack.tags.possible(new.number)):
        return f"Verb form: the subject and the tense call for “{text}”."
    if is_verb:
        return f"Verb form: use the {_VERB_FORMS.get(after.get('VerbForm', ''), 'form')} “{text}” here."
    if (name := _class_of(pack, new.key)) != "word":
        return f"The {name} “{text}” fits here, not “{old.key}”."
    return f"Word form: use “{text}” here."


def _class_of(pack: Pack, key: str) -> str:
    return next((name for name, words in pack.language.word_classes.items() if key in words), "word")


def _new_verb_form(pack: Pack, old: Word, new: Word) -> str:
    """Return the non-finite form that the new word can be and the old one cannot."""
    had, has = (
        [one.get("VerbForm", "") for one in pack.tags.possible(word.number)] if pack.tags else []
        for word in (old, new)
    )
    return next((form for form in has if form in _VERB_FORMS and form not in had), "")
