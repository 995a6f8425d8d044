"""Fit the error costs and rankers of a built-in pack."""

import argparse
import logging
import re
from pathlib import Path

from recipe_sources import Recipe, read_recipe, text_files

from spacy_normalizer.packs.language import Language
from spacy_normalizer.packs.lexicon import SEEN, Lexicon
from spacy_normalizer.packs.manifest import write_manifest
from spacy_normalizer.profiles import PROFILES
from spacy_normalizer.training.build_models import write_language
from spacy_normalizer.training.build_profile import Lessons, build_domain, build_profile
from spacy_normalizer.training.corpus import divide
from spacy_normalizer.training.examples import Example, read_examples, read_pairs, tally
from spacy_normalizer.training.fit_ranker import Tuning
from spacy_normalizer.training.mining import mine_misspellings
from spacy_normalizer.training.noise import WORD

_SENTENCE = re.compile(r"(?<=[.!?]) ")
_HYPHENATED = re.compile(r"([^\W\d_]+)-\n([^\W\d_]+)")


class Material:
    """The labelled sets that a recipe names: those in the data folder, and the printed ones in `work`."""

    def __init__(self, lang: str, recipe: Recipe, data: Path, work: Path, pack: Path) -> None:
        self._recipe, self._folders = recipe, (data / "errors", work)
        self._lexicon = Lexicon(pack / "lexicon.bin")
        self._clean = [line for file in text_files(lang, recipe, data) for line in divide(file)[1]]
        self.domain = [self._examples(name) for name in recipe.get("domain", [])]

    def lessons(self, profile: str) -> Lessons:
        plan = self._recipe["profiles"][profile]
        labelled = [
            (
                [
                    row
                    for row in self._examples(name)
                    if row.text != row.gold or name not in plan.get("faulty_only", ())
                ],
                weight,
            )
            for name, weight in plan.get("labelled", {}).items()
        ]
        pairs = [
            pair for name in plan.get("pairs", []) for pair in read_pairs(self._folders[0] / f"{name}.tsv")
        ]
        pairs += [pair for name in plan.get("pairs_from", []) for pair in tally(self._examples(name))[0]]
        mined = (
            mine_misspellings(self._lexicon, Language(self._recipe["language"]))
            if plan.get("mines_pairs")
            else []
        )
        clean = self._clean
        if plan.get("trusts_dictionary"):
            clean = [
                text for line in clean for text in _SENTENCE.split(line) if not self._has_refused_word(text)
            ]
        return Lessons(
            clean,
            plan["styles"],
            plan["noisy_words"],
            labelled,
            pairs,
            self.domain,
            Tuning(**plan["tuning"]),
            plan["clean_weight"],
            mined,
        )

    def _has_refused_word(self, text: str) -> bool:
        """Tell whether a sentence has a misspelt, obsolete or colloquial word, and so is no model text."""
        return any(len(word) > 5 and self._lexicon.zipf_in(SEEN, word) for word in WORD.findall(text))

    def _examples(self, name: str) -> list[Example]:
        path = next(
            (path for folder in self._folders if (path := folder / f"{name}.train.jsonl").exists()), None
        )
        if path is None:
            raise SystemExit(f"There is no {name}.train.jsonl in {self._folders[0]} or {self._folders[1]}")
        return [row._replace(gold=_HYPHENATED.sub(self._rejoin, row.gold)) for row in read_examples(path)]

    def _rejoin(self, match: re.Match[str]) -> str:
        """Transcribers of scans keep the printer's line-end hyphens; the product removes them."""
        first, second, whole = (
            self._lexicon.listing(part.lower()) for part in (match[1], match[2], match[1] + match[2])
        )
        apart = min(first.zipf, second.zipf) if first and second else 0
        return (
            match[1] + match[2]
            if match[2].islower() and (whole and whole.zipf > apart - 2.5 or apart < 3)
            else match[0]
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("langs", nargs="+")
    parser.add_argument("--profiles", nargs="+", choices=list(PROFILES), help="refit only these")
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument(
        "--packs", type=Path, required=True, help="the folder that holds a folder per language"
    )
    parser.add_argument("--work", type=Path, default=Path("work"))
    args = parser.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    for lang in args.langs:
        recipe, folder = read_recipe(lang), args.packs / lang
        write_language(folder, recipe["language"])
        write_manifest(folder, lang)
        material = Material(lang, recipe, args.data, args.work, folder)
        if material.domain and not (args.profiles and (folder / "domain.klm").exists()):
            build_domain(folder, material.domain)
        for name in args.profiles or recipe["profiles"]:
            build_profile(folder, PROFILES[name], material.lessons(name))


if __name__ == "__main__":
    main()
