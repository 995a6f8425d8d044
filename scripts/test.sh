#!/usr/bin/env bash
# Set up, then run the linters, the type checker and the tests. Any arguments go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."
unset PYTHONDONTWRITEBYTECODE # or each process of the tests would compile what it imports

step() {
  echo "==> $*"
  "$@"
}

scripts/setup.sh test,lint,transformers,spark torch==2.13.0
PATH="$(cd "${VENV:-.venv}/bin" && pwd):$PATH"
step ruff check .
step ruff format --check .
step cython-lint ext
step lint-imports

# The type checker runs beside the tests, which leave a core idle as they start and end.
types=$(mktemp)
trap 'rm -f "$types"' EXIT
mypy >"$types" 2>&1 &
checker=$!
status=0
OMP_NUM_THREADS=1 step pytest -q -rs --numprocesses auto --maxprocesses 4 --dist loadfile "$@" || status=$?
echo "==> mypy"
wait "$checker" || status=$?
cat "$types"
exit "$status"
