"""Follow an editor's open documents, and answer it."""

import argparse
import asyncio
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from ..checker import Checker
from ..choices import Setup
from ..files.finding import absolute
from ..files.formats import refusal
from ..project import Project
from ..settings_file import OWN_NAME
from ..version import version
from .analysis import Analysis
from .messages import ADD_WORD, FIX_ALL, QUICK_FIX, SOURCE, Messages
from .paragraphs import Paragraphs
from .positions import Positions
from .word_lists import add_to_list, add_to_settings

_PAUSE = 0.3  # seconds after the last keystroke
_HEAD = 1 << 16  # characters by which a file's format is told
# The extension that a document with no file would have, by the editor's name for its language.
_SUFFIXES = {"": ".txt", "plaintext": ".txt", "text": ".txt", "restructuredtext": ".rst", "latex": ".tex"}
_SUFFIXES |= {name: f".{name}" for name in ("markdown", "mdx", "html", "rst", "tex", "asciidoc")}


@dataclass
class _Document:
    path: Path | None  # None if it is in no format that is read
    paragraphs: Paragraphs | None = None
    messages: Messages | None = None
    timer: asyncio.TimerHandle | None = None


class Server(LanguageServer):
    def __init__(self, args: argparse.Namespace) -> None:
        # The editor sends whole texts, as pygls misplaces a partial change after a form feed or U+2028.
        super().__init__(SOURCE, version(), types.TextDocumentSyncKind.Full)
        self._args, self._documents, self._faults_shown = args, dict[str, _Document](), set[str]()
        self.feature(types.TEXT_DOCUMENT_DID_OPEN)(lambda params: self._open(params.text_document))
        self.feature(types.TEXT_DOCUMENT_DID_CHANGE)(
            lambda params: self._check_soon(params.text_document.uri)
        )
        self.feature(types.TEXT_DOCUMENT_DID_SAVE)(lambda params: self._saved(params.text_document.uri))
        self.feature(types.TEXT_DOCUMENT_DID_CLOSE)(lambda params: self._close(params.text_document.uri))
        options = types.CodeActionOptions(code_action_kinds=[QUICK_FIX, FIX_ALL])
        self.feature(types.TEXT_DOCUMENT_CODE_ACTION, options)(lambda params: self._actions(params))

        @self.command(ADD_WORD)
        def add_word(uri: str, word: str) -> None:
            self._add_word(uri, word)

    def _open(self, item: types.TextDocumentItem) -> None:
        name = to_fs_path(item.uri) if item.uri.startswith("file:") else None
        path = absolute(name) if name and Path(name).name else None
        if path is None and item.language_id in _SUFFIXES:
            path = absolute(Path(self.workspace.root_path or "", f"untitled{_SUFFIXES[item.language_id]}"))
        self._documents[item.uri] = _Document(path)
        self._check(item.uri)

    def _check_soon(self, uri: str) -> None:
        document = self._documents[uri]
        if document.timer:
            document.timer.cancel()
        document.timer = asyncio.get_running_loop().call_later(_PAUSE, self._check, uri)

    def _saved(self, uri: str) -> None:
        """Read the whole text again, as `check` would: what it has elsewhere can change a word's odds."""
        self._documents[uri].paragraphs = None
        self._check(uri)

    def _close(self, uri: str) -> None:
        if timer := self._documents.pop(uri).timer:
            timer.cancel()
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))

    def _check(self, uri: str) -> None:
        document, current = self._documents[uri], self.workspace.get_text_document(uri)
        if document.timer:
            document.timer.cancel()
        document.timer = document.messages = None
        try:
            if analysis := self._analysis(document, current.source):
                positions = Positions(current.source, self.workspace.position_codec.client_num_units)
                document.messages = Messages(uri, analysis, positions, self._args.all)
        except (ValueError, OSError) as error:
            if str(error) not in self._faults_shown:
                self._faults_shown.add(str(error))
                self._show(error)
        diagnostics = document.messages.diagnostics() if document.messages else []
        self.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(uri, diagnostics, current.version)
        )

    def _analysis(self, document: _Document, text: str) -> Analysis | None:
        project = Project(self._args)  # each time, so that a change to a settings file is seen
        if document.path is None or project.is_excluded(document.path, False):
            return None
        path = str(document.path)
        setup = project.setup(path)
        if cause := refusal(path, text[:_HEAD], setup.settings.markup, self._args.markup):
            raise ValueError(f"{path}: {cause}")
        checker = _checker(setup.for_prose())
        if document.paragraphs is None or document.paragraphs.checker is not checker:
            document.paragraphs = Paragraphs(checker)
        return Analysis(text, setup, document.paragraphs)

    def _actions(self, params: types.CodeActionParams) -> list[types.CodeAction]:
        document = self._documents.get(uri := params.text_document.uri)
        if document and document.timer:  # or the edits would be for an older text
            self._check(uri)
        if not document or not document.messages:
            return []
        can_add_words = bool(self._args.words) or not self._args.no_config
        wanted, actions = params.context.only, list[types.CodeAction]()
        if not wanted or QUICK_FIX in wanted:
            actions += document.messages.quick_fixes(params.range, can_add_words)
        if any(f"{FIX_ALL}.".startswith(f"{kind}.") for kind in wanted) if wanted else actions:
            actions += document.messages.fix_all()
        return actions

    def _add_word(self, uri: str, word: str) -> None:
        try:
            path = self._documents[uri].path if uri in self._documents else None
            if path is None or word.split() != [word]:
                raise ValueError(f"{ADD_WORD} takes the URI of an open document and one word.")
            if self._args.words:
                add_to_list(self._args.words[-1], word)
            else:
                add_to_settings(self._settings_path(path), word)
        except (ValueError, OSError) as error:
            self._show(error)
            return
        for one in self._documents:
            self._check(one)

    def _settings_path(self, path: Path) -> Path:
        """Return the settings file that governs a file, or where to make one."""
        if self._args.no_config:
            raise ValueError("With --no-config, words can be added only to a file given with --words.")
        if file := Project(self._args).nearest(str(path)):
            return file.path
        roots = [self.workspace.root_path, *(to_fs_path(one.uri) for one in self.workspace.folders.values())]
        above = [folder for folder in path.parents if folder in map(Path, filter(None, roots))]
        return (above[0] if above else path.parent) / OWN_NAME

    def _show(self, error: Exception) -> None:
        self.window_show_message(types.ShowMessageParams(types.MessageType.Warning, f"{SOURCE}: {error}"))


@lru_cache(maxsize=4)
def _checker(setup: Setup) -> Checker:
    return Checker(setup.lang, setup.config)
