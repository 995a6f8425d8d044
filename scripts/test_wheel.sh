#!/usr/bin/env bash
# Build the sdist, and from it a wheel. Install that from wheels alone, in a fresh environment that has no
# compiler on its path, and correct texts with it. The two files are left in the folder given, if any.
set -euo pipefail
[ $# = 0 ] || kept=$(mkdir -p "$1" && cd "$1" && pwd)
cd "$(dirname "$0")/.."
unset PYTHONPATH PYTHONDONTWRITEBYTECODE
clone=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

quietly() {
  "$@" >"$scratch/log" 2>&1 || { cat "$scratch/log" >&2; exit 1; }
}

echo "==> Building the sdist and the wheel"
"${PYTHON:-python3}" -m venv "$scratch/tools"
tools=$scratch/tools/bin
quietly "$tools/python" -m pip install --no-compile --upgrade build setuptools cython \
  "auditwheel; sys_platform == 'linux'" "patchelf; sys_platform == 'linux'"
cd "$scratch"
mkdir -p copy source/build/kernel
# The build works in a copy, as it writes among the sources, and would trust an old list of them.
tar -c -C "$clone" --exclude={./.git,./.venv,./build,./dist,./work,'*.egg-info'} . | tar -x -C copy
quietly "$tools/python" -m build --no-isolation --sdist --outdir dist copy
tar -xzf dist/*.tar.gz --strip-components 1 -C source
# What the clone has compiled is used only if it was made from the very files that the sdist holds.
cp "$clone"/build/kernel/*.so source/build/kernel 2>/dev/null || true
quietly "$tools/python" -m build --no-isolation --wheel --outdir built source
if [ "$(uname)" = Linux ]; then
  PATH="$tools:$PATH" quietly auditwheel repair --wheel-dir dist built/*.whl
else
  mv built/*.whl dist
fi
for file in dist/*; do
  size=$(wc -c <"$file")
  echo "$file: $size bytes"
  [ "$size" -lt 100000000 ] || { echo "PyPI takes no file of 100 MB." >&2; exit 1; }
done

echo "==> Installing the wheel, with no compiler on the path"
"${PYTHON:-python3}" -m venv venv
quietly env PATH="$scratch/venv/bin" pip install --no-compile --only-binary :all: dist/*.whl
env PATH="$scratch/venv/bin" python "$clone/tests/smoke.py"
[ -z "${kept:-}" ] || cp dist/* "$kept"
