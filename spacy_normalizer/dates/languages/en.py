"""English: "3rd March 2021" and "March 3rd, 2021"."""

from ..grammar import Date, ErrorType, Form, Grammar, NumericDates, Ranges
from .en_ordinals import LONE_ORDINAL, ordinal_ending
from .shared import (
    DASH,
    DAY,
    JOINED_LAYOUTS,
    PLAIN_YEAR,
    any_of,
    bracketed_weekday,
    read_list,
    spacing,
    written,
)

MONTHS = (
    *("january jan", "february feb", "march mar", "april apr", "may", "june jun", "july jul"),
    *("august aug", "september sep sept", "october oct", "november nov", "december dec"),
)
WEEKDAYS = (
    *("monday mon mon", "tuesday tue tues", "wednesday wed weds", "thursday thu thurs"),
    *("friday fri fri", "saturday sat sat", "sunday sun sun"),
)
ORDINARY_WORDS = {"march", "may", "august", "jan", "mar", "apr", "sep", "oct", "dec", "jun"}

FUNCTION_WORD = (
    "and|or|but|at|in|on|to|for|from|by|with|after|before|when|until|as|was|is|has|his|its|this|the|a|an"
    "|he|she|it|we|they|i|you|because|so|that|if|through|onwards|unless|always|perhaps|plus|thus"
)
COUNTED = (
    rf"(?!(?:{FUNCTION_WORD})\b)"
    r"(?:(?-i:[a-z]{1,20}s)|people|men|women|children|police|staff|feet|more|new|other|of|strong"
    r"|per ?cent|thousand|[mb]illion|km|kg|mph|ft|m|bce?|[ap]\.?m)\b"
)
DAY_CUE = r"on|by|until|till|since|from|before|after|dated|due|born|died|between|through|is|was|date:"
MONTH_CUE = r"in|since|until|till|from|by|during|before|after|early|late|mid-?|(?:as|end|start|beginning) of"
LABEL = r"(?:no|nr|vol|pp?)\.|number|issue|volume|page|chapter|section|room|version|table|figure|aged?|rule"
FOREIGN_ARTICLE = r"(?:le|du|au|am|vom|den|der|il|del|el|op)(?:\s\d\d?\.?)?"
VERB_CUE = r"i|we|you|they|he|she|it|who|to|will|would|shall|must|should|can|could|not|a|long|protest"

ORDINAL = "(?:st|nd|rd|th)?"
FULL_WEEKDAY = any_of(names.split()[0] for names in WEEKDAYS)
SHORT_WEEKDAY = any_of(name.title() for names in WEEKDAYS for name in names.split()[1:])
# "sat", "sun" and "wed" are weekdays only with a capital; "on Monday. March 3" is two sentences.
WEEKDAY = rf"(?P<weekday>{FULL_WEEKDAY}|(?-i:{SHORT_WEEKDAY}))(?:(?<!day)\.)?"
WEEKDAY_AFTER = bracketed_weekday(FULL_WEEKDAY)
ABBREVIATION_DOT = r"(?:(?<=\b(?:jan|feb|mar|apr|jun|jul|aug|sep|oct|nov|dec))\.|(?<=\bsept)\.)?"
YEAR = rf"(?P<year>{PLAIN_YEAR})"
# "On March 3 2000 people marched" has no year.
UNCOUNTED_YEAR = rf"{YEAR}(?! {COUNTED})"
ANY_MONTH = any_of(" ".join(MONTHS).split())
UNTIL = "(?:to|until|till|through|thru)"
# Not so in "May 30 - 2 June" or "May 30 to 12 people".
LAST_DAY = (
    rf"(?:{DASH}| {UNTIL} (?=\d\d?{ORDINAL}(?:,? {PLAIN_YEAR}|[.;!?)]|\Z)))"
    rf"(?P<last_day>\d\d?)(?P<last_day_ending>{ORDINAL})(?! (?:of )?{ANY_MONTH}\b| [ap]\.?m\b)"
)
MONTH_DAY = (
    rf"(?:{WEEKDAY}(?P<weekday_gap>,? |,))?{{month}}{ABBREVIATION_DOT}(?P<month_gap>,? )(?:the )?"
    rf"{DAY}(?P<day_ending>{ORDINAL})(?:{LAST_DAY})?"
)
LAYOUTS = (
    *(rf"(?:{WEEKDAY},? )?{layout}" for layout in JOINED_LAYOUTS),
    rf"{MONTH_DAY}(?P<year_gap>, | ?, ?| ){YEAR}(?:(?<=,.....)(?<!00)|(?! {COUNTED})){WEEKDAY_AFTER}",
    rf"(?:{WEEKDAY},? (?P<article>the )?|(?P<first_day>\d\d?)(?P<first_day_ending>{ORDINAL})"
    rf"(?:{DASH}| (?:{UNTIL}|and|or) (?:the )?))?{DAY}(?P<day_ending>{ORDINAL}) (?P<of>of )?{{month}}"
    rf"(?:{ABBREVIATION_DOT}(?: |, (?!\d{{4}} {COUNTED})){YEAR}(?!(?<=00) {COUNTED}){WEEKDAY_AFTER})?",
    MONTH_DAY,
    rf"{{month}}{ABBREVIATION_DOT},? (?:of )?{UNCOUNTED_YEAR}",
)


