"""What `check`, `proofread` and `fix` share: a checker with the project's words, and each text in turn."""

from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from etspell.cli import inputs, terminal
from etspell.cli.opening import open_checker, words_in
from etspell.proofing.checker import Checker
from etspell.proofing.proofreader import Proofreader
from etspell.text import markup
from etspell.text.files import TextFileError


def checker_for(options: Namespace) -> Checker:
    checker = open_checker(options.languages)
    for path in options.words:
        checker.ignore_all(words_in(Path(path)))
    return checker


def proofreader_for(options: Namespace) -> Proofreader:
    try:
        return Proofreader(checker_for(options), options.without)
    except ValueError as error:
        raise terminal.CommandError(str(error)) from None


def each_text(options: Namespace, checker: Checker, handle: Callable[[inputs.Document, str], int]) -> int:
    """Call `handle` with each text and its syntax, and return the worst status. A bad file does not stop the rest."""
    status = terminal.CLEAN
    for document in inputs.documents(options.paths, options.encoding, checker.check):
        try:
            if not isinstance(document, inputs.Document):
                raise document
            status = max(status, handle(document, options.syntax or markup.syntax_for(document.name)))
        except TextFileError as error:
            terminal.complain(error)
            status = terminal.FAILED
    return status
