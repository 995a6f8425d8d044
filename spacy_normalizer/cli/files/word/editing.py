"""Write corrections into a Word document, directly or as tracked changes. Letters keep their formatting."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from copy import deepcopy
from datetime import datetime, timezone
from itertools import count, groupby
from typing import NamedTuple

from lxml import etree
from rapidfuzz.distance import Levenshtein

from ....records import Correction
from .document import Document
from .package import Element

_AUTHOR = "spacy-normalizer"
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_COMMENTS = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/comments"
_STRICT_RELATIONSHIP = "http://purl.oclc.org/ooxml/officeDocument/relationships/comments"


class _Edit(NamedTuple):
    """The share of a correction that falls in one element of text."""

    element: Element
    start: int
    end: int
    new: str
    part: str


def edit(document: Document, corrections: Sequence[Correction], tracks_changes: bool) -> None:
    """`corrections` are sorted, at offsets in the document's text."""
    planned = [(one, list(_edits(document, one))) for one in corrections]
    reviser = _Reviser(document) if tracks_changes else None
    for correction, edits in reversed(planned):  # so that the offsets before each stay true
        document.package.changed.add(edits[0].part)
        if reviser:
            reviser.revise(edits, correction.message)
        else:
            for element, start, end, new, _ in edits:
                _set_text(element, element.text[:start] + new + element.text[end:])
    if reviser:
        reviser.remove_empty_runs()


def _in_place_of_each_letter(old: str, new: str) -> list[str]:
    """An added letter goes with the one before it or, at the start, with the first."""
    if len(old) == len(new):
        return list(new)
    written = [""] * max(1, len(old))
    for change, start, _, first, last in Levenshtein.opcodes(old, new).as_list():
        if change == "insert":
            written[max(0, start - 1)] += new[first:last]
        else:
            for offset, letter in enumerate(new[first:last]):
                written[start + offset] += letter
    return written


def _edits(document: Document, correction: Correction) -> Iterator[_Edit]:
    written = _in_place_of_each_letter(correction.original, correction.replacement)
    start, end = correction.start_char, correction.end_char
    index = bisect_right(document.stretches, start, key=lambda stretch: stretch.start) - 1
    for at, element, part in map(document.stretches.__getitem__, range(index, len(document.stretches))):
        first, last = max(start, at), min(end, at + len(element.text))
        yield _Edit(
            element, first - at, last - at, "".join(written[first - start : max(1, last - start)]), part
        )
        if last == end:
            return


def _set_text(element: Element, text: str) -> None:
    element.text = text
    if text != text.strip():
        element.set(_SPACE, "preserve")


class _Reviser:
    def __init__(self, document: Document) -> None:
        self._document, self._tag, package = document, document.tag, document.package
        self._comments = next(iter(package.related(document.main, "comments")), None)
        ids = [
            element.get(self._tag("id"), "")
            for part in filter(None, [*document.parts, self._comments])
            for element in package.root(part).iter(etree.Element)
        ]
        taken = set(ids)
        self._ids = (key for key in map(str, count(1)) if key not in taken)
        self._date = datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ")
        self._cut: list[Element] = []  # elements of text that may have been left empty

    def revise(self, edits: list[_Edit], message: str) -> None:
        """Delete the whole word and insert the new one, which is easier to review than single letters."""
        runs = [self._own_run(one) for one in edits]
        marks = []
        for _, group in groupby(zip(runs, edits, strict=True), lambda pair: pair[0].getparent()):
            pairs, insertion = list(group), self._signed("ins")
            for run, one in pairs:
                if one.new:
                    insertion.append(self._run_like(run, one.new))
                marks.append(self._deleted(run))
            if len(insertion):
                self._put_after(marks[-1], insertion)
                marks.append(insertion)
        # Word allows no comment in a header or a text box, and not every program shows one in a footnote.
        in_box = next(marks[0].iterancestors(self._tag("txbxContent")), None) is not None
        if message and edits[0].part == self._document.main and not in_box:
            self._comment(marks[0], marks[-1], message)

    def remove_empty_runs(self) -> None:
        for element in dict.fromkeys(self._cut):
            if not element.text:
                run = element.getparent()
                run.remove(element)
                if all(child.tag == self._tag("rPr") for child in run):
                    parent = run.getparent()
                    parent.remove(run)
                    if not len(parent) and parent.tag in (self._tag("ins"), self._tag("moveTo")):
                        parent.getparent().remove(parent)

    def _new(self, name: str, **attributes: str) -> Element:
        named = {self._tag(key): value for key, value in attributes.items()}
        return etree.Element(self._tag(name), named, nsmap={"w": self._document.namespace})

    def _signed(self, name: str) -> Element:
        return self._new(name, id=next(self._ids), author=_AUTHOR, date=self._date)

    def _run_like(self, model: Element, text: str) -> Element:
        run = self._new("r")
        run.extend(map(deepcopy, model.findall(self._tag("rPr"))))
        for revision in run.iterfind(f".//*[@{self._tag('id')}]"):  # a tracked change of formatting
            revision.set(self._tag("id"), next(self._ids))
        _set_text(etree.SubElement(run, self._tag("t")), text)
        return run

    def _own_run(self, one: _Edit) -> Element:
        """Cut a run in three, and return the middle one, which has just the text to replace."""
        run, text = one.element.getparent(), one.element.text
        middle, rest = self._run_like(run, text[one.start : one.end]), self._run_like(run, text[one.end :])
        self._cut += one.element, rest[-1]
        rest.extend(list(one.element.itersiblings()))
        _set_text(one.element, text[: one.start])
        run.addnext(rest)
        run.addnext(middle)
        return middle

    def _deleted(self, run: Element) -> Element:
        """Return what now stands in the run's place."""
        if not run[-1].text:
            self._cut.append(run[-1])
            return run
        run.addprevious(deletion := self._signed("del"))
        deletion.append(run)
        run[-1].tag = self._tag("delText")
        return deletion

    def _put_after(self, mark: Element, new: Element) -> None:
        """Another author's insertion cannot hold ours, so it is cut in two."""
        outer = mark.getparent()
        if outer.tag not in (self._tag("ins"), self._tag("moveTo")):
            mark.addnext(new)
            return
        rest = outer.makeelement(outer.tag, dict(outer.attrib) | {self._tag("id"): next(self._ids)})
        rest.extend(list(mark.itersiblings()))
        outer.addnext(rest)
        outer.addnext(new)

    def _comment(self, first: Element, last: Element, message: str) -> None:
        document, comment = self._document, self._signed("comment")
        if not self._comments:
            relationship = _STRICT_RELATIONSHIP if "purl.oclc.org" in document.namespace else _RELATIONSHIP
            root = self._new("comments")
            self._comments = document.package.add(document.main, "comments", root, relationship, _COMMENTS)
        document.package.changed.add(self._comments)
        document.package.root(self._comments).append(comment)
        etree.SubElement(comment, self._tag("p")).append(self._run_like(comment, message))
        key, reference = comment.get(self._tag("id")), self._new("r")
        reference.append(self._new("commentReference", id=key))
        first.addprevious(self._new("commentRangeStart", id=key))
        self._put_after(last, reference)
        reference.addprevious(self._new("commentRangeEnd", id=key))
