#!/usr/bin/env bash
# Set up, then run the linters, the type checker and the tests.
set -euo pipefail
cd "$(dirname "$0")/.."

step() {
  echo "==> $*"
  "$@"
}

# PyTorch comes first and by version, or an extra would pull in the newest build, with gigabytes of CUDA.
scripts/setup.sh test,spark torch==2.13.0
export PATH="$PWD/.venv/bin:$PATH"
step ruff check .
step ruff format --check .
step cython-lint ext
step lint-imports
step mypy
step pytest -q -rs
