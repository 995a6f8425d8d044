"""A folder's walk leaves out just what Git ignores."""

import os
import random
import shutil
import subprocess
from itertools import product
from pathlib import Path

import pytest

from spacy_normalizer.cli.files.finding import Finder

pytestmark = pytest.mark.skipif(
    not shutil.which("git") or os.name != "posix", reason="needs git and odd names"
)

FOLDERS = ["", "a/", "z/", "a/a/", "a/b.md/", "z/a/b/"]
FILES = ["a.md", "z.md", "ab.txt", "A b.md", "é.md", "#.md", "[a].md", "-.md"]
PARTS = [
    *r"* * ** ** *** a a z b *.md *.txt a* ?.md ??.md \[a].md \#.md #.md é.md a.md b.md a**d .".split(),
    *r"[a-z].md [z-a] [z-a].md [!a]* [^z].md []a]* [a-]* [[:upper:]]* [[:no:]]* [a [\-z].md [!]".split(),
    *["A b.md", "A\\ b.md", "a\\"],
]
ROUNDS = 150


def random_pattern(chance):
    parts = chance.choices(PARTS, k=chance.choice([1, 1, 1, 2, 3]))
    ends = (
        chance.choice(["", "", "!"]),
        chance.choice(["", "", "", "/"]),
        chance.choice(["", "", "", "/", " "]),
    )
    return ends[0] + ends[1] + "/".join(parts) + ends[2]


def test_the_walk_agrees_with_git_check_ignore(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    subprocess.run(["git", "init", "-q"], check=True)
    names = ["".join(parts) for parts in product(FOLDERS, FILES)]
    for name in names:
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).touch()
    chance = random.Random(0)
    rounds = [["*\n!*/\n!*.md", "", ""], ["a/**\n!a/a.md\n[z-a]", "", ""]] + [
        ["\n".join(random_pattern(chance) for _ in range(chance.randint(0, most))) for most in (5, 3, 1)]
        for _ in range(ROUNDS)
    ]
    command = "git -c core.excludesFile= -c core.ignoreCase=false check-ignore -z --stdin".split()
    for contents in rounds:
        for file, content in zip([".gitignore", "a/.gitignore", ".git/info/exclude"], contents, strict=True):
            Path(file).write_text(content, "utf-8")
        by_git = subprocess.run(command, input="\0".join(names), capture_output=True, encoding="utf-8")
        assert by_git.returncode < 2, by_git.stderr
        found = Finder(False, lambda *_: False).find(["."])
        assert set(names) - set(found) == set(by_git.stdout.split("\0")[:-1]), contents
