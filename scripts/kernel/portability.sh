#!/usr/bin/env bash
# Check the kernel for other compilers and processors, on x86-64 Debian. It needs the packages clang,
# libc++-dev, g++-aarch64-linux-gnu and qemu-user, and a kernel that was built in this clone.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
clang=${CLANG:-clang++}
check=scripts/kernel/vector_check.cpp

echo "==> This processor"
"$clang" -std=c++17 -O2 $check -o "$work/native"
"$work/native"
g++ -std=c++17 -O2 -fsanitize=address $check -o "$work/native"
"$work/native"
for processor in armv8-a armv8.4-a+dotprod; do
  echo "==> $processor"
  aarch64-linux-gnu-g++ -std=c++17 -O2 -static -march=$processor $check -o "$work/arm"
  qemu-aarch64 -cpu max "$work/arm" neon
done

echo "==> An x86-64 processor without AVX2"
g++ -std=c++17 -O2 $check -o "$work/native"
qemu-x86_64 -cpu qemu64 "$work/native"

echo "==> The branch for MSVC, as clang reads it"
echo '#include "ext/scoring/multiply.h"
Multiply chosen() { return runs_avx2() ? multiply_avx2 : multiply_plain; }' |
  "$clang" -std=c++17 --target=x86_64-pc-windows-msvc -ffreestanding -mavx2 -mxsave -I. -xc++ -c - -o "$work/msvc.obj"

headers=$("${PYTHON:-python3}" -c "import sysconfig; print(sysconfig.get_path('include'))")
for source in ext/*.pyx; do
  echo "==> $source with clang and libc++"
  "$clang" -std=c++17 -stdlib=libc++ -fsyntax-only -w -I"$headers" -Iext "build/kernel/$(basename "$source" .pyx).cpp"
done
