"""Each profile as a list of sources and rules. Its error model and its ranker are in the pack."""

from typing import NamedTuple

from .rules.agreement import mend_agreement
from .rules.bars import mend_bars
from .rules.capitals import calm_replacement, recase
from .rules.constructions import mend_constructions
from .rules.counts import may_be_label, may_count
from .rules.dialect import enforce_dialect, follow_dialect
from .rules.euphony import mend_euphony
from .rules.figures import mend_figures
from .rules.first_person import may_be_first_person
from .rules.garbled import report_garbled_words
from .rules.guards import (
    changes_meaning,
    has_either_gender,
    is_emphasis,
    is_inflection,
    is_laughter,
    is_second_change,
    is_short_word,
    is_style,
    is_unsure_agreement,
    may_agree_with_both,
    refers_back,
    reverses_meaning,
)
from .rules.historical import is_unexplained, keep_printed_spelling, report_old_spellings
from .rules.hyphens import close_hyphens
from .rules.kept_gender import mend_kept_gender
from .rules.ligatures import spell_out_ligatures
from .rules.names import is_beside_name
from .rules.number_spacing import space_numbers
from .rules.participles import is_absolute_participle, is_headless_article
from .rules.punctuation import repunctuate
from .rules.rule import Guard, Revision, Rule
from .rules.scanned_words import capitalise_opening, correct_halves, is_letter_spaced
from .rules.strokes import mend_strokes
from .rules.unshown_gender import has_unshown_gender
from .rules.unusual_pairs import report_unusual_pairs
from .sources.auxiliaries import VerbsAfterAuxiliaries
from .sources.broken_words import BrokenWords
from .sources.clippings import Clippings
from .sources.confusions import ChatConfusions, Confusions
from .sources.contractions import Contractions
from .sources.doubled import Doubled
from .sources.edits import ChatEdits, Edits
from .sources.fragments import Fragments
from .sources.function_words import Deletions, Insertions
from .sources.homophones import Homophones
from .sources.inflections import AgreeingForms, GuessedInflections, Inflections
from .sources.informal_variants import InformalVariants
from .sources.irregular_forms import IrregularForms
from .sources.joins import Joins
from .sources.later_subjects import LaterSubjects
from .sources.line_ends import LineEnds
from .sources.long_s import LongS
from .sources.misreadings import Misreadings
from .sources.noun_number import AgreeingNouns
from .sources.obscenities import WithheldObscenities
from .sources.skeletons import Skeletons
from .sources.slang import Slang
from .sources.sounds import Sounds
from .sources.source import Source
from .sources.specks import Specks
from .sources.splits import Segments, Splits
from .sources.stretched import Stretched
from .sources.subject_agreement import AgreeingVerbs
from .sources.word_classes import WordClasses
from .sources.word_lists import DocumentWords, OwnWords, TaughtWords
from .text.medium import Medium


class Ranked(NamedTuple):
    """Stands among the rules for the corrections of a profile's ranker."""

    profile: str
    origin: str = ""  # if given, only the corrections of this origin


class Profile(NamedTuple):
    name: str
    medium: Medium
    sources: tuple[type[Source], ...]  # a text that several propose has the origin of the first
    rules: tuple[Rule | Ranked, ...]  # of two corrections that overlap, the earlier rule's stands
    revisions: tuple[Revision, ...]
    guards: tuple[Guard, ...]
    checks_grammar: bool = False
    passes: int = 1  # at most; a later one reads only the texts that the last has changed


_FAR = (Segments, Skeletons, Sounds)

# fmt: off
TYPING = Profile(
    "typing", Medium.TYPED,
    sources=(OwnWords, Joins, Doubled, Homophones, Edits, *_FAR, Confusions, Splits),
    rules=(space_numbers, mend_euphony, enforce_dialect, Ranked("typing"), report_garbled_words),
    revisions=(follow_dialect,),
    guards=(is_inflection, is_short_word, may_be_first_person, is_emphasis, reverses_meaning),
)
SOCIAL = Profile(
    "social", Medium.CHAT,
    sources=(
        OwnWords, Slang, Stretched, Joins, Doubled, Homophones, ChatEdits, *_FAR, ChatConfusions, Splits,
        Clippings, InformalVariants, WithheldObscenities,
    ),
    rules=(
        space_numbers, mend_euphony, enforce_dialect, Ranked("social"), report_garbled_words, recase,
        repunctuate,
    ),
    revisions=(calm_replacement, follow_dialect),
    guards=(
        may_count, may_be_label, is_laughter, may_be_first_person, is_emphasis, reverses_meaning,
    ),
    passes=3,
)
OCR = Profile(
    "ocr", Medium.SCAN,
    sources=(
        OwnWords, Misreadings, TaughtWords, Confusions, Splits, Joins, DocumentWords, Specks, BrokenWords,
        Fragments, LineEnds, LongS,
    ),
    rules=(
        space_numbers, enforce_dialect, mend_figures, mend_strokes, mend_bars, Ranked("ocr"), close_hyphens,
        report_old_spellings, report_garbled_words, spell_out_ligatures,
    ),
    revisions=(follow_dialect, keep_printed_spelling, correct_halves, capitalise_opening),
    guards=(may_be_first_person, reverses_meaning, is_letter_spaced, is_unexplained),
    passes=3,
)
LEARNER = Profile(
    "learner", Medium.TYPED,
    sources=(
        OwnWords, Joins, Doubled, Homophones, Inflections, WordClasses, Deletions, Contractions, Insertions,
        IrregularForms, Edits, *_FAR, Confusions, Splits, GuessedInflections, AgreeingForms, LaterSubjects,
        AgreeingVerbs, AgreeingNouns, VerbsAfterAuxiliaries,
    ),
    rules=(
        space_numbers, mend_euphony, mend_kept_gender, mend_constructions, Ranked("learner", "irregular"),
        Ranked("typing"), mend_agreement, enforce_dialect, Ranked("learner"), report_garbled_words,
        report_unusual_pairs,
    ),
    revisions=(follow_dialect,),
    guards=(
        is_style, is_unsure_agreement, may_agree_with_both, has_either_gender, has_unshown_gender,
        is_absolute_participle, is_headless_article, refers_back, is_beside_name, changes_meaning,
        is_second_change, may_be_first_person, is_emphasis, reverses_meaning,
    ),
    checks_grammar=True,
)
# fmt: on

PROFILES = {profile.name: profile for profile in (TYPING, SOCIAL, OCR, LEARNER)}


def for_format_1(profile: Profile) -> Profile:
    """The trees of that format have learned to keep inflection out of `typing`."""
    return profile._replace(guards=tuple(one for one in profile.guards if one is not is_inflection))
