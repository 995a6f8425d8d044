"""Right and faulty dates, written without the package's own tables or rules.

Each writer takes a day, the set of errors to make and a random source, and returns the text.
"""

BASQUE_BELOW_TWENTY = (
    " bat bi hiru lau bost sei zazpi zortzi bederatzi hamar hamaika hamabi hamahiru hamalau hamabost"
    " hamasei hamazazpi hemezortzi hemeretzi"
)
BASQUE_SCORES = ["", "hogei", "berrogei", "hirurogei", "laurogei"]
BASQUE_PLACES = [("Bilbo", "Bilbon"), ("Irun", "Irunen"), ("Eibar", "Eibarren"), ("Iruñea", "Iruñean")]
MONTHS = {
    "eu": "urtarrila otsaila martxoa apirila maiatza ekaina uztaila abuztua iraila urria azaroa abendua",
    "es": "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "en": "January February March April May June July August September October November December",
    "fi": "tammi helmi maalis huhti touko kesä heinä elo syys loka marras joulu",
}
WEEKDAYS = {
    "es": "lunes martes miércoles jueves viernes sábado domingo",
    "en": "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    "fi": "maanantaina tiistaina keskiviikkona torstaina perjantaina lauantaina sunnuntaina",
}
ENGLISH_TO_TWENTIETH = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
)
ENGLISH_ORDINALS = ENGLISH_TO_TWENTIETH.split()
ENGLISH_ORDINALS += [f"twenty-{word}" for word in ENGLISH_ORDINALS[:9]] + ["thirtieth", "thirty-first"]


def basque_numeral(number):
    thousands, hundreds, scores, rest = number // 1000, number // 100 % 10, number % 100 // 20, number % 20
    words = [
        ["", "mila", "bi mila"][thousands],
        {0: "", 1: "ehun", 9: "bederatziehun"}[hundreds],
        BASQUE_SCORES[scores],
        BASQUE_BELOW_TWENTY.split(" ")[rest],
    ]
    return " eta ".join(filter(None, words))


def basque_ending(number, case):
    """Decline the numeral as a word, and return what that added to it."""
    last_letter = basque_numeral(number)[-1]
    if case in ("a", "an", "aren") and last_letter == "a":
        return case[1:]
    return case if last_letter in "aeiou" or case in ("a", "aren") else "e" + case


def month_name(lang, day):
    return MONTHS[lang].split()[day.month - 1]


def weekday_name(lang, day):
    return WEEKDAYS[lang].split()[day.weekday()]


def misspell(word, rng):
    """Drop, double, swap or replace a letter, after the first."""
    i = rng.randrange(1, len(word) - 1)
    head, letter, tail = word[:i], word[i], word[i + 1 :]
    slips = [head + tail, head + letter * 2 + tail, head + tail[0] + letter + tail[1:]]
    slips.append(head + rng.choice("abcdefghijklmnopqrstuvwxyz") + tail)
    return rng.choice([slip for slip in slips if slip != word])


def split_year(day, errors):
    return f"{day.year:,}".replace(",", ".") if "split year" in errors else str(day.year)


def _basque(day, errors, rng, case):
    year_ending, day_ending = basque_ending(day.year, "ko"), basque_ending(day.day, case)
    if "year ending" in errors:
        year_ending = "ko" if year_ending == "eko" else "eko"
    if "day ending" in errors:
        day_ending = rng.choice(sorted({case, "e" + case} - {day_ending}))
    if "other case" in errors:
        day_ending = basque_ending(day.day, "a" if case == "an" else "an")
    if "bare day" in errors:
        day_ending = ""
    month = month_name("eu", day) + ("k" if "ergative" in errors else "" if "absolutive" in errors else "ren")
    if "misspelt" in errors:
        month = misspell(month_name("eu", day), rng) + month[len(month_name("eu", day)) :]
    month = month.title() if "capital" in errors else month
    mark = ("." if "dot" in errors else "") + ("-" if "hyphen" in errors else "")
    return f"{split_year(day, errors)}{mark}{year_ending} {month} {day.day}{day_ending}"


def basque_dateline(day, errors, rng):
    inessive = day.toordinal() // 4 % 2
    place = BASQUE_PLACES[day.toordinal() % 4][inessive]
    return f"{place}{'' if 'comma' in errors else ','} {_basque(day, errors, rng, ['a', 'an'][inessive])}"


def basque_sentence(day, errors, rng):
    case = ["an", "ko", "tik", "ra", "aren"][day.toordinal() % 5]
    return f"Hori {_basque(day, errors, rng, case)} dago."


def _spanish(day, errors, rng):
    month = month_name("es", day)
    month = misspell(month, rng) if "misspelt" in errors else month
    month = month.title() if "capital" in errors else month
    first, second = ("" if error in errors else "de " for error in ("first de", "second de"))
    return f"{day.day} {first}{month} {second}{split_year(day, errors)}"


def spanish_dateline(day, errors, rng):
    head = ["Quito", "Buenos Aires", weekday_name("es", day).title()][day.toordinal() % 3]
    return f"{head}{'' if 'comma' in errors else ','} {_spanish(day, errors, rng)}"


def spanish_sentence(day, errors, rng):
    return f"Salió el {_spanish(day, errors, rng)} con su hermana."


def _english(day, errors, rng):
    month, ending = month_name("en", day), ENGLISH_ORDINALS[day.day - 1][-2:]
    month = misspell(month, rng) if "misspelt" in errors else month
    if "ordinal" in errors:
        ending = rng.choice(sorted({"st", "nd", "rd", "th"} - {ending}))
    weekday = weekday_name("en", day)
    return (
        weekday.lower() if "lower weekday" in errors else weekday,
        month.lower() if "lower month" in errors else month,
        f"{day.day}{ending}",
    )


def english_month_first(day, errors, rng):
    weekday, month, ordinal = _english(day, errors, rng)
    first, second = ("" if error in errors else "," for error in ("weekday comma", "year comma"))
    return f"She left on {weekday}{first} {month} {ordinal}{second} {day.year}."


def english_day_first(day, errors, rng):
    weekday, month, ordinal = _english(day, errors, rng)
    return f"She left on {weekday} {ordinal} {month} {day.year} for good."


def finnish_sentence(day, errors, rng):
    month = month_name("fi", day) + "kuu"
    month = misspell(month, rng) if "misspelt" in errors else month
    month = (month.title() if "capital" in errors else month) + ("" if "nominative" in errors else "ta")
    dot = "" if "dot" in errors else "."
    return f"Hän lähti {weekday_name('fi', day)} {day.day}{dot} {month} {day.year} kotiin."


_BASQUE = ["hyphen", "dot", "capital", "absolutive", "year ending", "day ending", "split year", "misspelt"]
_SPANISH = ["capital", "first de", "second de", "split year", "misspelt"]
_ENGLISH = ["lower month", "lower weekday", "ordinal", "misspelt"]
WRITERS = [
    ("eu", basque_dateline, [*_BASQUE, "ergative", "comma", "other case", "bare day"]),
    ("eu", basque_sentence, [*_BASQUE, "ergative"]),
    ("es", spanish_dateline, [*_SPANISH, "comma"]),
    ("es", spanish_sentence, _SPANISH),
    ("en", english_month_first, [*_ENGLISH, "weekday comma", "year comma"]),
    ("en", english_day_first, _ENGLISH),
    ("fi", finnish_sentence, ["dot", "capital", "nominative", "misspelt"]),
]
