"""pack.json: the pack's format version, its language, and the size and checksum of each file."""

import json
import re
import zlib
from pathlib import Path
from typing import Any

from ..errors import PackError
from .arrays import replace_file

FORMAT = 3
NAME = "pack.json"
_FILE_NAME = re.compile(
    r"language\.json|(?:lexicon|lower)\.bin|[a-z.]+\.bin\.gz"
    r"|(?:lower|truecase|lemma|class|domain|letters)\.(?:klm|arpa)"
)


def pack_files(folder: Path) -> list[Path]:
    """Return the folder's files that belong to a pack, apart from its manifest."""
    return [path for path in sorted(folder.iterdir()) if _FILE_NAME.fullmatch(path.name)]


def write_manifest(folder: Path, lang: str) -> None:
    files = {
        path.name: {"bytes": path.stat().st_size, "crc32": _checksum(path)} for path in pack_files(folder)
    }
    manifest = {"format": FORMAT, "lang": lang, "files": files}
    replace_file(folder / NAME, json.dumps(manifest, indent=1).encode() + b"\n")


def read_manifest(folder: Path) -> dict[str, Any]:
    """Return the manifest, having checked every file against it."""
    if not (folder / NAME).is_file():
        cause = f"it has no {NAME}" if folder.is_dir() else "there is no such folder"
        raise PackError(f"No language pack at {folder}: {cause}.")
    manifest: dict[str, Any] = json.loads((folder / NAME).read_bytes())
    if manifest["format"] > FORMAT:
        raise PackError(
            f"The pack at {folder} has format {manifest['format']}, newer than the format {FORMAT} "
            "that this release reads. Upgrade spacy-normalizer."
        )
    for name, expected in manifest["files"].items():
        path = folder / name
        if path.name != name or not path.is_file():
            raise ValueError(f"{name} is missing")
        if path.stat().st_size != expected["bytes"]:
            raise ValueError(f"{name} has {path.stat().st_size} bytes instead of {expected['bytes']}")
        if _checksum(path) != expected["crc32"]:
            raise ValueError(f"{name} does not match its checksum")
    return manifest


def _checksum(path: Path) -> int:
    checksum = 0
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
    return checksum
