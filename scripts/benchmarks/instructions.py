"""Count the instructions for a word, with cold caches. They vary far less than time does. Needs Valgrind."""

import gc
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from arguments import data_folder

from spacy_normalizer.evaluation.dev_sets import dev_set, pipeline
from spacy_normalizer.evaluation.report import table

SETS = ("en-wild", "es-wild", "en-jfleg", "fi-wild", "en-tweets", "en-ocr-news", "es-learner-grammar")
UNDER_VALGRIND = "UNDER_VALGRIND"  # the variable that tells the counted process from this one


def correct(data: Path, name: str) -> None:
    dev = dev_set(data, name)
    gc.collect()  # a pipeline that is not yet collected would share its caches with the new one
    nlp = pipeline(dev.lang, **dev.config)
    docs = [nlp.make_doc(example.text) for example in dev.examples]
    nlp("A first sentense.")
    tell_valgrind("--instr=on")
    list(nlp.pipe(docs))
    tell_valgrind("--instr=off")
    tell_valgrind("--dump")


def tell_valgrind(order: str) -> None:
    subprocess.run(["callgrind_control", order, str(os.getpid())], check=True, capture_output=True)


def per_word(data: Path) -> Iterator[tuple[str, str]]:
    """All sets are counted in one process, because starting Python under Valgrind is slow."""
    with TemporaryDirectory() as folder:
        tool = ["valgrind", "--tool=callgrind", "--instr-atstart=no", f"--callgrind-out-file={folder}/counts"]
        command, variables = [*tool, sys.executable, *sys.argv], os.environ | {UNDER_VALGRIND: "1"}
        subprocess.run(command, env=variables, check=True, capture_output=True)
        for number, name in enumerate(SETS, 1):
            (total,) = re.findall(r"(?m)^totals: (\d+)", Path(folder, f"counts.{number}").read_text())
            words = sum(len(example.text.split()) for example in dev_set(data, name).examples)
            yield name, f"{int(total) / words:,.0f}"


if __name__ == "__main__":
    folder = data_folder(__doc__)
    if UNDER_VALGRIND in os.environ:
        for name in SETS:
            correct(folder, name)
    else:
        print(table(("Set", "Instructions a word"), list(per_word(folder))))
