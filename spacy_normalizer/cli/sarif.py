"""`check --format sarif`: a SARIF 2.1.0 log, as code-scanning services read it."""

import json
import os
import re
import sys
from pathlib import Path
from typing import Any
from urllib.parse import quote

from .findings import Finding
from .inputs import FAILED, FINE, Inputs, Notice
from .terminal import one_line
from .version import version

# In a message, braces would be placeholders and brackets would be links.
_BRACE, _BRACKET = re.compile(r"[{}]"), re.compile(r"[\\\[\]]")


def print_sarif(findings: list[Finding], inputs: Inputs) -> None:
    kinds = sorted({finding.placed.correction.kind for finding in findings})
    rules = [
        {"id": kind, "shortDescription": {"text": f"A correction of the kind “{kind}”."}} for kind in kinds
    ]
    notices = list(inputs.notices)
    if inputs.notices_left_out:
        notices.append(Notice(f"Standard error has {inputs.notices_left_out:,} more notices.", FINE))
    invocation = {
        "executionSuccessful": inputs.status != FAILED,
        "toolExecutionNotifications": list(map(_notification, notices)),
    }
    run = {
        "tool": {"driver": {"name": "spacy-normalizer", "version": version(), "rules": rules}},
        "columnKind": "unicodeCodePoints",
        "invocations": [invocation],
        "results": list(map(_result, findings)),
    }
    json.dump({"version": "2.1.0", "runs": [run]}, sys.stdout, indent=2)
    print()


def _result(finding: Finding) -> dict[str, Any]:
    correction, start, end = finding.placed.correction, finding.placed.position, finding.end
    artifact = {"uri": _uri(finding.file)}
    region = {
        "startLine": start.line,
        "startColumn": start.column,
        "endLine": end.line,
        "endColumn": end.column,
    }
    result: dict[str, Any] = {
        "ruleId": correction.kind,
        "level": "error" if correction.applied else "note",
        "message": _message(finding.description),
        "locations": [{"physicalLocation": {"artifactLocation": artifact, "region": region}}],
        "properties": {"rule": correction.rule, "reason": correction.reason},
    }
    field = finding.placed.field
    if correction.applied and field.name is None and field.syntax.is_in_file:  # a cell may need quotes too
        written = field.syntax.write(correction.replacement, only_ascii=False)
        replacement = {"deletedRegion": region, "insertedContent": {"text": written}}
        result["fixes"] = [
            {"artifactChanges": [{"artifactLocation": artifact, "replacements": [replacement]}]}
        ]
    return result


def _notification(notice: Notice) -> dict[str, Any]:
    level = {FAILED: "error", FINE: "note"}.get(notice.status, "warning")
    notification: dict[str, Any] = {"level": level, "message": _message(notice.text)}
    if notice.file:
        region = {"region": {"startLine": notice.line}} if notice.line else {}
        location = {"artifactLocation": {"uri": _uri(notice.file)}, **region}
        notification["locations"] = [{"physicalLocation": location}]
    if notice.reason:
        notification["properties"] = {"reason": notice.reason}
    return notification


def _message(text: str) -> dict[str, str]:
    return {"text": _BRACE.sub(r"\g<0>\g<0>", _BRACKET.sub(r"\\\g<0>", one_line(text)))}


def _uri(name: str) -> str:
    path = Path(name)
    if path.is_absolute() and not path.is_relative_to(Path.cwd()):
        return path.as_uri()
    return quote(os.fsencode(Path(os.path.relpath(path)).as_posix()))
