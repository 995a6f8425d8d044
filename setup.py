"""Compile ext/ into spacy_normalizer.kernel; the metadata is in pyproject.toml."""

from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

DIRECTIVES = {"language_level": 3, "boundscheck": False, "wraparound": False, "cdivision": True}

extensions = [
    Extension(f"spacy_normalizer.kernel.{source.stem}", [source.as_posix()], language="c++")
    for source in sorted(Path("ext").glob("*.pyx"))
]
setup(ext_modules=cythonize(extensions, include_path=["ext", "."], compiler_directives=DIRECTIVES))
