"""Compile ext/ into spacy_normalizer._kernel; the metadata is in pyproject.toml."""

import os
import shutil
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

SOURCES, STAGE = Path("ext"), Path("build/cython")
PACKAGE = Path("spacy_normalizer/_kernel")
DIRECTIVES = {
    "language_level": 3,
    "boundscheck": False,
    "wraparound": False,
    "cdivision": True,
    "auto_pickle": False,
    "binding": False,
}
# Debug information is slow to compile and large. Fused multiply-adds would round differently on each CPU.
FLAGS = [] if sys.platform == "win32" else ["-g0", "-O2", "-ftree-vectorize", "-ffp-contract=off"]


def staged() -> Path:
    """Copy ext/ into a package of the kernel's name, as only there does Cython notice a changed .pxd."""
    folder = STAGE / PACKAGE
    folder.mkdir(parents=True, exist_ok=True)
    for copy in folder.glob("*.p[xy][dx]"):
        copy.unlink()
    shutil.copytree(SOURCES, folder, dirs_exist_ok=True)
    for package in folder, folder.parent:
        (package / "__init__.py").touch()
    return folder


extensions = [
    Extension(
        ".".join((*PACKAGE.parts, source.stem)),
        [source.as_posix()],
        language="c++",
        depends=[header.as_posix() for header in sorted(source.parent.glob("*.h"))],
        extra_compile_args=FLAGS,
    )
    for source in sorted(staged().glob("*.pyx"))
]
setup(
    ext_modules=cythonize(extensions, include_path=[str(STAGE)], compiler_directives=DIRECTIVES),
    options={"build_ext": {"parallel": min(4, os.cpu_count() or 1)}},
)
