"""Load a profile's models once, and lend each thread a corrector of its own."""

from collections.abc import Sequence

from .corrector import Corrector
from .errors import PackError
from .limits import CACHE_SIZE, RECENT_WORDS
from .packs.error_model import ErrorModel
from .packs.pack import Pack
from .packs.screen import read_screen
from .pool import Pool, RecentCache
from .profiles import PROFILES, TYPING, Ranked, for_format_1
from .rank.model import Model
from .rank.ranker import Ranker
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
        if profile.checks_grammar and not _has_ranker(pack, profile.name):
            profile = TYPING  # with no grammar in the pack, that is all of `learner`
        self.pack, self._own_words, self._tags = pack, own_words, pack.tags if use_tags else None
        self._expands_obscenities = expand_obscenities and profile.medium == Medium.CHAT
        self.models = {
            rule.profile: _load(pack, rule.profile) for rule in profile.rules if isinstance(rule, Ranked)
        }
        with pack.reading():
            self._screens = {name: read_screen(pack, name) for name in self.models if screens}
        self._recent: dict[str, Recent] = {name: RecentCache(RECENT_WORDS) for name in self.models}
        self.profile = for_format_1(profile) if self.models[profile.name][1].holds_rules else profile
        with pack.reading(), self.borrow():  # a fault in the pack should show now
            pass

    def make(self) -> Corrector:
        vocabulary, rankers = Vocabulary(self.pack, self._own_words), {}
        prunes = self.profile.medium == Medium.TYPED  # elsewhere, unlikely errors are common
        for name, (error_model, model) in self.models.items():
            shared = self._screens.get(name), self._recent[name]
            tools = Tools(vocabulary, error_model, self._tags, self._expands_obscenities, prunes, *shared)
            stages = Stages(PROFILES[name], tools, model.sources, model.columns)
            rankers[name] = stages, Ranker(stages.shortlister, stages.featurizer, model, prunes)
        return Corrector(self.profile, rankers)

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
