"""Correct a text with so many megabytes of address space to spare, for each of many limits. Only for Linux.

Each run must end with the right corrections or a MemoryError, and the pipeline must work afterwards.
"""

import argparse
import os
import resource
import sys
from pathlib import Path

import spacy
from spacy.language import Language
from spacy.tokens import Doc

SAMPLE = Path(__file__).parents[2] / "tests" / "accuracy" / "en.tsv"
CORRECTED, NO_MEMORY, WRONG = 0, 7, 1
OUTCOMES = {CORRECTED: "corrected", NO_MEMORY: "MemoryError", WRONG: "WRONG"}
CHECK = "The weather was beautifull.", "The weather was beautiful."


def run(nlp: Language, doc: Doc, megabytes: float) -> int:
    used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    _, hard = resource.getrlimit(resource.RLIMIT_AS)
    resource.setrlimit(resource.RLIMIT_AS, (used + int(megabytes * 2**20), hard))
    try:
        nlp.get_pipe("normalizer")(doc)
        outcome = CORRECTED
    except MemoryError:
        outcome = NO_MEMORY
    finally:
        resource.setrlimit(resource.RLIMIT_AS, (hard, hard))
    if outcome == CORRECTED and not doc._.normalized_text.endswith(CHECK[1]):
        return WRONG
    return outcome if nlp(CHECK[0])._.normalized_text == CHECK[1] else WRONG


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--profile", nargs="+", default=["typing", "social", "ocr", "learner"])
    parser.add_argument("--sentences", type=int, default=2000, help="correct ones, added to the sample")
    parser.add_argument("--megabytes", nargs="+", type=float, default=[step / 4 for step in range(60)])
    options, statuses = parser.parse_args(), set()
    sample = " ".join(line.split("\t")[1] for line in SAMPLE.read_text("utf-8").splitlines()[1:])
    text = f"{sample} {'The parcel did not arrive until today. ' * options.sentences}{CHECK[0]}"
    for profile in options.profile:
        nlp = spacy.blank("en")
        nlp.add_pipe("normalizer", config={"profile": profile})
        doc = nlp.make_doc(text)
        nlp("A first sentense.")
        for megabytes in options.megabytes:
            if not os.fork():  # so that one run does not find the memory that another has freed
                os._exit(run(nlp, doc, megabytes))
            statuses.add(status := os.waitstatus_to_exitcode(os.wait()[1]))
            print(profile, megabytes, OUTCOMES.get(status, f"CRASHED({status})"), flush=True)
    return int(not statuses <= {CORRECTED, NO_MEMORY})


if __name__ == "__main__":
    sys.exit(main())
