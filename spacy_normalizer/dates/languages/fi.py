"""Finnish: "5. maaliskuuta 2018" and "maaliskuun 5. päivänä"."""

from ..grammar import Date, ErrorType, Form, Grammar
from .shared import DASH, DAY, PLAIN_YEAR, any_weekday, read_list, spacing

MONTHS = (
    *("tammikuu", "helmikuu", "maaliskuu", "huhtikuu", "toukokuu", "kesäkuu"),
    *("heinäkuu", "elokuu", "syyskuu", "lokakuu", "marraskuu", "joulukuu"),
)
PARTITIVE, GENITIVE, NOMINATIVE = "ta", "n", ""
MONTH_ENDINGS = (PARTITIVE, GENITIVE, "ssa", "sta", "hun", NOMINATIVE, "lle", "lta", "lla", "ksi", "na")
WEEKDAYS = tuple(
    f"{name} {name}na"
    for name in ("maanantai", "tiistai", "keskiviikko", "torstai", "perjantai", "lauantai", "sunnuntai")
)

LABEL = r"luku|osa|numero|nro|n:o|sivu|kohta|viikko|versio|viimeiset|edelliset|seuraavat|kaikki|klo|kello"
NEVER_ENDS_SENTENCE = r"on|oli|ovat|olivat|ja|tai|sekä|että|mutta|kun|jo|vasta|viimeistään|syntyi|alkoi"
AFTER_A_DATE = r"klo|kello|ja|tai|vuonna|alkaen|asti|saakka|mennessä|lähtien|(?-i:[A-ZÅÄÖ])\w*"

WEEKDAY = rf"(?:(?P<weekday>{any_weekday(WEEKDAYS)}),? )?"
DAY_WORD = r"(?:päivä[\w\u0308]{0,6}|p:nä|pnä|p\.)"
SPELT_ENDING = r":[a-zä\u0308]{1,8}"
YEAR = rf"(?:,? (?:vuonna |v\. )?(?P<year>{PLAIN_YEAR}))?"
LAYOUTS = (
    # Statutes and older prose write "5 päivänä" with no dot.
    rf"{WEEKDAY}{DAY}(?:\.? {DAY_WORD}|{SPELT_ENDING}(?: {DAY_WORD})?) (?P<day_word>){{month}}{YEAR}",
    rf"(?:(?P<first_day>\d\d?)(?P<first_dot>\.?)(?P<range>{DASH}| (?:ja|tai) )|{WEEKDAY})"
    rf"{DAY}(?P<dot>\.?)(?P<month_gap> |(?<=\.)){{month}}{YEAR}",
    rf"{WEEKDAY}{{month}} (?P<month_first>){DAY}(?:\.? {DAY_WORD}|{SPELT_ENDING}(?: {DAY_WORD})?){YEAR}",
    rf"{{month}} (?P<year>{PLAIN_YEAR})",
)


def is_date(date: Date) -> bool:
    ending = date["month_ending"]
    if date.day is None:
        return True
    if "month_first" in date.slots:
        return ending == GENITIVE
    if "day_word" in date.slots:
        return ending == PARTITIVE
    # In any other case the number belongs elsewhere: "sijalla 5. maaliskuussa 2018".
    if ending not in (PARTITIVE, NOMINATIVE) or date.follows(LABEL):
        return False
    if ending == NOMINATIVE:
        in_list_of_months = date.starts_line and date.day == date.month and not date["weekday"]
        if in_list_of_months or date.follows(r"\w+kuu") or "\n" in date["month_gap"]:
            return False
        return bool(date.year or (date["dot"] and date["month"].islower()))
    # "Hän täytti 25. Maaliskuuta seurasi huhtikuu" is two sentences.
    may_start_sentence = date["month"].istitle() and (date["dot"] or "\n" in date["month_gap"])
    return bool(date.year) or not may_start_sentence or date.ends_clause or date.precedes(AFTER_A_DATE)


def write(date: Date) -> list[Form]:
    form = {}
    month_leads = date.day is None or "month_first" in date.slots
    if not month_leads or date["weekday"] or _continues_sentence(date):
        form["month"] = date["month"].lower()
    if date.mid_sentence:
        form["weekday"] = date["weekday"].lower()
    if "dot" in date.slots:
        form |= {"dot": ".", "month_gap": spacing(date["month_gap"]), "month_ending": PARTITIVE}
    if _starts_with_day(date):
        form["first_dot"] = "."
    return [form]


def _continues_sentence(date: Date) -> bool:
    """Whether a month that leads its date is in no title, and follows no lost full stop."""
    if not date.mid_sentence:
        return False
    if date.day:
        return True
    if date["month_ending"] == NOMINATIVE or date.follows(","):
        return False
    return date.ends_clause or date.follows(NEVER_ENDS_SENTENCE)


def _starts_with_day(date: Date) -> bool:
    """Not so in "sivulla 3 ja 4. maaliskuuta", nor in "31. elokuuta 12 – 24. tammikuuta 41"."""
    if not date["first_day"] or int(date["first_day"]) >= int(date["day"]) or date.follows(r"\w+kuuta"):
        return False
    return len(date["range"]) == 1 or not date["dot"]


ERRORS = (
    ErrorType("capital month", "month"),
    ErrorType("capital weekday", "weekday"),
    ErrorType("day lacks the ordinal's dot", "dot"),
    ErrorType("day lacks the ordinal's dot", "first_dot", confidence=0.92),
    ErrorType("missing space after the day", "month_gap"),
    ErrorType("month not in the partitive", "month_ending", confidence=0.95),
)

GRAMMAR = Grammar(
    months=MONTHS,
    month_endings=MONTH_ENDINGS,
    weekdays=WEEKDAYS,
    layouts=LAYOUTS,
    is_date=is_date,
    write=write,
    errors=ERRORS,
    near_words=read_list("fi-near-words.txt"),
)
