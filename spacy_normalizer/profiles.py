"""Each profile as a list of sources and rules. Its error model and its ranker are in the pack."""

from typing import NamedTuple

from .grammar.unusual_pairs import report_unusual_pairs
from .rules.bars import mend_bars
from .rules.capitals import calm_replacement, recase
from .rules.counts import may_be_label, may_count
from .rules.dialect import enforce_dialect, follow_dialect
from .rules.euphony import mend_euphony
from .rules.figures import mend_figures
from .rules.first_person import may_be_first_person
from .rules.garbled import report_garbled_words
from .rules.guards import is_emphasis, is_inflection, is_laughter, is_short_word, reverses_meaning
from .rules.historical import is_unexplained, keep_printed_spelling, report_old_spellings
from .rules.hyphens import close_hyphens
from .rules.ligatures import spell_out_ligatures
from .rules.number_spacing import space_numbers
from .rules.punctuation import repunctuate
from .rules.rule import Guard, Revision, Rule
from .rules.scanned_words import capitalise_opening, correct_halves, is_letter_spaced, keeps_hyphen
from .rules.strokes import mend_strokes
from .sources.broken_words import BrokenWords
from .sources.clippings import Clippings
from .sources.confusions import ChatConfusions, Confusions
from .sources.doubled import Doubled
from .sources.edits import ChatEdits, Edits
from .sources.fragments import Fragments
from .sources.homophones import Homophones
from .sources.informal_variants import InformalVariants
from .sources.joins import Joins
from .sources.line_ends import LineEnds
from .sources.long_s import LongS
from .sources.misreadings import Misreadings
from .sources.obscenities import WithheldObscenities
from .sources.skeletons import Skeletons
from .sources.slang import Slang
from .sources.sounds import Sounds
from .sources.source import Source
from .sources.specks import Specks
from .sources.splits import Segments, Splits
from .sources.stretched import Stretched
from .sources.word_lists import DocumentWords, OwnWords, TaughtWords
from .text.medium import Medium


class Ranked:
    """Stands among the rules for the corrections of the profile's ranker."""


class Profile(NamedTuple):
    name: str  # of its files in a pack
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
    rules=(space_numbers, mend_euphony, enforce_dialect, Ranked(), report_garbled_words),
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
        space_numbers, mend_euphony, enforce_dialect, Ranked(), report_garbled_words, recase,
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
        space_numbers, enforce_dialect, mend_figures, mend_strokes, mend_bars, Ranked(), close_hyphens,
        report_old_spellings, report_garbled_words, spell_out_ligatures,
    ),
    revisions=(follow_dialect, keep_printed_spelling, correct_halves, capitalise_opening),
    guards=(may_be_first_person, reverses_meaning, is_letter_spaced, keeps_hyphen, is_unexplained),
    passes=3,
)
# fmt: on
# It has the models of `typing`. The pack's patterns come before its rules, and the tagger after them.
LEARNER = TYPING._replace(rules=(*TYPING.rules, report_unusual_pairs), checks_grammar=True)

RANKED_PROFILES = {profile.name: profile for profile in (TYPING, SOCIAL, OCR)}
PROFILES = RANKED_PROFILES | {"learner": LEARNER}


def for_format_1(profile: Profile) -> Profile:
    """The trees of that format have learned to keep inflection out of `typing`."""
    return profile._replace(guards=tuple(one for one in profile.guards if one is not is_inflection))
