"""Builds the search kernel, and puts the bundled data inside the package.

Where the kernel cannot be compiled, as without a C compiler, the build goes on and the kernel runs interpreted.
"""

import os
import sysconfig
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_py import build_py

# The searches count bits at every arc. Qt 6 needs this instruction too.
POPCOUNT = ["-mpopcnt"] if sysconfig.get_platform() == "linux-x86_64" else []
KERNEL = Path("etspell/automata/kernel")
BUNDLED = (
    "resources/**/*",
    "dictionaries/*/*.etd",
    "dictionaries/*/LICENSE*",
    "dictionaries/*/README.md",
    "dictionaries/languages/*",
)


class BuildWithData(build_py):
    """A checkout keeps its data beside the package, and a wheel inside it: see `etspell/locations.py`."""

    def run(self) -> None:
        super().run()
        if self.editable_mode:
            return
        for path in sorted({path for pattern in BUNDLED for path in Path().glob(pattern)}):
            if path.is_file() and path.suffix not in (".py", ".pyc"):
                target = Path(self.build_lib, "etspell", path)
                self.mkpath(str(target.parent))
                self.copy_file(str(path), str(target))


extensions = cythonize(
    Extension(
        "etspell.automata.kernel._compiled",
        [(KERNEL / "_compiled.pyx").as_posix()],
        extra_compile_args=[] if os.name == "nt" else ["-O3", "-g0", *POPCOUNT],
    ),
    build_dir="build",
    quiet=True,
)
for extension in extensions:
    extension.optional = True  # cythonize does not pass this on

setup(ext_modules=extensions, cmdclass={"build_py": BuildWithData})
