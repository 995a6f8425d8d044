import math
import zlib
from itertools import product

import numpy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import OSA, DamerauLevenshtein, Levenshtein

from spacy_normalizer._kernel import (
    COST_UNIT,
    LOWER,
    WORD,
    Automaton,
    Builder,
    EditCosts,
    Embedding,
    Endings,
    Forest,
    Margins,
    TagLattice,
    TokenTexts,
    WordList,
    decode_all,
    distance,
    search,
    segmentations,
    skeleton,
    with_skeleton,
)
from spacy_normalizer.packs.language import Language
from spacy_normalizer.packs.pack import load_pack

LETTERS = "abeoñ中😀"
VOWELS = "aeo"
strings = st.text(LETTERS, max_size=7)
lexicons = st.dictionaries(
    st.text(LETTERS, min_size=1, max_size=6), st.integers(0, 40).map(lambda n: n / 4), min_size=1, max_size=40
)


def automaton_of(*sections, grammar=((True, True, 0),)):
    alphabet = "".join(sorted({letter for words in sections for word in words for letter in word}))
    builder = Builder(alphabet)
    roots = [builder.add(sorted(words.items()), numbered=True) for words in sections]
    arcs = numpy.frombuffer(builder.to_bytes(), numpy.uint64)
    return Automaton(arcs, alphabet, [(root, *rules) for root, rules in zip(roots, grammar, strict=True)])


def costs_of(words, *costs):
    automaton = automaton_of(words)
    return EditCosts(automaton, *costs, endings=Endings(automaton, 0))


@settings(max_examples=1500)
@given(st.one_of(st.text("abc", max_size=12), st.text()), st.text("abc", max_size=12), st.integers(0, 13))
def test_distance_agrees_with_rapidfuzz(first, second, bound):
    expected = min(DamerauLevenshtein.distance(first, second), bound + 1)
    assert distance(first, second, bound) == distance(second, first, bound) == expected


@given(st.text())
def test_skeleton_is_first_letter_then_consonants_then_vowels(word):
    rest = [letter for letter in dict.fromkeys(word) if letter != word[0]]
    assert skeleton(word, VOWELS) == word[:1] + "".join(sorted(rest, key=VOWELS.__contains__))


@given(lexicons, strings)
def test_automaton_holds_exactly_its_words(words, other):
    automaton = automaton_of(words)
    assert list(automaton.words(0)) == sorted(words.items())
    for number, word in enumerate(sorted(words)):
        assert automaton.find(0, word) == (number, words[word])
        assert automaton.word(0, number) == word
    assert (automaton.find(0, other) is not None) == (other in words)
    with pytest.raises(IndexError):
        automaton.word(0, len(words))


@given(lexicons, st.text(LETTERS, max_size=3))
def test_the_words_that_begin_alike_have_a_range_of_numbers(words, start):
    expected = [number for number, word in enumerate(sorted(words)) if word.startswith(start)]
    assert list(automaton_of(words).numbers(0, start)) == expected


@given(st.lists(st.tuples(st.text(min_size=1), st.booleans()), max_size=60))
def test_a_text_is_put_together_from_its_tokens(tokens):
    names = sorted({text for text, _ in tokens})
    rows = numpy.array([(names.index(text), space) for text, space in tokens], numpy.uint64).reshape(-1, 2)
    texts = TokenTexts()
    expected = "".join(text + " " * space for text, space in tokens)
    assert texts.join(rows, names) == texts.join(rows, {}) == expected


@settings(max_examples=300)
@given(st.lists(st.text(LETTERS, min_size=1, max_size=6), min_size=1, max_size=30), strings)
def test_a_wide_beam_finds_every_word_within_its_bound(words, typed):
    errors = costs_of(dict.fromkeys(words, 1.0), 2, 2, 2, 9)
    costs = dict(zip(words, errors.costs(typed, words), strict=True))
    (found,) = decode_all(errors, 0, [(typed, 5.5)], 10_000, 100, False)
    assert {word: edit for word, edit, _ in found} == {
        word: cost for word, cost in costs.items() if cost <= 4
    }


def test_the_beam_counts_no_edits_and_reads_phrases():
    rules = [("", "c", "", "e", 0.5), ("", "rn", "", "m", 0.5)]
    errors = costs_of({"remembered": 4.0, "we": 2.0, "were": 3.0}, 4, 4, 4, 9, rules)
    asked = [("rcrncrnbcrcd", 9.0), ("wcwcrc", 12.0), ("rcrncrnbcrcd", 6.0)]
    garbled, phrase, too_dear = decode_all(errors, 0, asked, 20, 1, True)
    assert garbled == [("remembered", 3.0, 4.0)] and not too_dear
    assert [text for text, _, _ in phrase] == ["we were"]


