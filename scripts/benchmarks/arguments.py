"""The argument that the benchmarks share."""

import argparse
from pathlib import Path


def data_folder(description: str | None) -> Path:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--data", type=Path, required=True)
    return Path(parser.parse_args().data)
