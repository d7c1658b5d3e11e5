"""What `check`, `proofread` and `fix` share: a checker with the project's words, and each text in turn."""

from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from etspell.cli import inputs, terminal
from etspell.cli.opening import open_checker, use_list
from etspell.library import Library
from etspell.proofing.checker import Checker
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.zones import Zone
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


def each_text(
    options: Namespace, checker: Checker, handle: Callable[[inputs.Document, str], int], endings: tuple[str, ...]
) -> int:
    """Call `handle` with each text and its syntax, and return the worst status. A bad file does not stop the rest."""
    status = terminal.CLEAN
    for document in inputs.documents(options.paths, options.encoding, checker.check, endings):
        try:
            if not isinstance(document, inputs.Document):
                raise document
            status = max(status, handle(document, document.syntax(options.syntax)))
        except TextFileError as error:
            terminal.complain(error)
            status = terminal.FAILED
    return status


def zones_of(document: inputs.Document, checker: Checker, options: Namespace) -> list[Zone]:
    """Return the stretches of an office document that are in another language, or not to be proofread."""
    if document.office is None:
        return []
    from etspell.library.marked_languages import judges_for

    without = getattr(options, "without", ())
    judges = judges_for(document.office, checker, Library(), without, chosen=bool(options.languages))
    if judges.remark:
        terminal.complain(f"{document.name}: {judges.remark}")
    return judges.zones(document.office.stretches())
