"""Find, check and open a language pack."""

import errno
import json
import os
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..errors import PackError
from . import cloze, deliberate
from .arrays import Arrays, read_arrays
from .language import Language
from .lexicon import Lexicon
from .manifest import read_manifest
from .morphology import Morphology
from .ngrams import TRIGRAMS, VIEWS, KenlmNgrams, Ngrams, TableNgrams, model_path
from .sounds import SoundIndex
from .tags import Tags

BUILT_IN = Path(__file__).parent / "data"
RIVALS = "rivals.bin.gz"
DIALECTS = "dialects.bin.gz"
GRAMMAR = "grammar.bin.gz"


class Pack:
    """Everything in a pack that its profiles share. Absent views are None."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        with self.reading():
            manifest = read_manifest(folder)
            self.lang: str = manifest["lang"]
            self.files: list[str] = list(manifest["files"])
            self.checksums = {name: file["crc32"] for name, file in manifest["files"].items()}
            self.language = Language(json.loads((folder / "language.json").read_bytes()))
            self.lexicon = Lexicon(folder / "lexicon.bin")
            size = self.lexicon.size
            self.morphology = Morphology(folder / "morphology.bin.gz", size)
            self.sounds = SoundIndex(folder / "sounds.bin.gz", size)
            self.tags = Tags(folder / "tags.bin.gz", size) if "tags.bin.gz" in self.files else None
            self.cloze = cloze.read_cloze(folder / cloze.FILE) if cloze.FILE in self.files else None
            # For a word or two, the others that sound the same.
            self.rivals: dict[str, list[str]] = self._header(RIVALS)
            # For each dialect, its spelling of other dialects' words.
            self.dialects: dict[str, dict[str, dict[str, str]]] = self._header(DIALECTS)
            self.deliberate = [*map(deliberate.DeliberateSpelling, self._header(deliberate.FILE).values())]
            self.views = [self._ngrams(view) for view in VIEWS]
            lower, letters = self.views[0], self._ngrams("letters")
            if lower is None or letters is None:
                raise ValueError("its word or letter n-grams are missing")
            self.lower, self.letters = lower, letters

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Turn whatever a damaged file makes a reader raise into one clear error."""
        try:
            yield
        except PackError:
            raise
        except _DAMAGE as error:
            if isinstance(error, OSError) and any(sign in str(error) for sign in _NO_MEMORY):
                raise MemoryError(f"There is too little memory to open the pack at {self.folder}.") from error
            raise PackError(
                f"The pack at {self.folder} is damaged: {error}. Reinstall or rebuild it."
            ) from error

    def table(self, name: str) -> tuple[dict[str, Any], Arrays]:
        return read_arrays(self.folder / name)

    def _header(self, name: str) -> dict[str, Any]:
        return dict(self.table(name)[0]) if name in self.files else {}

    def _ngrams(self, name: str) -> Ngrams | None:
        if name == VIEWS[0] and TRIGRAMS in self.files:
            return TableNgrams(self.folder / TRIGRAMS, self.lexicon)
        path = model_path(self.folder, name)
        return KenlmNgrams(path) if path and path.name in self.files else None


_NO_MEMORY = os.strerror(errno.ENOMEM), "bad_alloc"  # KenLM tells the cause only in words
_DAMAGE = (
    ArithmeticError,
    AttributeError,
    LookupError,
    OSError,
    TypeError,
    ValueError,
    RecursionError,
    re.error,
    zlib.error,
)


def built_in_languages() -> list[str]:
    return sorted(path.parent.name for path in BUILT_IN.glob("*/pack.json"))


def load_pack(lang: str, folder: str | Path | None = None) -> Pack:
    """Return the pack in a folder, or the built-in one. Pipelines in one process share it."""
    if folder is None and lang not in built_in_languages():
        raise PackError(
            f"There is no built-in pack for the language {lang!r}; there are packs for "
            f"{', '.join(built_in_languages())}. Build one with `spacy-normalizer train` and give its "
            "folder as `pack`."
        )
    path = (BUILT_IN / lang if folder is None else Path(folder).expanduser()).resolve()
    files = sorted(path.iterdir()) if path.is_dir() else []
    pack = _open(path, tuple((file.name, file.stat().st_size, file.stat().st_mtime_ns) for file in files))
    if lang not in (pack.lang, "xx"):
        raise PackError(f"The pack at {path} is for the language {pack.lang!r}, not {lang!r}.")
    return pack


@lru_cache(maxsize=8)
def _open(folder: Path, _state_of_files: tuple[tuple[str, int, int], ...]) -> Pack:
    return Pack(folder)
