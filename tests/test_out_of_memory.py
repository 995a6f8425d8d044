"""Without enough memory the kernel raises MemoryError, and works again afterwards."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

EXT = Path(__file__).parent.parent / "ext"
# Each limit is tried in a fork, so that one does not find the memory that another has freed.
PROGRAM = """
import os, resource, sys
from pathlib import Path
import spacy

nlp = spacy.blank("en")
normalizer = nlp.add_pipe("normalizer", config={"profile": sys.argv[1]})
lines = Path(sys.argv[2]).read_text("utf-8").splitlines()[1:]
sample = " ".join(line.split("\\t")[1] for line in lines) + " "
doc = nlp.make_doc(sample + "The parcel did not arrive until today. " * 21_000)
nlp("We recieved it.")
for megabytes in map(float, sys.argv[3:]):
    if not os.fork():
        used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
        _, hard = resource.getrlimit(resource.RLIMIT_AS)
        resource.setrlimit(resource.RLIMIT_AS, (used + int(megabytes * 2**20), hard))
        try:
            normalizer(doc)
            status = 0
        except MemoryError:
            status = 7
        resource.setrlimit(resource.RLIMIT_AS, (hard, hard))
        os._exit(status if nlp("We recieved it.")._.normalized_text == "We received it." else 1)
    print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces RLIMIT_AS")
def test_a_large_text_raises_memory_error_and_does_not_crash():
    limits = [str(megabytes) for megabytes in (1, 3, 6, 8, 10, 12, 14, 16, 19, 22, 26, 30, 500)]
    sample = Path(__file__).parent / "accuracy" / "en.tsv"
    command = [sys.executable, "-c", PROGRAM, "typing", sample, *limits]
    run = subprocess.run(command, capture_output=True, text=True, timeout=300)
    statuses = run.stdout.split()
    assert len(statuses) == len(limits) and set(statuses) == {"0", "7"}, (statuses, run.stderr)
    assert "Exception ignored" not in run.stderr


def test_no_function_that_cannot_raise_grows_a_container():
    declarations = (EXT / "containers.pxd").read_text("utf-8")
    methods = "|".join(re.findall(r"(\w+)\(.*except \+", declarations))
    grows = re.compile(rf"\.({methods})\(")
    function = re.compile(r"^( *)cdef [^:=]*?(\w+)\([^()]*\) noexcept.*:\n((?:\1 .*\n|\n)+)", re.MULTILINE)
    found = [one for path in EXT.rglob("*.p[xy][dx]") for one in function.findall(path.read_text("utf-8"))]
    assert len(found) > 100 and grows.search("words.push_back(word)")
    assert [name for _, name, body in found if grows.search(body)] == []
