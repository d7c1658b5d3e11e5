"""What `check`, `proofread` and `fix` share: a checker with the project's words, and each file in turn."""

from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from etspell.cli import inputs, terminal
from etspell.cli.opening import open_checker, use_list
from etspell.library import Library
from etspell.library.files.prose_file import ProseFile
from etspell.proofing.checker import Checker
from etspell.proofing.proofreader import Proofreader
from etspell.text.files import TextFileError


def checker_for(options: Namespace) -> Checker:
    checker = open_checker(options.languages)
    for path in options.words:
        use_list(checker, Path(path))
    return checker


def proofreader_for(options: Namespace) -> Proofreader:
    try:
        return Proofreader(checker_for(options), options.without)
    except ValueError as error:
        raise terminal.CommandError(str(error)) from None


def each_file(
    options: Namespace, checker: Checker, handle: Callable[[ProseFile], int], endings: tuple[str, ...]
) -> int:
    """Call `handle` with each file, and return the worst status. A bad file does not stop the rest."""
    status, library = terminal.CLEAN, Library()
    without = getattr(options, "without", ())
    for file in inputs.files(options.paths, endings, options.encoding, checker.check):
        try:
            if not isinstance(file, ProseFile):
                raise file
            chosen = file.with_choices(syntax=options.syntax, languages=options.languages)
            status = max(status, handle(chosen.with_zones(checker, library, without, tell=terminal.complain)))
        except TextFileError as error:
            terminal.complain(error)
            status = terminal.FAILED
    return status
