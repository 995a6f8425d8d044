"""Spanish: "Madrid, 4 de mayo de 2019"."""

import re

from ..grammar import Date, ErrorType, Form, Grammar
from .shared import (
    DASH,
    DAY,
    PHRASE_START,
    PLAIN_YEAR,
    SAME_LINE_GAP,
    SPLIT_YEAR,
    any_of,
    any_weekday,
    read_list,
    spacing,
)

MONTHS = (
    *("enero", "febrero", "marzo", "abril", "mayo", "junio", "julio", "agosto"),
    *("septiembre setiembre", "octubre", "noviembre", "diciembre"),
)
WEEKDAYS = (
    *("lunes lunes", "martes martes", "miércoles miercoles", "jueves jueves"),
    *("viernes viernes", "sábado sabado", "domingo domingo"),
)
# Feasts and events that are named after their (day, month), and then take a capital.
NAMED_DAYS = {
    *((8, 3), (19, 4), (25, 4), (1, 5), (2, 5), (5, 5), (25, 5), (4, 7), (9, 7), (14, 7), (18, 7)),
    *((20, 7), (26, 7), (11, 9), (16, 9), (18, 9), (12, 10), (20, 11)),
}

GIVEN_NAMES = {"Abril", "Julio"}

FUNCTION_WORD = (
    "los|las|les|nos|tras|es|antes|después|mientras|pues|entonces|además|sus|mis|unos|unas|todos|todas"
    r"|muchos|varios|varias|algunos|ellos|ellas|estos|estas|\w{1,15}mos"
)
PREPOSITION = r"(?:a|ante|con|en|para|por|tras|y)"
COUNTED = (
    rf"(?!(?:{FUNCTION_WORD})\b)"
    r"(?:(?-i:[a-zñáéíóú\u0301\u0303]{1,20}s)|mil|km|kg|m|a \d[\d.]{{0,9}})\b| ?[€$]"
)
DAY_CUE = r"el|del|al|días?|pasado|próximo|este|hoy|ayer|mañana|fecha:?|\d,\sde"
MONTH_CUE = r"en|desde|hasta|entre|durante|(?:mes|principios|mediados|finales|fines|partir)\sde|\d{4}\s[ya]"
NAMED_AFTER_A_DATE = (
    r"(?:calle|avenida|avda\.?|av\.|c/|plaza|paseo|parque|bulevar|pasaje|jirón|calzada|puente|barrio|colonia"
    r"|hospital|estadio|colegio|escuela|instituto|estación|teatro|club|mercado|aeropuerto|batalla|movimiento"
    r"|revolución|levantamiento|alzamiento|motín|matanza|masacre|grito|héroes)(?:\sdel?)?"
)
LABEL = r"número|núm\.|n\.?º|capítulo|página|artículo|tomo|versión|los|las|unos|unas"

ORDINAL = r"(?:\.?[º°ª]|\.?(?:o|ro|ero)\.?)?"
PLACE_NAME = any_of(read_list("es-places.txt"))
PLACE = rf"{PHRASE_START}(?P<place>(?:en )?{PLACE_NAME})(?P<place_gap>,?{SAME_LINE_GAP}|,)(?:a )?"
RECENT_YEAR = r"(?:1\.?[5-9]|2\.?[01])\d\d"
# "el 4 de mayo 2000 personas" and "un alza en mayo de 2.000 euros" have no year.
YEAR = (
    rf"(?P<year_gap> del? (?:año )?|, (?={RECENT_YEAR}(?! [^\W\d]))"
    rf"| (?={RECENT_YEAR})(?!\d\.\d[05]0 (?!{PREPOSITION}\b)\w))"
    rf"(?P<year>{SPLIT_YEAR})"
    rf"(?:(?<=de\s{PLAIN_YEAR})|(?<=del\s{PLAIN_YEAR})|(?! ?(?:{COUNTED})))"
)
LAYOUTS = (
    rf"(?:{PLACE})?(?:(?P<weekday>{any_weekday(WEEKDAYS)})(?P<weekday_gap>,? |,)"
    rf"|(?P<first_day>\d\d?){ORDINAL}(?:{DASH}| (?:al|y|o) ))?"
    rf"{DAY}{ORDINAL}(?P<month_gap> de | ){{month}}(?:{YEAR})?",
    rf"{{month}} {DAY}(?P<year_gap> del? )(?P<year>{SPLIT_YEAR})",
    rf"{{month}}{YEAR}",
)