@settings(max_examples=300)
@given(lexicons, strings, st.integers(0, 3))
def test_search_finds_all_words_within_the_edits(words, typed, edits):
    errors = costs_of(words, 1, 1, 1, 1)
    found = search(errors, typed, 1, edits, edits, 1000, with_typed=True)
    expected = {(word, OSA.distance(typed, word), cost) for word, cost in words.items()}
    assert set(found) == {row for row in expected if row[1] <= edits}


def cheapest_edits(typed, meant, plain, rules):
    """The error model by brute force."""
    replace, omit, extra, swap = plain

    def cost(at, rest):
        if at == len(typed) and not rest:
            return 0
        steps = [("", rest[:1], omit), (typed[at : at + 1], "", extra)]
        steps.append((typed[at : at + 1], rest[:1], 0 if typed[at : at + 1] == rest[:1] else replace))
        if not (at < len(typed) and rest):
            steps.pop()
        if len(rest) > 1:
            steps.append((rest[1] + rest[0], rest[:2], swap))
        padded = f" {typed} "
        for left, old, right, new, price in rules:
            if left in ("", padded[at]) and right in ("", padded[at + len(old) + 1 : at + len(old) + 2]):
                steps.append((old, new, price))
        usable = [(old, new, price) for old, new, price in steps if old + new]
        return min(
            price + cost(at + len(old), rest[len(new) :])
            for old, new, price in usable
            if typed.startswith(old, at) and rest.startswith(new)
        )

    return cost(0, meant)


context = st.sampled_from(["", " ", "a", "b"])
pieces = st.text("abe", max_size=2)
edit_rules = st.lists(
    st.tuples(context, pieces, context, pieces, st.sampled_from([0.5, 1.0, 1.25])).filter(
        lambda r: r[1] != r[3]
    ),
    max_size=5,
)


@given(
    st.dictionaries(st.text("abe", min_size=1, max_size=4), st.sampled_from([0.0, 1.0, 2.5]), max_size=12),
    st.text("abe", max_size=4),
    edit_rules,
    st.integers(1, 5),
)
def test_weighted_search_returns_the_n_best(words, typed, rules, count):
    words, plain = words | {"abe": 1.0}, (3, 2, 2.5, 1.5)
    errors = costs_of(words, *plain, rules)
    costs = {word: cheapest_edits(typed, word, plain, rules) for word in words}
    assert errors.costs(typed, words) == list(costs.values())
    best = sorted(cost + words[word] for word, cost in costs.items() if cost <= 4 and word != typed)[:count]
    found = search(errors, typed, 1, 8, 4, count)
    assert [edit + weight for _, edit, weight in found] == best
    assert all(costs[word] == edit for word, edit, _ in found)


@given(lexicons, st.text(LETTERS, min_size=1, max_size=7))
def test_skeleton_matching_agrees_with_a_scan(words, typed):
    words = words | {typed + typed[-1]: 1.0}
    expected = {pair for pair in words.items() if skeleton(pair[0], VOWELS) == skeleton(typed, VOWELS)}
    assert set(with_skeleton(automaton_of(words), 0, typed, VOWELS, 10)) == expected


@given(lexicons, strings, strings)
def test_cuts_and_joins_agree_with_a_scan(words, first, second):
    automaton, whole = automaton_of(words), first + second
    parts = [(cut, whole[:cut], whole[cut:]) for cut in range(1, len(whole))]
    expected = [(cut, words[a], words[b]) for cut, a, b in parts if a in words and b in words]
    assert automaton.cuts(0, whole) == expected
    assert automaton.has_joined(1, first, second) == (whole in words)
    one, other = min(words), max(words)
    assert (len(one), words[one], words[other]) in automaton.cuts(0, one + other)
    assert automaton.has_joined(1, other[:1], other[1:]) and not automaton.has_joined(0, other, "")


@given(st.text("abñ中😀", min_size=1, max_size=9))
def test_a_rare_word_has_the_buckets_that_zlib_gives(word):
    stem, short, long = (zlib.crc32(text.encode()) for text in (word[:5], f"{word[-2:]}2", f"{word[-4:]}4"))
    assert Embedding([], 97, 89).rows(word, WORD, LOWER, True) == [stem % 97, 97 + short % 89, 97 + long % 89]


