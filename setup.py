"""Builds the search kernel. Where that fails, as it does without a C compiler, the kernel runs interpreted."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

KERNEL = Path("etspell/automata/kernel")

extensions = cythonize(
    Extension(
        "etspell.automata.kernel._compiled",
        [(KERNEL / "_compiled.pyx").as_posix()],
        extra_compile_args=[] if os.name == "nt" else ["-O3", "-g0"],
    ),
    build_dir="build",
    quiet=True,
)
for extension in extensions:
    extension.optional = True  # cythonize does not pass this on

setup(ext_modules=extensions)
