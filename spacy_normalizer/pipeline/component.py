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

from ..corrector import Corrector
from ..errors import PackError
from ..packs.manifest import NAME as MANIFEST
from ..packs.pack import load_pack
from ..settings import Settings
from .extensions import register_extensions

FORMAT = 1
_META_KEY = "spacy_normalizer"
_STATE_FILE = "state.json"
_correctors: "weakref.WeakValueDictionary[tuple[Any, ...], Corrector]" = weakref.WeakValueDictionary()


class _Held:
    """Holds a corrector, and pickles as empty: maps and caches are opened anew in another process."""

    def __init__(self) -> None:
        self.corrector: Corrector | None = None

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return _Held, ()


class Component(Pipe):
    uses_pack = True

    def __init__(
        self, nlp: Language, name: str, settings: Settings, scorer: Callable[..., Any] | None
    ) -> None:
        self.nlp, self.name, self.settings, self.scorer = nlp, name, settings, scorer
        self._held = _Held()
        self._configured_pack = settings.pack if self.uses_pack else None  # `settings` follows a saved copy
        register_extensions()
        if self._configured_pack is not None:
            self._open_own_pack(nlp.meta.setdefault(_META_KEY, {}).setdefault("packs", []))
        elif self.uses_pack:
            self._open()

    def _open_own_pack(self, carried: list[str | None]) -> None:
        """Open the pack now, so that a fault shows at once, unless a saved pipeline is about to bring it."""
        try:
            self._open()
        except PackError:
            earlier = self._earlier_with_pack()
            if self._configured_pack not in carried or earlier and earlier._held.corrector:
                raise
        if self._configured_pack not in carried:
            carried.append(self._configured_pack)

    @property
    def corrector(self) -> Corrector:
        return self._held.corrector or self._open()

    def _open(self) -> Corrector:
        register_extensions()
        settings, pack = self.settings, load_pack(self.nlp.lang or "xx", self.settings.pack)
        key = pack, settings.profile, settings.words, settings.method
        corrector = _correctors.get(key) or Corrector(
            pack, settings.profile, settings.words, settings.method == "paec"
        )
        self._held.corrector = _correctors[key] = corrector
        return corrector

    def _own_pack_files(self) -> list[Path]:
        """Return the files to save. The detector saves the pack for the components that follow it."""
        if self._configured_pack is None or self._earlier_with_pack():
            return []
        pack = self.corrector.pack
        return [pack.folder / name for name in (MANIFEST, *pack.files)]

    def _earlier_with_pack(self) -> "Component | None":
        for _, other in self.nlp.components:
            if other is self:
                break
            if isinstance(other, Component) and other._configured_pack == self._configured_pack:
                return other
        return None

    def _use_pack(self, folder: Path | None) -> None:
        """Turn to the saved copy of the pack: this component's, or else an earlier one's."""
        if folder is None and self._configured_pack and (earlier := self._earlier_with_pack()):
            folder = Path(str(earlier.settings.pack))
        if folder is not None:
            self.settings = replace(self.settings, pack=str(folder.resolve()))
            self._open()

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        """Save the user's own pack; the settings, and the words among them, are in the pipeline's config."""
        folder, files = Path(path) / "pack", self._own_pack_files()
        (folder if files else folder.parent).mkdir(parents=True, exist_ok=True)
        for file in files:
            if file.parent != folder.resolve():
                # Copy, then rename: the file to be replaced may be mapped.
                Path(shutil.copyfile(file, folder / f"{file.name}.part")).replace(folder / file.name)
        srsly.write_json(folder.parent / _STATE_FILE, {"format": FORMAT, "has_pack": bool(files)})

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "Component":
        state = _checked(srsly.read_json(Path(path) / _STATE_FILE))
        self._use_pack(Path(path) / "pack" if state["has_pack"] else None)
        return self

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        files = {file.name: file.read_bytes() for file in self._own_pack_files()}
        return srsly.msgpack_dumps({"format": FORMAT, "files": files})

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "Component":
        folder = None
        if files := _checked(srsly.msgpack_loads(data))["files"]:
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
