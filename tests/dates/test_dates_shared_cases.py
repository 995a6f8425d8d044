from pathlib import Path

import pytest
from date_helpers import corrected, corrections

CASES = Path(__file__).resolve().parents[3] / "shared" / "cases" / "dates.tsv"


@pytest.mark.skipif(not CASES.exists(), reason="needs the shared examples")
def test_every_shared_example_holds():
    lines = CASES.read_text(encoding="utf-8").splitlines()
    rows = [line.replace("\\n", "\n").split("\t") for line in lines if line and not line.startswith("#")]
    assert rows
    for lang, _, text, expected, *report in rows:
        assert corrected(text, lang) == (text if expected == "=" else expected)
        if report == ["quiet"]:
            assert not corrections(text, lang), text
        if report == ["flag"]:
            assert any(not correction.applied for correction in corrections(text, lang)), text
