"""Read a Hunspell dictionary: its stems, prefixes and two levels of suffixes, but not its compounds."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from math import log10
from pathlib import Path
from typing import NamedTuple


class Affix(NamedTuple):
    flag: str
    strip: str
    add: str
    onward: frozenset[str]
    condition: re.Pattern[str]


class Analysis(NamedTuple):
    stem: str
    flag: str  # of the first suffix, if any
    ending: str


class Hunspell:
    def __init__(self, dic: Path) -> None:
        aff = dic.with_suffix(".aff")
        if not aff.is_file():
            raise ValueError(f"{dic} needs its affix file {aff.name} beside it")
        raw = aff.read_bytes().removeprefix(b"\xef\xbb\xbf")
        declared = re.search(rb"^SET\s+(\S+)", raw, re.MULTILINE)
        encoding = declared[1].decode().replace("microsoft-", "") if declared else "latin-1"
        self._options: dict[str, str] = {}
        self._aliases: list[str] = []
        self._prefixes: list[Affix] = []
        self._by_flag: dict[str, list[Affix]] = defaultdict(list)
        self._by_ending: dict[str, dict[str, dict[str, list[Affix]]]] = {}
        self._flags = cache(self._parse_flags)
        self._read_affixes(raw.decode(encoding, errors="replace"))
        self._bound = self._options.get("NEEDAFFIX")
        refused = {self._options.get("FORBIDDENWORD"), self._options.get("ONLYINCOMPOUND")}
        self.stems: dict[str, list[frozenset[str]]] = {}
        for line in dic.read_text(encoding, errors="replace").splitlines()[1:]:
            stem, _, written = (line.split() or [""])[0].partition("/")
            if stem and not refused & (flags := self._flags(written)):
                self.stems.setdefault(stem, []).append(flags)

    def _read_affixes(self, text: str) -> None:
        compiled = cache(re.compile)
        for fields in map(str.split, text.splitlines()):
            if (
                len(fields) >= 4
                and fields[0] in ("SFX", "PFX")
                and (len(fields) > 4 or not fields[3].isdigit())
            ):
                add, _, onward = fields[3].partition("/")
                strip, add = ("" if part == "0" else part for part in (fields[2], add))
                condition = (fields[4] if len(fields) > 4 else ".").replace("-", r"\-")
                pattern = compiled(f"{condition}$" if fields[0] == "SFX" else f"^{condition}")
                affix = Affix(fields[1], strip, add, self._flags(onward), pattern)
                if fields[0] == "PFX":
                    self._prefixes.append(affix)
                else:
                    self._by_flag[affix.flag].append(affix)
                    by_flag = self._by_ending.setdefault(add, {}).setdefault(strip, {})
                    by_flag.setdefault(affix.flag, []).append(affix)
            elif len(fields) >= 2 and fields[0] == "AF":
                self._aliases.append(fields[1])  # the first is their number, so aliases count from 1
            elif len(fields) == 2:
                self._options[fields[0]] = fields[1]

    def _parse_flags(self, written: str) -> frozenset[str]:
        if self._aliases and written.isdigit():
            written = self._aliases[int(written)]
        style = self._options.get("FLAG")
        return frozenset(re.findall({"num": r"\d+", "long": ".."}.get(style or "", "."), written))

    def accepts(self, word: str) -> bool:
        if any(self.analyses(word)):
            return True
        for prefix in self._prefixes:
            if word.startswith(prefix.add) and prefix.condition.search(
                rest := prefix.strip + word[len(prefix.add) :]
            ):
                for analysis in self.analyses(rest):
                    if any(prefix.flag in flags for flags in self.stems[analysis.stem]):
                        return True
        return False

    def analyses(self, word: str) -> Iterator[Analysis]:
        if any(self._bound not in flags for flags in self.stems.get(word, ())):
            yield Analysis(word, "", "")
        for base, by_flag in self._bases(word):
            for affix in self._attached(base, by_flag):
                if self._bound not in affix.onward:
                    yield Analysis(base, affix.flag, affix.add)
            for stem, inner_by_flag in self._bases(base):
                for inner in self._attached(stem, inner_by_flag):
                    for flag in sorted(inner.onward.intersection(by_flag)) if inner.onward else ():
                        if any(outer.condition.search(base) for outer in by_flag[flag]):
                            yield Analysis(stem, inner.flag, word[len(stem) - len(inner.strip) :])

    def _bases(self, word: str) -> Iterator[tuple[str, dict[str, list[Affix]]]]:
        for cut in range(1, len(word) + 1):
            if by_strip := self._by_ending.get(word[cut:]):
                for strip, by_flag in by_strip.items():
                    yield word[:cut] + strip, by_flag

    def _attached(self, stem: str, by_flag: dict[str, list[Affix]]) -> list[Affix]:
        return [
            affix
            for flags in self.stems.get(stem, ())
            for flag in sorted(flags)
            for affix in by_flag.get(flag, ())
            if affix.condition.search(stem)
        ]

    def recombine(self, frequencies: Mapping[str, float], least_zipf: float) -> dict[str, float]:
        """Join the stems and endings of attested words wherever the dictionary allows; return Zipf values.

        Stem and ending each add a rounded share, so that the forms fold into a small automaton.
        """
        stem_uses: dict[str, float] = defaultdict(float)
        flag_endings: dict[str, Counter[str]] = defaultdict(Counter)
        for word, frequency in frequencies.items():
            found = sorted(set(self.analyses(word)) or set(self.analyses(word.capitalize())))
            for stem, flag, ending in found:
                stem_uses[stem] += frequency / len(found)
                flag_endings[flag][ending] += 1
        all_endings = sum(flag_endings.values(), Counter[str]())
        endings_of = cache(lambda flag: self._attested_endings(flag, flag_endings[flag], all_endings))
        forms: dict[str, float] = {}
        for stem, uses in stem_uses.items():
            stem_zipf = min(round(log10(uses) + 9), 4)
            for flag in {flag for flags in self.stems[stem] for flag in flags}:
                for affix, endings in endings_of(flag):
                    if stem.endswith(affix.strip) and affix.condition.search(stem):
                        base = stem[: len(stem) - len(affix.strip)].lower()
                        for ending, share in endings:
                            if (zipf := stem_zipf + share) >= least_zipf and zipf > forms.get(
                                base + ending, -9
                            ):
                                forms[base + ending] = zipf
        return forms

    def _attested_endings(
        self, flag: str, in_class: Counter[str], anywhere: Counter[str]
    ) -> list[tuple[Affix, list[tuple[str, float]]]]:
        total, overall, found = in_class.total() + 20, anywhere.total(), []
        for affix in self._by_flag.get(flag, ()):
            endings = set() if self._bound in affix.onward else {affix.add}
            for outer in (outer for onward in affix.onward for outer in self._by_flag.get(onward, ())):
                if affix.add.endswith(outer.strip) and (
                    outer.condition.pattern == ".$" or outer.condition.search(affix.add)
                ):
                    endings.add(affix.add[: len(affix.add) - len(outer.strip)] + outer.add)
            shares = [
                (
                    ending,
                    round(2 * log10((in_class[ending] + 20 * anywhere[ending] / overall) / total)) / 2 - 0.5,
                )
                for ending in endings
                if ending in anywhere
            ]
            if shares:
                found.append((affix, shares))
        return found