def is_date(date: Date) -> bool:
    if "joined" in date.slots:
        return not date.misspelt
    # "5 mya" is a unit, and "du 8 Novembre" is quoted French.
    short_and_alone = len(date["month"]) < 4 and not (date.day and date.year)
    if date.misspelt and (short_and_alone or date.follows(FOREIGN_ARTICLE)):
        return False
    doubtful = date.month_is_guess or date["month"] in ORDINARY_WORDS
    if date.day is None:
        return not doubtful or date.follows(MONTH_CUE)
    if "month_gap" in date.slots:
        return _is_month_first_date(date, doubtful)
    if date.follows(LABEL) and not date["weekday"]:
        return False
    if date.year or date["weekday"] or (date["of"] and date["day_ending"]):
        return True
    if date["of"] and not date.follows("on the"):
        return False
    cued = date.follows(rf"(?:{DAY_CUE})(?:\sthe)?")
    if date["month"] in ORDINARY_WORDS:
        # "Those on 3 may stay", "on the 3rd march of the year"
        goes_on = date.ends_clause or date.precedes(r"at|and|in|to|the|we|i|this\syear|last\syear")
        return cued and goes_on and not (date["day_ending"] and date.follows("the") and not date.ends_clause)
    if date.precedes(COUNTED):
        return cued
    return cued or bool(date["day_ending"]) or not date.month_is_guess


def _is_month_first_date(date: Date, doubtful: bool) -> bool:
    if date.year or date["weekday"]:
        return True
    # "In April 31 people died"
    if "," in date["month_gap"] or date.follows("in|last|next|this|each|every"):
        return False
    if date.follows(DAY_CUE):
        return bool(date["day_ending"]) or date.follows("on") or not date.precedes(COUNTED)
    if date["day_ending"] or date.precedes(r"[.!?]"):
        return not (doubtful and date.follows(VERB_CUE))
    return not doubtful and date.day != 32 and not date.precedes(COUNTED)


def _is_timestamp(date: Date) -> bool:
    """Programs print "Jan 05 2021" and "Tue Mar 16 2021" with no commas."""
    has_comma = "," in date["weekday_gap"] + date["year_gap"]
    abbreviated = len(date["weekday"]) == len(date["month"]) == 3 or date.precedes(r"\d\d:\d\d:\d\d")
    return not has_comma and (abbreviated or date["day"].startswith("0"))


def _may_be_timestamp(date: Date) -> bool:
    """Programs print "Mar 4 2021" too, but so do people who forget the comma."""
    is_plain = date["year_gap"].isspace() and date["month_gap"].isspace() and not date["day_ending"]
    is_short = len(date["month"]) == 3 and date["month"] != "May" and date["month"].istitle()
    return is_plain and is_short and not date["weekday"] and not date.misspelt


