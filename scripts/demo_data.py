"""Write text to train on and to measure on from what every installation has: Python's own help topics."""

import argparse
from pathlib import Path
from pydoc_data.topics import topics

from slips import write_slips


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    folder.mkdir(parents=True, exist_ok=True)
    blocks = (" ".join(block.split()) for name in sorted(topics) for block in topics[name].split("\n\n"))
    paragraphs = list(dict.fromkeys(block for block in blocks if len(block) > 120 and block.endswith(".")))
    cut = len(paragraphs) * 4 // 5
    (folder / "train.txt").write_text("\n".join(paragraphs[:cut]), "utf-8")
    write_slips(folder / "dev.jsonl", paragraphs[cut:])


if __name__ == "__main__":
    main()
