"""Compile ext/ into spacy_normalizer._kernel; the metadata is in pyproject.toml.

What has been compiled is kept in build/kernel under a hash of all that it was made from. pip builds in a new
folder each time, so file times could not tell that nothing has changed.
"""

import copy
import hashlib
import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import Cython
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

SOURCES, BUILD = Path("ext"), Path("build/kernel")
PACKAGE = Path("spacy_normalizer/_kernel")
STAGE = BUILD / PACKAGE
DIRECTIVES = "boundscheck=False,wraparound=False,cdivision=True,auto_pickle=False,binding=False"
# Debug information is slow to compile and large. Fused multiply-adds would round differently on each CPU.
# The warnings are all about Cython's own code.
FLAGS = ["-std=c++17", "-g0", "-O2", "-ftree-vectorize", "-ffp-contract=off", "-fvisibility=hidden", "-w"]
MSVC_FLAGS = ["/std:c++17", "/fp:precise"]
# Tracebacks then name the line in ext/ and not the one in the C++, which makes far less code.
MACROS: list[tuple[str, str | None]] = [("CYTHON_CLINE_IN_TRACEBACK", "0")]
COMPILER_SETTINGS = "CC", "CXX", "CFLAGS", "CXXFLAGS", "CPPFLAGS", "LDFLAGS", "ARCHFLAGS"
REFERENCE = re.compile(r'^(?:#?include|cdef extern from) "[./]*(.+)"|^from \.(\w+) cimport', re.MULTILINE)


def inputs_of(source: Path) -> list[Path]:
    """Return the files of ext/ that go into an extension."""
    found = [source, source.with_suffix(".pxd")]
    for path in found:
        for name, module in REFERENCE.findall(path.read_text("utf-8")) if path.exists() else ():
            if (other := SOURCES / (name or f"{module}.pxd")) not in found:
                found.append(other)
    return [path for path in found if path.exists()]


class BuildKernel(build_ext):
    def build_extensions(self) -> None:
        # Cython takes a module's name from its folders.
        shutil.rmtree(STAGE, ignore_errors=True)
        shutil.copytree(SOURCES, STAGE)
        for package in STAGE, STAGE.parent:
            (package / "__init__.py").touch()
        super().build_extensions()

    def build_extension(self, extension: Extension) -> None:
        source, target = Path(extension.sources[0]), Path(self.get_ext_fullpath(extension.name))
        flags = MSVC_FLAGS if self.compiler.compiler_type == "msvc" else FLAGS
        flags = [*flags, *os.environ.get("KERNEL_FLAGS", "").split()]
        settings = [Cython.__version__, sys.version, sysconfig.get_platform(), DIRECTIVES, flags, MACROS]
        settings += [os.environ.get(name) for name in COMPILER_SETTINGS]
        digest = hashlib.sha256(repr(settings).encode() + b"\0".join(map(Path.read_bytes, inputs_of(source))))
        kept = BUILD / f"{digest.hexdigest()[:16]}-{target.name}"
        target.parent.mkdir(parents=True, exist_ok=True)
        target.unlink(missing_ok=True)
        if kept.exists():
            shutil.copy(kept, target)
            return
        cpp = (BUILD / f"{source.stem}.cpp").as_posix()
        options = ["-3", "--cplus", "-X", DIRECTIVES, "-I", str(BUILD), "-o", cpp]
        subprocess.run([sys.executable, "-m", "cython", *options, str(STAGE / source.name)], check=True)
        generated = copy.copy(extension)
        generated.sources, generated.include_dirs, generated.language = [cpp], [str(SOURCES)], "c++"
        generated.define_macros, generated.extra_compile_args = MACROS, flags
        super().build_extension(generated)
        for outdated in BUILD.glob(f"*-{target.name}"):
            outdated.unlink()
        Path(shutil.copy(target, BUILD / f"{source.stem}.part")).replace(kept)


setup(
    ext_modules=[
        Extension(".".join((*PACKAGE.parts, source.stem)), [source.as_posix()])
        for source in sorted(SOURCES.glob("*.pyx"), reverse=True)  # the slowest first
    ],
    cmdclass={"build_ext": BuildKernel},
    options={"build_ext": {"parallel": min(3, os.cpu_count() or 1)}},
)
