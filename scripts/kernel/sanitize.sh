#!/usr/bin/env bash
# Run the kernel's tests, or those that are named, under AddressSanitizer. It needs GCC on Linux, and builds
# in a copy, so this clone's kernel stays as it is.
set -euo pipefail
cd "$(dirname "$0")/../.."
python=$(realpath -s "$(command -v "${PYTHON:-.venv/bin/python}")")
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cp -r ext spacy_normalizer tests setup.py pyproject.toml README.md LICENSE "$work"
cd "$work"
[ $# -gt 0 ] || set -- tests/test_{kernel,cloze,screen,batches}.py

KERNEL_FLAGS="-O1 -g1 -fsanitize=address -D_GLIBCXX_ASSERTIONS" LDFLAGS=-fsanitize=address \
  "$python" setup.py -q build_ext --inplace
# Python is not built with the sanitizer, so that and the C++ runtime must come first. It leaks on purpose.
LD_PRELOAD="$(g++ -print-file-name=libasan.so) $(g++ -print-file-name=libstdc++.so)" \
  ASAN_OPTIONS=detect_leaks=0 PYTHONMALLOC=malloc PYTHONPATH="$work" "$python" -m pytest -q --capture=sys "$@"