def write(date: Date) -> list[Form]:
    if "joined" in date.slots:
        return []
    form = {
        "month": date["month"].capitalize(),
        "weekday": date["weekday"].capitalize(),
        "month_gap": spacing(date["month_gap"]),
    }
    if not _is_timestamp(date):
        form["year_gap"] = "," + spacing(date["year_gap"])
    # "Wed. Sept. 20" is shorthand, and does without the comma.
    if date["weekday"].lower().endswith("day"):
        form["weekday_gap"] = "," + spacing(date["weekday_gap"])
    for day in ("first_day", "day", "last_day"):
        if date[f"{day}_ending"]:
            form[f"{day}_ending"] = ordinal_ending(int(date[day]))
    if date["of"] and (date["article"] or date.follows("the")):
        form["day_ending"] = ordinal_ending(int(date["day"]))
    return [form]


ERRORS = (
    ErrorType("month lacks its capital", "month"),
    ErrorType("weekday lacks its capital", "weekday"),
    ErrorType("missing ordinal ending", "day_ending", written(day_ending=""), 0.95),
    *(ErrorType("wrong ordinal ending", f"{day}_ending") for day in ("first_day", "day", "last_day")),
    ErrorType("spacing around a comma", "weekday_gap", written(weekday_gap=".*,.*")),
    ErrorType("missing comma after the weekday", "weekday_gap", confidence=0.92),
    ErrorType("comma between month and day", "month_gap"),
    ErrorType("spacing around a comma", "year_gap", written(year_gap=".*,.*")),
    ErrorType("missing comma before the year", "year_gap", confidence=0.95),
)

NUMERIC = NumericDates(
    cue=(
        r"(?:on|by|until|till|since|from|before|after|dated|due|born|died|expire[sd]|effective|as\sof"
        r"|ends|starts|(?:moved|postponed|set|scheduled)\s(?:to|for)|signed|issued|updated|(?:date|deadline|birthday|birth|dob)(?:\s(?:is|was))?):?"
    ),
    look_alikes=(
        r"(?:v|ver|versions?|release|build|firmware|driver|patch|update|upgraded?\s(?:to|from)|rev|revision"
        r"|no|nr|number|ref|reference|code|id|serial|model|part|item|sku|lot|batch|(?<!the\s)order|case|docket|file"
        r"|ticket|account|section|clause|article|rule|paragraph|chapter|table|figure|scores?|scored|won|lost"
        r"|record|ratio|split|odds|size|measurements|call|phone|tel|fax|ext|combination)"
        r"(?:\s(?:is|was|of|are|were))?[.:]?"
    ),
    # Fractions seldom have these shapes.
    without_year=r"(?!32)\d\d/(?!32)\d\d|\d/3[01]",
)
RANGES = Ranges(
    links={
        rf"{ORDINAL},?\s{UNTIL}\s(?:the\s)?": "",
        # Two years after "between" may only be compared.
        rf"(?<!between\s\d{{4}}){ORDINAL},?\sand\s(?:the\s)?": r"between(?:\sthe)?",
    },
    look_alikes=(
        r"mov(?:e[ds]?|ing)\b|chang|shift|switch|resched|forward|back|advanc|earlier|correct|amend|revis"
        r"|revers|compar|prefer|reduc|decreas|declin|drop|fell|fall(?:s|en|ing)|down\b|cut\b|shorten|travel"
        r"|descend|won\b|beat|lost\b|scor|b\.?c|bp\b|instead|push|brought|bring|conver"
        r"|wins?\b|victor(?:y|ies)|defeat"
    ),
    labels=rf"{LABEL}|week|day|round|item|part|episode|step|level|grade",
    year_cue=r"from|in|during|years|period|season|lasted|ran|served|reigned|lived",
)

GRAMMAR = Grammar(
    is_timestamp=_may_be_timestamp,
    months=MONTHS,
    weekdays=WEEKDAYS,
    layouts=LAYOUTS,
    is_date=is_date,
    write=write,
    errors=ERRORS,
    near_words=read_list("en-near-words.txt"),
    runs_on=rf"{DAY_CUE}|in|of|the|to|and|\d,|day,",
    numeric=NUMERIC,
    ranges=RANGES,
    fragments=[LONE_ORDINAL],
)
