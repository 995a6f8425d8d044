"""Generate a date anew, and describe how the text differs from it."""

from collections.abc import Mapping

from ..records import Correction, Suggestion
from .calendar_checks import RULES, find_conflict, iso_date
from .grammar import Date, ErrorType, Grammar
from .layouts import Placement
from .matches import ONLY_WRITER_KNOWS, REPORT_CONFIDENCE
from .ranges import range_conflict
from .reading import changed_slots, render
from .rule_ids import rule_of

_MISSPELT_MONTH = ErrorType("misspelt month", "month", confidence=0.95)
# A day or a year alone beside a month is weaker evidence of a date than both.
_PARTIAL_DATE_CONFIDENCE = 0.93


def correct(text: str, placement: Placement, readings: list[Date], grammar: Grammar) -> Correction | None:
    """What is wrong with a date, if anything. It has several readings if its month is in doubt."""
    date = readings[0]
    forms = _valid_forms(date, grammar)
    errors = _error_types(date, forms[0], grammar)
    names = [error.name for error in errors]
    if len(readings) > 1:
        alternatives = readings
    elif conflict := find_conflict(date, grammar) or range_conflict(text, placement, date, grammar):
        alternatives = conflict.alternatives
        names.insert(0, conflict.name)
    elif errors:
        alternatives = []
    else:
        return None

    if alternatives:
        options = [{**other.slots, **_valid_forms(other, grammar)[0]} for other in alternatives]
        scores = [REPORT_CONFIDENCE / len(options)] * len(options)
    else:
        options = [{**date.slots, **form} for form in forms]
        confidence = min(error.confidence for error in errors)
        if date.day is None or date.year is None:
            confidence = min(confidence, _PARTIAL_DATE_CONFIDENCE)
        scores = [confidence] + [(1 - confidence) / len(options)] * (len(options) - 1)

    if all(_keeps_place(date, option) for option in options):
        placement = without_place(placement)
    suggestions = tuple(
        Suggestion(render(text, placement, option), score, "date")
        for option, score in zip(options, scores, strict=True)
    )
    original = text[placement.start : placement.end]
    rule = "date.month" if date.misspelt else rule_of(original, suggestions[0].text)
    reason = ONLY_WRITER_KNOWS if alternatives else ""
    if not reason and grammar.is_timestamp(date):
        reason = "timestamp"
    return Correction(
        start_char=placement.start,
        end_char=placement.end,
        original=original,
        replacement=suggestions[0].text,
        kind="date",
        confidence=scores[0],
        applied=not reason,
        suggestions=suggestions,
        message=f"{' or '.join(map(iso_date, readings))}: {'; '.join(names)}",
        rule=RULES.get(names[0], rule) if names else rule,
        reason=reason,
    )


def without_place(placement: Placement) -> Placement:
    """The date proper. A place belongs to it only where it is to be changed."""
    if "place" not in placement.slots:
        return placement
    slots = {name: span for name, span in placement.slots.items() if not name.startswith("place")}
    return Placement(min(start for start, _ in slots.values()), placement.end, slots)


def _keeps_place(date: Date, slots: Mapping[str, str]) -> bool:
    return all(new == date[name] for name, new in slots.items() if name.startswith("place"))


def _valid_forms(date: Date, grammar: Grammar) -> list[dict[str, str]]:
    """The changes that make the date valid, fewest first; the grammar's order settles ties."""
    forms = [changed_slots(date, form) for form in grammar.write(date)] or [{}]
    if len(forms) == 1:
        return forms
    return sorted((form for i, form in enumerate(forms) if form not in forms[:i]), key=len)


def _error_types(date: Date, changes: Mapping[str, str], grammar: Grammar) -> list[ErrorType]:
    found = {_MISSPELT_MONTH.name: _MISSPELT_MONTH} if date.misspelt else {}
    for slot in filter(changes.__contains__, date.slots):
        fitting = (error for error in grammar.errors if error.slot == slot and error.when(date))
        error = next(fitting, ErrorType(f"wrong {slot.replace('_', ' ')}", slot))
        found[error.name] = error
    return list(found.values())
