#!/usr/bin/env bash
# Build KenLM's build_binary and lmplz into the folder given. `train` writes smaller packs with build_binary.
# Needs CMake, a C++ compiler and Boost's program_options, system, thread and test libraries.
set -euo pipefail
folder=${1:?"name the folder to put the programs in, as in: scripts/build_kenlm_tools.sh .venv/bin"}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

quietly() {
  "$@" >"$scratch/log" 2>&1 || { cat "$scratch/log" >&2; exit 1; }
}

echo "==> Fetching KenLM's source"
quietly "${PYTHON:-python3}" -m pip download --no-deps --no-binary kenlm --dest "$scratch" kenlm==0.3.0
mkdir "$scratch/source"
tar -xzf "$scratch"/kenlm-*.tar.gz --strip-components 1 -C "$scratch/source"
echo "==> Building build_binary and lmplz"
quietly cmake -S "$scratch/source" -B "$scratch/build" -DCMAKE_BUILD_TYPE=Release
quietly cmake --build "$scratch/build" --target build_binary lmplz --parallel 2
mkdir -p "$folder"
cp "$scratch/build/bin/"{build_binary,lmplz} "$folder"
echo "==> They are in $folder"
