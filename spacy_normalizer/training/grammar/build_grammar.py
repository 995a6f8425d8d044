"""Write a pack's grammar: its rules and messages, its tagger, and the tagger's ranker."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import srsly

from ...evaluation.examples import Example
from ...grammar import ranker, tagger
from ...packs import cloze
from ...packs.arrays import write_arrays
from ...packs.manifest import write_manifest
from ...packs.pack import GRAMMAR, Pack
from ...text.words import Vocabulary
from ..corpus import divide, read_corpus
from .alignment import Aligner
from .errors import ErrorMaker
from .examples import Examples
from .fit_edit_ranker import fit_edit_ranker
from .grammar_data import GrammarData
from .ranker_rows import collect_rows

if TYPE_CHECKING:
    from .train_tagger import Trainer

_RECIPES = Path(__file__).parents[1] / "recipes" / "grammar"
_GOLD_WEIGHT = 2.0


def read_grammar(lang: str | None) -> dict[str, Any]:
    """Return what every language starts from, and a language's own rules with their examples."""
    shared, own = (
        dict(srsly.read_yaml(_RECIPES / f"{name}.yml")) if name else {}  # type: ignore[arg-type]
        for name in ("any", lang)
    )
    return shared | own | {"edits": own.get("edits", []) + shared["edits"]}


def packed_grammar(lang: str | None) -> dict[str, Any]:
    table = read_grammar(lang)
    translations = table.setdefault("translations", {})
    for rule in *table.get("rules", {}).values(), *table["edits"]:
        if "translation" in rule:
            translations[rule["message"]] = rule.pop("translation")
        for name in "corrects", "leaves":
            rule.pop(name, None)
    return table


def write_grammar(folder: Path, lang: str | None = None) -> None:
    write_arrays(folder / GRAMMAR, packed_grammar(lang), {})


def build_tagger(folder: Path, data: GrammarData, checkpoint: Path | None = None) -> None:
    pack = Pack(folder)
    examples, trainer = prepare(pack, data)
    trainer.train(checkpoint)
    write_arrays(folder / tagger.FILE, examples.header, trainer.network.quantised())
    write_manifest(folder, pack.lang)
    if checkpoint:
        checkpoint.unlink()


def prepare(pack: Pack, data: GrammarData) -> tuple[Examples, "Trainer"]:
    from .train_tagger import Trainer  # it needs PyTorch

    vocabulary, seen = Vocabulary(pack), data.for_tagger()
    labelled = [example for examples in seen.values() for example in examples]
    # Or else the tagger would learn that every sentence of such a text has an error.
    right = [Example(one.gold, one.gold) for name in data.edited for one in seen[name]]
    corrections = Aligner(vocabulary).sentences(labelled + right)
    texts: list[tuple[Iterable[str], float]] = [
        (divide(file)[0], file.weight) for file in data.texts if not file.is_only_in_pack
    ]
    corpus = read_corpus([*texts, ([" ".join(one.gold.split()) for one in labelled], _GOLD_WEIGHT)])
    header, arrays = pack.table(cloze.FILE)
    maker = ErrorMaker(vocabulary, corpus, corrections, data.confused)
    examples = Examples(maker, {name: header[name] for name in ("words", "stems", "endings")})
    return examples, Trainer(examples, corpus.weights, examples.labelled(corrections), arrays, data.words)


def fit_tagger_ranker(folder: Path, data: GrammarData, folds: Sequence[Path]) -> None:
    pack = Pack(folder)
    rows = collect_rows(pack, [Pack(fold) for fold in folds], data)
    write_arrays(folder / ranker.FILE, *fit_edit_ranker(rows, data))
    write_manifest(folder, pack.lang)
