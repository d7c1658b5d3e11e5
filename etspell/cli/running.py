"""Runs a command, importing no other, and turns whatever stops it into a message and a status."""

import atexit
import gc
import io
import os
import sys
from argparse import Namespace
from importlib import import_module
from typing import Final

from etspell.automata import DictionaryError
from etspell.cli import terminal, windows
from etspell.text.files.errors import TextFileError

# Python's own 700 has proofreading spend a twentieth of its time on looking for cycles, of which it makes hardly any.
_OBJECTS_BETWEEN_COLLECTIONS: Final = 50_000


def run(options: Namespace) -> int:
    """Return the command's exit status."""
    if sys.stdout is None:
        return terminal.FAILED
    atexit.register(gc.freeze)  # Else Python would search all the tables for cycles, just before it ends.
    windows.use_utf8_where_redirected()
    if isinstance(sys.stdout, io.TextIOWrapper):
        # ASCII is what a system says when nobody has set its locale.
        sys.stdout.reconfigure(encoding="utf-8" if sys.stdout.encoding == "ascii" else None, errors="backslashreplace")
    try:
        status = _run_reporting(options)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return terminal.INTERRUPTED
    except OSError as error:
        # Python flushes once more as it exits, and would print a traceback.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return terminal.MISTAKES
        terminal.complain(f"{error.filename or 'standard input or output'}: {error.strerror}")
        return terminal.FAILED
    return status


def _run_reporting(options: Namespace) -> int:
    try:
        return _dispatch(options)
    except (DictionaryError, TextFileError, terminal.CommandError) as error:
        terminal.complain(error)
    except MemoryError:
        terminal.complain("there is not enough memory")
    return terminal.FAILED


def _dispatch(options: Namespace) -> int:
    thresholds = gc.get_threshold()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        status: int = import_module(f"etspell.cli.{options.command}").run(options)
    finally:
        gc.set_threshold(*thresholds)
    return status
