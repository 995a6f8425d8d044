"""Without enough memory the kernel raises MemoryError, and works again afterwards."""

import errno
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from spacy_normalizer.packs.pack import Pack

EXT = Path(__file__).parent.parent / "ext"
SWEEP = EXT.parent / "scripts" / "kernel" / "memory_limits.py"


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces RLIMIT_AS")
def test_a_large_text_raises_memory_error_and_does_not_crash():
    limits = "1 3 6 8 10 12 14 16 19 22 26 30 500".split()
    command = [sys.executable, SWEEP, "--profile", "typing", "--sentences", "21000", "--megabytes", *limits]
    run = subprocess.run(command, capture_output=True, text=True, timeout=300)
    outcomes = [line.split()[-1] for line in run.stdout.splitlines()]
    assert len(outcomes) == len(limits) and set(outcomes) == {"corrected", "MemoryError"}, run
    assert "Exception ignored" not in run.stderr


def test_a_pack_that_cannot_be_mapped_is_not_called_damaged(toy_pack, monkeypatch):
    def refuse(*arguments, **settings):
        raise OSError(errno.ENOMEM, os.strerror(errno.ENOMEM))

    monkeypatch.setattr("mmap.mmap", refuse)
    with pytest.raises(MemoryError, match="too little memory"):
        Pack(toy_pack)


def test_no_function_that_cannot_raise_grows_a_container():
    declarations = (EXT / "containers.pxd").read_text("utf-8")
    methods = "|".join(re.findall(r"(\w+)\(.*except \+", declarations))
    grows = re.compile(rf"\.({methods})\(")
    function = re.compile(r"^( *)cdef [^:=]*?(\w+)\([^()]*\) noexcept.*:\n((?:\1 .*\n|\n)+)", re.MULTILINE)
    found = [one for path in EXT.rglob("*.p[xy][dx]") for one in function.findall(path.read_text("utf-8"))]
    assert len(found) > 100 and grows.search("words.push_back(word)")
    assert [name for _, name, body in found if grows.search(body)] == []