@given(
    st.dictionaries(st.text("ab", min_size=1, max_size=3), st.integers(0, 9), min_size=1),
    st.text("ab", min_size=1, max_size=7),
)
def test_segmentation_finds_the_cheapest_readings(words, typed):
    def costs(rest):
        starts = [word for word in words if rest.startswith(word) and words[word] <= 8]
        return [words[word] + more for word in starts for more in costs(rest[len(word) :])] if rest else [0]

    readings = segmentations(automaton_of(words), 0, typed, [8] * 3)
    assert all("".join(parts) == typed for parts in readings)
    assert [sum(map(words.get, parts)) for parts in readings] == sorted(costs(typed))[:3]


def test_letters_beyond_the_first_thirty_are_found():
    letters = [chr(0x3B1 + step) for step in range(50)]
    words = {first + second: 1 for first in letters[::3] for second in letters}
    errors = costs_of(words, 1, 1, 1, 1)
    assert all(errors.automaton.find(0, word) for word in words)
    assert {word for word, _, _ in search(errors, letters[-1], 1, 1, 1, 99)} == {
        word for word in words if letters[-1] in word
    }


def test_sections_combine_at_their_costs():
    grammar = ((True, True, 0b100), (True, False, 0b011), (False, True, 0))
    errors = EditCosts(automaton_of({"talo": 1}, {"kivi": 2}, {"kin": 3}, grammar=grammar), 1, 1, 1, 1)
    assert search(errors, "kivitaokin", 0b111, 1, 1, 5) == [("kivitalokin", 1, 6)]
    assert search(errors, "kivitaokin", 0b001, 1, 1, 5) == []
    assert search(errors, "kivi", 0b111, 0, 0, 5, with_typed=True) == []


@settings(max_examples=400)
@given(
    lexicons, st.lists(st.tuples(st.integers(0, 10**6), st.integers(0, 63)), min_size=1, max_size=3), strings
)
def test_a_corrupted_automaton_is_refused_or_safe(words, flips, typed):
    alphabet = "".join(sorted(set("".join(words))))
    builder = Builder(alphabet)
    root = builder.add(sorted(words.items()), numbered=True)
    arcs = numpy.frombuffer(builder.to_bytes(), numpy.uint64).copy()
    for index, bit in flips:
        arcs[index % len(arcs)] ^= numpy.uint64(1 << bit)
    try:
        automaton = Automaton(arcs, alphabet, [(root, True, True, 1)])
    except ValueError as error:
        assert "automaton" in str(error)
        return
    found = [word for word, _, _ in search(EditCosts(automaton, 1, 1, 1, 1), typed, 1, 2, 2, 50)]
    found += [word for word, _ in with_skeleton(automaton, 0, typed, VOWELS, 20) + list(automaton.words(0))]
    assert set("".join(found)) <= set(alphabet)


@given(st.integers(0, 10**6), st.lists(st.integers(0, 5), min_size=3, max_size=6))
def test_tag_lattice_finds_the_best_path(seed, words):
    rng = numpy.random.default_rng(seed)
    transitions, priors = rng.integers(0, 99, (5, 5, 5), numpy.uint8), rng.integers(0, 40, 5, numpy.uint8)
    readings = numpy.array(
        [
            [(tag, rng.integers(50) if k <= row % 4 else 255) for k, tag in enumerate(rng.permutation(5)[:4])]
            for row in range(6)
        ],
        numpy.uint8,
    )
    options = [{int(tag): int(cost) for tag, cost in readings[word] if cost != 255} for word in words]

    def cost(tags):
        steps = sum(
            int(transitions[tags[i - 2], tags[i - 1], tags[i]]) - int(priors[tags[i]])
            for i in range(2, len(tags))
        )
        return steps + sum(option[tag] for option, tag in zip(options, tags, strict=True))

    least, lattice = min(map(cost, product(*options))), TagLattice(transitions, priors, readings)
    tags = lattice.decode(numpy.array(words, numpy.int32))
    assert cost(tags.tolist()) == least
    assert math.isclose(lattice.score(words), -COST_UNIT * least, abs_tol=1e-3)


def forest(lefts, features=(1, 0, 0), roots=(0,)):
    arrays = (numpy.array(values, numpy.int32) for values in (roots, features))
    return Forest(*arrays, numpy.float32([0.5, -0.125, 0.25]), numpy.array(lefts, numpy.int32), 3)


