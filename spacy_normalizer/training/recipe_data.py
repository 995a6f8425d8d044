"""Turn a recipe's plan for a profile into its training data."""

import re
from functools import cached_property

from ..evaluation.examples import Example
from ..packs.language import Language
from ..packs.lexicon import Lexicon
from .corpus import Unseen, unseen_text
from .error_pairs import tally
from .mining import mine_misspellings
from .recipe import Recipe
from .recipe_sources import voikko
from .training_data import TrainingData, Tuning

_HYPHENATED = re.compile(r"([^\W\d_]+)-\n([^\W\d_]+)")


class RecipeData:
    def __init__(self, recipe: Recipe, lexicon: Lexicon) -> None:
        self._recipe, self._lexicon = recipe, lexicon
        self.domain = [self._examples(name) for name in recipe.plan.get("domain", [])]

    @cached_property
    def _right_text(self) -> list[Unseen]:
        return unseen_text(self._recipe.texts)

    def of_profile(self, profile: str) -> TrainingData:
        recipe, plan = self._recipe, dict(self._recipe.plan["profiles"][profile])
        plan["labelled"] = {name: self._examples(name) for name in plan.get("labelled", [])}
        plan["pairs"] = [pair for name in plan.get("pairs", []) for pair in recipe.pairs(name)]
        plan["pairs"] += [
            pair for name in plan.pop("pairs_from", []) for pair in tally(self._examples(name))[0]
        ]
        if plan.pop("mines_pairs", False):
            plan["mined_pairs"] = mine_misspellings(self._lexicon, Language(recipe.plan["language"]))
        if "voikko" in recipe.plan:
            plan["accepts"] = voikko(recipe.plan["voikko"])
        plan["tuning"] = Tuning(**plan["tuning"])
        return TrainingData(self._right_text, domain=self.domain, **plan)

    def _examples(self, name: str) -> list[Example]:
        examples = self._recipe.examples(name)
        return [row._replace(gold=with_whole_words(self._lexicon, row.gold)) for row in examples]


def with_whole_words(lexicon: Lexicon, transcription: str) -> str:
    """Transcribers of scans keep the printer's line-end hyphens; the product removes them."""

    def rejoined(match: re.Match[str]) -> str:
        first, second, whole = (
            lexicon.listing(part.lower()) for part in (match[1], match[2], match[1] + match[2])
        )
        apart = min(first.zipf, second.zipf) if first and second else 0
        is_one_word = match[2].islower() and (whole and whole.zipf > apart - 2.5 or apart < 3)
        return match[1] + match[2] if is_one_word else match[0]

    return _HYPHENATED.sub(rejoined, transcription)
