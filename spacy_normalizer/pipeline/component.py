"""What the components share: settings, the pack, and saving and loading."""

import shutil
import tempfile
import weakref
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

import srsly
from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..correctors import Correctors
from ..errors import PackError
from ..packs.manifest import NAME as MANIFEST
from ..packs.pack import load_pack
from ..rank.masked_model import load_masked_model
from ..settings import Settings
from .config_file import check_savable
from .extensions import register_extensions
from .spacy_internals import is_made_from_config
from .view import View

FORMAT = 1
_META_KEY = "spacy_normalizer"
_STATE_FILE = "state.json"
_correctors: "weakref.WeakValueDictionary[tuple[Any, ...], Correctors]" = weakref.WeakValueDictionary()


class _Held:
    """Holds the correctors, and pickles as empty: maps and caches are opened anew in another process."""

    def __init__(self) -> None:
        self.correctors: Correctors | None = None

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return _Held, ()


class Component(Pipe):
    uses_pack = True
    follows_stage = False

    def __init__(
        self, nlp: Language, name: str, settings: Settings, scorer: Callable[..., Any] | None
    ) -> None:
        self.nlp, self.name, self.settings, self.scorer = nlp, name, settings, scorer
        self._held = _Held()
        self._configured_pack = settings.pack if self.uses_pack else None  # `settings` follows a saved copy
        register_extensions()
        self._is_from_config = is_made_from_config()
        try:
            if self.uses_pack:
                self._open()  # now, so that a fault shows at once
        except PackError:
            if not (self._is_from_config and self._configured_pack):
                raise  # else a saved pipeline may be about to bring the pack

    def initialize(self, get_examples: Any = None, *, nlp: Language | None = None) -> None:
        if self.uses_pack:
            self._open()

    def view(self, doc: Doc, begins_pass: bool) -> View:
        pack = self.correctors.pack if self.uses_pack else None
        return View(doc, self.settings, self.nlp.lang or "", begins_pass, pack)

    def make_doc(self, text: str, vocab: Vocab) -> Doc:
        """Tokenise a text for a pipeline with this vocab, which is not `nlp` if the component was sourced."""
        doc = self.nlp.make_doc(text)
        if doc.vocab is vocab:
            return doc
        moved = Doc(vocab, [token.text for token in doc], [bool(token.whitespace_) for token in doc])
        for token, other in zip(doc, moved, strict=True):
            other.norm_ = token.norm_
        return moved

    @property
    def correctors(self) -> Correctors:
        return self._held.correctors or self._open()

    def _open(self) -> Correctors:
        register_extensions()
        settings, pack = self.settings, load_pack(self.nlp.lang or "xx", self.settings.pack)
        key = pack, settings.profile, settings.words, settings.method == "paec", settings.expand_obscenities
        correctors = _correctors.get(key) or Correctors(*key)
        if settings.dialect.startswith(f"{pack.lang}-") and not pack.dialects:
            raise PackError(f"The pack at {pack.folder} knows no dialects. Adapt the built-in pack again.")
        if settings.language_model:
            load_masked_model(settings.language_model)  # a fault should show when the pipe is added
        self._held.correctors = _correctors[key] = correctors
        return correctors

    def _own_pack_files(self) -> list[Path]:
        """Return the files to save. The detector saves the pack for the stages that follow it."""
        if (
            not self.uses_pack
            or self.settings.pack is None
            or self.follows_stage
            and self._earlier_with_pack()
        ):
            return []
        pack = self.correctors.pack
        return [pack.folder / name for name in (MANIFEST, *pack.files)]

    def _earlier_with_pack(self) -> "Component | None":
        found = None
        for _, other in self.nlp.components:
            if other is self:
                break
            if isinstance(other, Component) and other._configured_pack == self._configured_pack:
                found = other if other.uses_pack else found
        return found

    def _state(self) -> dict[str, Any]:
        check_savable(self.settings)
        return {"format": FORMAT, "pack": self._configured_pack}

    def _is_overridden(self, state: dict[str, Any]) -> bool:
        """Tell whether the config that made this component names another pack than the one that was saved."""
        if not self._is_from_config:
            return False
        if "pack" in state:
            return bool(state["pack"] != self._configured_pack)
        # The first release listed the packs in the pipeline's meta instead.
        carried = self.nlp.meta.get(_META_KEY, {}).get("packs")
        return carried is not None and self._configured_pack not in carried

    def _use_pack(self, folder: Path | None) -> None:
        """Turn to the saved copy of the pack: this component's, or else an earlier one's."""
        if not self.uses_pack:
            return
        pack = self.settings.pack if folder is None else str(folder.resolve())
        if folder is None and (self.follows_stage or self._configured_pack):
            pack = earlier.settings.pack if (earlier := self._earlier_with_pack()) else pack
        self.settings = replace(self.settings, pack=pack)
        self._open()

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        """Save the user's own pack; the settings, and the words among them, are in the pipeline's config."""
        folder, files = Path(path) / "pack", self._own_pack_files()
        (folder if files else folder.parent).mkdir(parents=True, exist_ok=True)
        for file in files:
            if file.parent != folder.resolve():
                # Copy, then rename: the file to be replaced may be mapped.
                Path(shutil.copyfile(file, folder / f"{file.name}.part")).replace(folder / file.name)
        srsly.write_json(folder.parent / _STATE_FILE, self._state() | {"has_pack": bool(files)})

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "Component":
        if not (Path(path) / _STATE_FILE).exists():
            raise ValueError(
                f"{path} has no {_STATE_FILE}, so it is damaged or was not saved by spacy-normalizer. If "
                f"{self.name!r} is a component of your own, import its code before you load the pipeline."
            )
        state = _checked(srsly.read_json(Path(path) / _STATE_FILE))
        self._use_pack(Path(path) / "pack" if state["has_pack"] and not self._is_overridden(state) else None)
        return self

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        files = {file.name: file.read_bytes() for file in self._own_pack_files()}
        return srsly.msgpack_dumps(self._state() | {"files": files})

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "Component":
        folder, state = None, _checked(srsly.msgpack_loads(data))
        if (files := state["files"]) and not self._is_overridden(state):
            folder = Path(tempfile.mkdtemp(prefix="spacy-normalizer-"))  # KenLM maps files, not bytes
            weakref.finalize(self._held, shutil.rmtree, folder, ignore_errors=True)
            for name, content in files.items():
                if Path(name).name != name:
                    raise PackError(f"The saved pack has a file with the invalid name {name!r}.")
                (folder / name).write_bytes(content)
        self._use_pack(folder)
        return self


def _checked(state: Any) -> dict[str, Any]:
    if state["format"] > FORMAT:
        raise ValueError(
            f"The component was saved in format {state['format']}, newer than the format {FORMAT} that this "
            "release reads. Upgrade spacy-normalizer."
        )
    return dict(state)
