"""Count the instructions for a word, with cold caches. They vary far less than time does. Needs Valgrind."""

import os
import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from arguments import data_folder

from spacy_normalizer.evaluation.dev_sets import dev_set, pipeline
from spacy_normalizer.evaluation.report import table

SETS = ("en-wild", "es-wild", "en-jfleg", "fi-wild", "en-tweets", "en-ocr-news", "es-learner-grammar")
COUNTED_SET = "COUNTED_SET"  # the variable that tells the process under Valgrind what to correct


def correct(data: Path, name: str) -> None:
    dev = dev_set(data, name)
    nlp = pipeline(dev.lang, **dev.config)
    docs = [nlp.make_doc(example.text) for example in dev.examples]
    nlp("A first sentense.")
    switch_counting("on")
    list(nlp.pipe(docs))
    switch_counting("off")


def switch_counting(state: str) -> None:
    subprocess.run(
        ["callgrind_control", f"--instr={state}", str(os.getpid())], check=True, capture_output=True
    )


def per_word(data: Path, name: str) -> float:
    with TemporaryDirectory() as folder:
        tool = ["valgrind", "--tool=callgrind", "--instr-atstart=no", f"--callgrind-out-file={folder}/counts"]
        command, variables = [*tool, sys.executable, *sys.argv], os.environ | {COUNTED_SET: name}
        subprocess.run(command, env=variables, check=True, capture_output=True)
        (total,) = re.findall(r"(?m)^totals: (\d+)", Path(folder, "counts").read_text())
    return int(total) / sum(len(example.text.split()) for example in dev_set(data, name).examples)


if __name__ == "__main__":
    folder = data_folder(__doc__)
    if COUNTED_SET in os.environ:
        correct(folder, os.environ[COUNTED_SET])
    else:
        print(
            table(("Set", "Instructions a word"), [(name, f"{per_word(folder, name):,.0f}") for name in SETS])
        )
