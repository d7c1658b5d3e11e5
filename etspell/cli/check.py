"""`etspell check`: the mistakes in files, folders or standard input."""

from argparse import Namespace
from pathlib import Path

from etspell.cli import inputs, reports, terminal
from etspell.cli.opening import open_checker, words_in
from etspell.text import markup


def run(options: Namespace) -> int:
    checker = open_checker(options.languages)
    for path in options.words:
        checker.ignore_all(words_in(Path(path)))
    report = reports.FORMATS[options.format](checker)
    status = terminal.CLEAN
    for document in inputs.documents(options.paths, options.encoding, checker.check):
        if not isinstance(document, inputs.Document):
            terminal.complain(document)
            status = terminal.FAILED
            continue
        prose = markup.prose(document.text, options.syntax or markup.syntax_for(document.name))
        if mistakes := checker.misspellings(prose):
            report.add(document.name, prose, mistakes)
            status = max(status, terminal.MISTAKES)
    report.finish()
    return status
