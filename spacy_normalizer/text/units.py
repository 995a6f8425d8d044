"""Units of measure."""

import re

from .._kernel import NUMBER, Passage

UNIT = re.compile(
    r"[pnµumcdhkMGT]?(?:m|g|s|l|L|t|Hz|Pa|Wh?|V|Ah?|J|N|K|B|b|eV|mol|cal|bar|bps|Gy|Sv|Bq|Da|Eq|M|U|Osm)"
    r"|[kK][mg]s?|lbs?|oz|ft|yds?|mph|kph|rpm|psi|ppm|dpi|fps|hp|cc|px|pt|mins?|secs?|hrs?|h|[ap]m"
    r"|mcg|mmHg|IU|UI|ui|bpm|lpm|dB|ha|gr"
)


def is_unit(passage: Passage, place: int) -> bool:
    return passage[place - 1].kind == NUMBER and bool(UNIT.fullmatch(passage[place].surface))
