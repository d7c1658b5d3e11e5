"""Imports PySide without the work that only its documentation and its error messages need.

At every start PySide unpacks the Python source of its support modules from its C library, and compiles and runs it all.
The modules that describe signatures are an eighth of the editor's start, so each is put off until it is first used.
If a later PySide loads them in another way, nothing here matches, and they load as usual.
"""

import builtins
import importlib
from typing import Any, Final

# Not `mapping`: PySide's C code reads its namespace directly, and aborts if a name is missing.
_PUT_OFF: Final = frozenset(
    f"shibokensupport/signature/{name}.py"
    for name in ("errorhandler", "layout", "parser", "lib/enum_sig", "lib/pyi_generator", "lib/tool")
)
_STAND_IN: Final = """
def __getattr__(name, source={source!r}):
    if not name.startswith("__"):
        del globals()["__getattr__"]
        exec(compile(source, {filename!r}, "exec"), globals())
    if name not in globals():
        raise AttributeError(name)
    return globals()[name]
"""


def import_pyside() -> None:
    """Import the package alone, which loads none of Qt's libraries."""
    plain_compile, plain_import = builtins.compile, builtins.__import__

    def compile_or_put_off(source: Any, filename: Any, *arguments: Any, **options: Any) -> Any:
        if filename in _PUT_OFF:
            source = _STAND_IN.format(source=source, filename=filename)
        return plain_compile(source, filename, *arguments, **options)

    builtins.compile = compile_or_put_off
    try:
        importlib.import_module("PySide6")
    finally:
        builtins.compile = plain_compile
        # PySide's replacement reads the source of every later module, for `from __feature__`, which we do not use.
        builtins.__import__ = plain_import
