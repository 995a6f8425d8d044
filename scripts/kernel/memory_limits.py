"""Correct a text with so many megabytes of address space to spare, for each of many limits. Only for Linux.

Each run must give the same corrections as without a limit, or a MemoryError. The pipeline must work after it.
"""

import argparse
import multiprocessing
import os
import resource
import sys
from contextlib import suppress
from pathlib import Path

import spacy
from spacy.language import Language
from spacy.tokens import Doc

from spacy_normalizer import Correction

SAMPLE = Path(__file__).parents[2] / "tests" / "accuracy" / "en.tsv"
CORRECTED, NO_MEMORY, WRONG = 0, 7, 1
OUTCOMES = {CORRECTED: "corrected", NO_MEMORY: "MemoryError", WRONG: "WRONG"}
CHECK = "Tbe weather was fine.", "The weather was fine."


def use_up_free_memory() -> list[bytearray]:
    """What the process has freed would otherwise hide a small limit."""
    taken = []
    with suppress(MemoryError):
        while True:
            taken.append(bytearray(1 << 14))
    return taken


def run(nlp: Language, doc: Doc, megabytes: float, expected: list[Correction]) -> int:
    used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    _, hard = resource.getrlimit(resource.RLIMIT_AS)
    resource.setrlimit(resource.RLIMIT_AS, (used, hard))
    taken = use_up_free_memory()
    resource.setrlimit(resource.RLIMIT_AS, (used + int(megabytes * 2**20), hard))
    try:
        nlp.get_pipe("normalizer")(doc)
        outcome = CORRECTED
    except MemoryError:
        outcome = NO_MEMORY
    finally:
        resource.setrlimit(resource.RLIMIT_AS, (hard, hard))
    taken.clear()
    if outcome == CORRECTED and doc._.corrections != expected:
        return WRONG
    return outcome if nlp(CHECK[0])._.normalized_text == CHECK[1] else WRONG


def without_limit(nlp: Language, text: str) -> list[Correction]:
    """Correct in a fork, so that this process's caches stay cold."""
    receiver, sender = multiprocessing.Pipe()
    if not os.fork():
        sender.send(nlp(text)._.corrections)
        os._exit(0)
    sender.close()
    found: list[Correction] = receiver.recv()
    os.wait()
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--profile", nargs="+", default=["typing", "social", "ocr", "learner"])
    parser.add_argument("--sentences", type=int, default=2000, help="correct ones, added to the sample")
    parser.add_argument("--megabytes", nargs="+", type=float, default=[step / 8 for step in range(1, 80)])
    options, statuses = parser.parse_args(), set()
    sample = " ".join(line.split("\t")[1] for line in SAMPLE.read_text("utf-8").splitlines()[1:])
    text = f"{sample} {'The parcel did not arrive until today. ' * options.sentences}"
    for profile in options.profile:
        nlp = spacy.blank("en")
        nlp.add_pipe("normalizer", config={"profile": profile})
        doc = nlp.make_doc(text)
        nlp("A first sentense.")
        expected = without_limit(nlp, text)
        for megabytes in options.megabytes:
            if not os.fork():  # so that one run does not find the memory that another has freed
                os._exit(run(nlp, doc, megabytes, expected))
            statuses.add(status := os.waitstatus_to_exitcode(os.wait()[1]))
            print(profile, megabytes, OUTCOMES.get(status, f"CRASHED({status})"), flush=True)
    return int(not statuses <= {CORRECTED, NO_MEMORY})


if __name__ == "__main__":
    sys.exit(main())
