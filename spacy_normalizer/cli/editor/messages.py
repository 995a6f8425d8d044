"""An analysis in the protocol's terms: diagnostics, and the actions that are offered for them."""

from collections.abc import Iterator

from lsprotocol import types

from ...records import Correction
from .analysis import Analysis, Finding
from .positions import Positions

SOURCE = "spacy-normalizer"
ADD_WORD = f"{SOURCE}.addWord"
FIX_ALL = f"source.fixAll.{SOURCE}"
QUICK_FIX = "quickfix"
_MOST_FIXES = 5
_KINDS_OF_A_WORD = ("spelling", "accent", "split", "case", "informal", "abbreviation", "ocr")


class Messages:
    def __init__(self, uri: str, analysis: Analysis, positions: Positions, shows_doubts: bool) -> None:
        self._uri, self.analysis, self._positions = uri, analysis, positions
        shown = (one for one in analysis.findings if shows_doubts or one.correction.applied)
        self._findings = [(one, self._diagnostic(one)) for one in shown]

    def diagnostics(self) -> list[types.Diagnostic]:
        return [diagnostic for _, diagnostic in self._findings] + [
            types.Diagnostic(
                self._positions.first_line(one.start_char, one.end_char),
                f"Not checked: {one.message}",
                severity=types.DiagnosticSeverity.Information,
                code=one.reason,
                source=SOURCE,
            )
            for one in self.analysis.unread
        ]

    def quick_fixes(self, selection: types.Range, can_add_words: bool) -> Iterator[types.CodeAction]:
        for (correction, as_read), diagnostic in self._findings:
            if diagnostic.range.end < selection.start or selection.end < diagnostic.range.start:
                continue
            options = dict.fromkeys([correction.replacement, *(one.text for one in correction.suggestions)])
            for text in [text for text in options if text != correction.original][:_MOST_FIXES]:
                if edit := self._edit([correction._replace(replacement=text)]):
                    yield types.CodeAction(
                        _title(correction.original, text),
                        QUICK_FIX,
                        [diagnostic],
                        is_preferred=correction.applied and text == correction.replacement,
                        edit=edit,
                    )
            word = as_read.original
            if can_add_words and correction.kind in _KINDS_OF_A_WORD and len(word.split()) == 1:
                command = types.Command(f"Add “{word}” to words", ADD_WORD, arguments=[self._uri, word])
                yield types.CodeAction(command.title, QUICK_FIX, [diagnostic], command=command)

    def fix_all(self) -> Iterator[types.CodeAction]:
        if edit := self._edit([one.correction for one, _ in self._findings if one.correction.applied]):
            yield types.CodeAction("Apply all corrections", FIX_ALL, edit=edit)

    def _diagnostic(self, finding: Finding) -> types.Diagnostic:
        correction, as_read = finding
        message = as_read.message
        if as_read.replacement != as_read.original and f"“{as_read.replacement}”" not in message:
            message = f"{message} {_title(as_read.original, as_read.replacement)}.".lstrip()
        return types.Diagnostic(
            self._positions.range(correction.start_char, correction.end_char),
            message,
            severity=types.DiagnosticSeverity.Warning
            if correction.applied
            else types.DiagnosticSeverity.Hint,
            code=correction.rule or correction.kind,
            source=SOURCE,
        )

    def _edit(self, corrections: list[Correction]) -> types.WorkspaceEdit | None:
        edits = [
            types.TextEdit(self._positions.range(one.start_char, one.end_char), one.replacement)
            for one in self.analysis.edits(corrections)
        ]
        return types.WorkspaceEdit(changes={self._uri: edits}) if edits else None


def _title(original: str, replacement: str) -> str:
    old, new = (" ".join(text.split()) or text for text in (original, replacement))
    return f"Change to “{new}”" if old and new else f"Insert “{new}”" if new else f"Remove “{old}”"