def is_date(date: Date) -> bool:
    if date.day is None:
        return _is_month_and_year(date)
    if "month_gap" not in date.slots:
        return True
    has_house_number = date.year and not _has_de(date["year_gap"])
    if date.follows(NAMED_AFTER_A_DATE) and (date["month"][0].isupper() or has_house_number):
        return False
    if date["weekday"] or (_has_de(date["month_gap"]) and _has_de(date["year_gap"])):
        return True
    cued = date.follows(DAY_CUE)
    if date.year:
        # "Vive en 9 de Julio 1925" is an address.
        plain = _has_de(date["month_gap"]) and date["month"].islower()
        return cued or plain or not (date.follows(rf"en|sobre|por|{LABEL}") or _follows_a_name(date))
    if date["month"].istitle():
        may_be_name = date.misspelt or date["month"] in GIVEN_NAMES
        before_surname = may_be_name and re.match(r"[^\S\r\n][A-ZÁÉÍÓÚ][a-záéíóú]", date.after)
        return cued and not before_surname and (date.day, date.month) not in NAMED_DAYS
    if date.month_is_guess or not _has_de(date["month_gap"]):
        return cued
    return not date.follows(LABEL)


def _is_month_and_year(date: Date) -> bool:
    # What was no date with its day is none without it.
    if "," in date["year_gap"] or date.follows(r"\d\d?\sde"):
        return False
    if _has_de(date["year_gap"]) and date["year"].isdigit():
        return not date.misspelt or date["month"].islower() or date.follows(MONTH_CUE)
    # "En mayo 1.500 se quedaron sin empleo"
    if (date.year or 0) % 50 == 0 and not date.ends_clause:
        return False
    if _has_de(date["year_gap"]):
        return (date.year or 0) > 1900
    return date["year"].isdigit() and date.follows(MONTH_CUE + ("|de" if date["month"].islower() else ""))


def _follows_a_name(date: Date) -> bool:
    return date["month"].istitle() and bool(re.search(r"\w\s[A-Z]\w{1,20}\s\Z", date.before))


def _has_de(gap: str) -> bool:
    return "de" in gap.lower()


def write(date: Date) -> list[Form]:
    form = {"year": re.sub(r"\D", "", date["year"])}
    for gap in ("month_gap", "year_gap"):
        if not _has_de(date[gap]):
            form[gap] = spacing(date[gap]) + "de "
    in_title_case = "De" in date["month_gap"] + date["year_gap"] and date.follows("(?-i:El|Del|Al)")
    # Without its day, a month may be a name: "la Revolución de Octubre de 1917".
    if ("month_gap" in date.slots or date.follows(MONTH_CUE)) and not in_title_case:
        form["month"] = date["month"].lower()
        if date.mid_sentence or date["place"]:
            form["weekday"] = date["weekday"].lower()
    if date.is_dateline:
        form["place_gap"] = "," + spacing(date["place_gap"])
    # After an article no comma is due: "el lunes 13 de julio".
    if (date.is_dateline and not date["place"]) or (date.year and date.follows(r"hoy\ses")):
        form["weekday_gap"] = "," + spacing(date["weekday_gap"])
    return [form]


ERRORS = (
    ErrorType("capital month", "month"),
    ErrorType("capital weekday", "weekday"),
    ErrorType('missing "de" before the month', "month_gap", confidence=0.95),
    ErrorType('missing "de" before the year', "year_gap", confidence=0.95),
    ErrorType("dot or space inside the year", "year"),
    ErrorType("missing comma after the place", "place_gap"),
    ErrorType("missing comma after the weekday", "weekday_gap", confidence=0.92),
)

GRAMMAR = Grammar(
    months=MONTHS,
    weekdays=WEEKDAYS,
    layouts=LAYOUTS,
    is_date=is_date,
    write=write,
    errors=ERRORS,
    near_words=read_list("es-near-words.txt"),
)
