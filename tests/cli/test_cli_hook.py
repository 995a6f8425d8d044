"""The pre-commit hooks' manifest agrees with the command line."""

import re
from pathlib import Path

import pytest
import srsly

from spacy_normalizer.cli.files.formats import TEXT_SUFFIXES

HOOKS = srsly.read_yaml(Path(__file__).parents[2] / ".pre-commit-hooks.yaml")
NAMES = [
    *(f"d/a{suffix}" for suffix in TEXT_SUFFIXES),
    *"B.MD d/README README.py".split(),
    *"a.py a.csv robots.txt d/CMakeLists.txt dev-requirements.txt requirements.md".split(),
]


@pytest.mark.usefixtures("table")
@pytest.mark.parametrize("hook", HOOKS, ids=lambda hook: hook["id"])
def test_a_hook_takes_the_files_that_a_folder_does(cli, tmp_path, hook):
    found = cli("check .", dict.fromkeys(NAMES, "teh")).out.splitlines()
    taken = [
        name for name in NAMES if re.search(hook["files"], name) and not re.search(hook["exclude"], name)
    ]
    assert sorted(taken) == sorted(Path(line.partition(":")[0]).as_posix() for line in found)

    result = cli(" ".join([hook["entry"].removeprefix("spacy-normalizer "), *taken]))
    outcome = result.status, {(tmp_path / name).read_text() for name in taken}
    assert outcome == ((0, {"the"}) if hook["id"].endswith("fix") else (1, {"teh"}))
