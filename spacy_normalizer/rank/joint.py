"""Read together the unknown words that are each other's context."""

from operator import itemgetter
from typing import Any

from ..candidates.candidate import Scored
from ..kernel.context import SHORTLIST, Context
from ..packs.ngrams import Ngrams

_BEAM = 4


def decide_together(context: Context, lower: Ngrams, run: list[tuple[int, list[Scored]]]) -> None:
    """Let the context assume the likeliest joint reading, by a beam search."""
    options = {
        place: [None, *[one for _, one in scored[:SHORTLIST] if len(one.replaced) == 1 and one.text]]
        for place, scored in run
    }
    first, last, words, score = run[0][0], run[-1][0], context.passage.words, lower.model.score
    # A path is its score, its last two tokens, and its choices as a linked list.
    paths: list[tuple[float, str, Any]] = [(0.0, f"{words[first - 2].token} {words[first - 1].token}", None)]
    for place in range(first, last + 3):
        word, extended = words[place], []
        for total, history, choices in paths:
            total -= score(history, False, False)
            for option in options.get(place, (None,)):
                tokens = f"{history} {' '.join(option.tokens) if option else word.token}"
                offset = option.offset if option else word.zipf - 9 - word.unigram
                chosen = (place, option, choices) if option else choices
                extended.append((total + score(tokens, False, False) + offset, tokens, chosen))
        extended.sort(key=itemgetter(0), reverse=True)
        paths = [(total, " ".join(tokens.split()[-2:]), chosen) for total, tokens, chosen in extended[:_BEAM]]
    choices = paths[0][2]
    while choices:
        place, option, choices = choices
        context.assume(place, option)
