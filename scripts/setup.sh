#!/usr/bin/env bash
# Make .venv and install the package in it. The first argument names extras, as in `scripts/setup.sh test`;
# any others go to `pip install`. PYTHON names the interpreter, and VENV another folder than .venv.
# All messages go to standard error.
set -euo pipefail
cd "$(dirname "$0")/.."
exec >&2
venv=${VENV:-.venv}

if [ ! -x "$venv/bin/python" ]; then
  echo "==> Making the virtual environment $venv"
  "${PYTHON:-python3}" -m venv "$venv"
fi

echo "==> Installing spacy-normalizer${1:+[$1]}. The first time, this compiles its kernel, in about a minute"
"$venv/bin/python" -u -m pip install --disable-pip-version-check --progress-bar off --no-compile \
  --editable ".${1:+[$1]}" "${@:2}" |
  while IFS= read -r line; do
    case "$line" in
      "Requirement already satisfied"* | *"Using cached"*) ;;
      *) printf '    %s\n' "$line" ;;
    esac
  done

# pip would have written bytecode for every module. One run checks the install, and writes it for those in use.
echo "A sentence." | env -u PYTHONDONTWRITEBYTECODE "$venv/bin/spacy-normalizer" fix --lang en >/dev/null
echo "==> Ready after $SECONDS s: the command is $venv/bin/spacy-normalizer"
