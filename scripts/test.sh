#!/usr/bin/env bash
# Set up, then run the linters, the type checker and the tests.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/setup.sh test,spark
export PATH="$PWD/.venv/bin:$PATH"
ruff check .
ruff format --check .
cython-lint ext/*.pyx ext/*.pxi spacy_normalizer/kernel/*.pxd
mypy
pytest -q
