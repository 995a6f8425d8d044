#!/usr/bin/env bash
# Run the tests on another Python, in an environment of their own and without PyTorch or Spark:
#   scripts/test_python.sh PYTHON [--minimum] [PYTEST ARGUMENTS]
# --minimum builds and tests with the oldest releases that pyproject.toml allows. That needs Python 3.10.
set -euo pipefail
cd "$(dirname "$0")/.."
unset PYTHONDONTWRITEBYTECODE
python=${1:?"name an interpreter, as in: scripts/test_python.sh python3.10 --minimum"}
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export VENV=${VENV:-$scratch/venv}
"$python" -m venv "$VENV"

options=()
if [ "${1:-}" = --minimum ]; then
  shift
  grep -oE '"[A-Za-z][A-Za-z0-9_.-]*>=[0-9.]+' pyproject.toml | tr -d '"' | sed 's/>=/==/' >"$scratch/minimums.txt"
  options=(--constraint "$scratch/minimums.txt" --no-build-isolation)
  "$VENV/bin/python" -m pip install --quiet --no-compile "${options[@]}" setuptools cython
fi
scripts/setup.sh test ${options[@]+"${options[@]}"}
OMP_NUM_THREADS=1 "$VENV/bin/python" -m pytest -q -rs --numprocesses auto --maxprocesses 4 --dist loadfile "$@"