def test_forest_adds_up_its_trees():
    trees = forest((1, 0, 0), roots=(0,) * 11)
    assert trees.scores([9, 0.5, 0, 0, 0.6, 0]) == [-11 / 8, 11 / 4]


@pytest.mark.parametrize(("leaves", "steps"), [(1, 4), (40, 4), (256, 60), (300, 4), (200, 10**6)])
def test_rows_score_the_same_in_a_block_as_alone(leaves, steps):
    """The last two forests have more leaves, or more thresholds, than a byte can number."""
    rng = numpy.random.default_rng(leaves)
    size, trees = 2 * leaves - 1, 9
    lefts = numpy.zeros(size * trees, numpy.int32)
    for root in range(0, len(lefts), size):
        ends = [root]
        for child in range(root + 1, root + size, 2):
            lefts[ends.pop(rng.integers(len(ends)))] = child
            ends += [child, child + 1]
    features = rng.integers(3, size=len(lefts), dtype=numpy.int32)
    values, rows = (numpy.float32(rng.integers(steps, size=shape) / 3) for shape in (len(lefts), (150, 3)))
    trees = Forest(numpy.arange(0, len(lefts), size, dtype=numpy.int32), features, values, lefts, 3)
    assert trees.scores(rows.ravel()) == [trees.scores(row)[0] for row in rows]


@pytest.mark.parametrize(
    "broken", [{"lefts": (2, 0, 0)}, {"lefts": (1, 1, 0)}, {"features": (3, 0, 0)}, {"roots": (3,)}]
)
def test_forest_refuses_indices_out_of_range(broken):
    with pytest.raises(ValueError, match="tree"):
        forest(**{"lefts": (1, 0, 0)} | broken)


def test_rivals_are_compared_within_their_group():
    rows = numpy.float32([[1, 0, 0], [4, 0, 0], [2, 0, 0], [7, 0, 0]])
    Margins([2, 0, 0], 1, [1], 2).fill(rows, [3, 1])
    assert rows[:, 1:].tolist() == [[2, -6], [8, 4], [4, -4], [14, 9]]


@given(st.lists(st.text(LETTERS, max_size=7)), st.text(LETTERS, min_size=1, max_size=7), st.integers(0, 3))
def test_a_word_list_finds_what_rapidfuzz_finds(keys, typed, edits):
    keys = [*keys, typed[1:2] + typed[:1] + typed[2:], typed * 11]
    near = sorted((OSA.distance(typed, key), index) for index, key in enumerate(keys))
    expected = [keys[index] for apart, index in near if apart <= edits]
    assert WordList(keys).nearest(typed, edits, 4) == expected[:4]


@settings(max_examples=200)
@given(
    st.lists(st.sets(st.text("ab", min_size=1, max_size=4), min_size=1, max_size=5), min_size=3, max_size=3),
    st.text("ab", max_size=9),
)
def test_search_finds_every_compound_within_one_edit(sections, typed):
    words, firsts, endings = sections
    grammar = ((True, True, 0b100), (True, False, 0b011), (False, True, 0))
    errors = EditCosts(
        automaton_of(*(dict.fromkeys(one, 1) for one in sections), grammar=grammar), 1, 1, 1, 9
    )
    wholes = {
        "".join(starts) + word + ending
        for count in range(4)
        for starts in product(firsts, repeat=count)
        for word in words
        for ending in ["", *endings][: 1 if count == 3 else None]  # a compound has at most four parts
        if len(word) >= 3 or not (starts or ending)
    }
    found = {word for word, _, _ in search(errors, typed, 0b111, 1, 1, 10_000, with_typed=True)}
    assert found == {word for word in wholes if Levenshtein.distance(typed, word) <= 1}


@pytest.mark.parametrize("lang", ["en", "es", "fi", "eu"])
@settings(max_examples=50, deadline=None)
@given(st.lists(st.text("aeghiknpuwy'ñ", max_size=7), max_size=9))
def test_words_sound_the_same_together_as_alone(lang, words):
    language = load_pack(lang).language
    assert language.all_pronounced(words) == list(map(language.pronounced, words))


def test_a_sound_rule_never_reaches_the_next_word():
    language = Language({"letters": "abc", "vowels": "a", "sounds": [["c[^a]", "k"]]})
    assert language.all_pronounced(["ac", "cb"]) == ["ac", "k"]
