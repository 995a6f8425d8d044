from spacy_normalizer.dates import find_dates


def corrections(text, lang):
    return [match.correction for match in find_dates(text, lang) if match.correction]


def corrected(text, lang):
    for correction in reversed(corrections(text, lang)):
        if correction.applied:
            text = text[: correction.start_char] + correction.replacement + text[correction.end_char :]
    return text
