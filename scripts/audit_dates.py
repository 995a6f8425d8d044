"""Audit the date grammars against real text and real words.

    audit_dates.py flags DATA LANG        what is flagged in DATA/text/LANG/*.txt.xz, to be read
    audit_dates.py speed DATA LANG        time on lines with no date, against spaCy's tokenizer
    audit_dates.py near-words DATA LANG   real words that would pass for a misspelt month

The last prints spacy_normalizer/dates/languages/lists/LANG-near-words.txt. It needs wordfreq,
and chunspell with Hunspell dictionaries or, for Finnish, libvoikko.
"""

import argparse
from pathlib import Path

from spacy_normalizer.training.audit_dates import print_flags, print_near_words, print_speed, read_lines


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("audit", choices=["flags", "speed", "near-words"])
    parser.add_argument("data", type=Path, help="folder that holds text/LANG/*.txt.xz")
    parser.add_argument("lang")
    parser.add_argument("--sample", type=int, default=200, help="how many flags to show")
    parser.add_argument("--lines", type=int, help="read only so many lines of each file")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--dictionaries", type=Path, default=Path("/usr/share/hunspell"))
    args = parser.parse_args()
    if args.audit == "flags":
        print_flags(read_lines(args.data, args.lang, args.lines), args.lang, args.sample, args.seed)
    elif args.audit == "speed":
        print_speed(list(read_lines(args.data, args.lang, args.lines)), args.lang, args.seed)
    else:
        print_near_words(args.data, args.lang, args.dictionaries)


if __name__ == "__main__":
    main()
