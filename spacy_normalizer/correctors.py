"""Load a profile's models once, and lend each thread a corrector of its own."""

import warnings
from collections.abc import Sequence

from .corrector import Corrector
from .errors import PackError
from .grammar import taught
from .grammar.checker import GrammarChecker, grammar_of
from .limits import CACHE_SIZE, RECENT_WORDS
from .packs.error_model import ErrorModel
from .packs.pack import Pack
from .packs.screen import read_screen
from .pool import Pool, RecentCache
from .profiles import PROFILES, for_format_1
from .rank.model import Model
from .rank.ranker import Ranker
from .rules.rule import Rule
from .sources.source import Recent, Tools
from .stages import Stages
from .text.medium import Medium
from .text.words import Vocabulary


class Correctors(Pool[Corrector]):
    def __init__(
        self,
        pack: Pack,
        profile_name: str,
        own_words: Sequence[str] = (),
        use_tags: bool = True,
        expand_obscenities: bool = False,
        screens: bool = True,
    ) -> None:
        super().__init__()
        profile = PROFILES[profile_name]
        self.pack, self._own_words, self._tags = pack, own_words, pack.tags if use_tags else None
        self._expands_obscenities = expand_obscenities and profile.medium == Medium.CHAT
        self.error_model, self.model = _load(pack, profile.name)
        with pack.reading():
            self._screen = read_screen(pack, profile.name) if screens else None
        self._recent: Recent = RecentCache(RECENT_WORDS)
        self.profile = for_format_1(profile) if self.model.holds_rules else profile
        self._grammar = grammar_of(pack) if profile.checks_grammar else None
        if profile.checks_grammar:
            self.profile = self.profile._replace(rules=(*self._learner_rules(), *profile.rules))
        with pack.reading(), self.borrow():  # a fault in the pack should show now
            pass

    def make(self) -> Corrector:
        vocabulary, model, grammar = Vocabulary(self.pack, self._own_words), self.model, self._grammar
        prunes = self.profile.medium == Medium.TYPED  # elsewhere, unlikely errors are common
        tools = Tools(
            vocabulary,
            self.error_model,
            self._tags,
            self._expands_obscenities,
            prunes,
            self._screen,
            self._recent,
        )
        stages = Stages(self.profile, tools, model.sources, model.columns)
        if grammar and grammar.pack is not self.pack:
            vocabulary = Vocabulary(grammar.pack, self._own_words)
        ranker = Ranker(stages.shortlister, stages.featurizer, model, prunes)
        return Corrector(
            self.profile, stages, ranker, GrammarChecker(grammar, vocabulary) if grammar else None
        )

    def _learner_rules(self) -> list[Rule]:
        pack, rules = self.pack, list[Rule]()
        if taught.FILE in pack.files:
            with pack.reading():
                learned = ErrorModel(pack.table(taught.FILE)[0], pack.lexicon)
            rules.append(taught.TaughtPairs(learned, self.error_model).corrections)
        if self._grammar:
            rules.append(self._grammar.patterns.corrections)
        elif _has_ranker(pack, "learner"):
            warnings.warn(
                f"The pack at {pack.folder} has no tagger, so `learner` corrects only its spelling. "
                "Build it again with `spacy-normalizer train --profile learner`.",
                stacklevel=2,
            )
        return rules

    def is_full(self, corrector: Corrector) -> bool:
        return corrector.size > CACHE_SIZE


def _has_ranker(pack: Pack, name: str) -> bool:
    return f"{name}.ranker.bin.gz" in pack.files


def _load(pack: Pack, name: str) -> tuple[ErrorModel, Model]:
    if not _has_ranker(pack, name):
        raise PackError(
            f"The pack at {pack.folder} has no {name!r} profile. "
            f"Add it with `spacy-normalizer train --profile {name}`."
        )
    with pack.reading():
        error_model = ErrorModel(pack.table(f"{name}.errors.bin.gz")[0], pack.lexicon)
        return error_model, Model(*pack.table(f"{name}.ranker.bin.gz"))
