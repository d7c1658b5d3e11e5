"""`etspell check`: the rejected words in files, folders or standard input."""

from argparse import Namespace

from etspell.cli import inputs, reports, terminal
from etspell.cli.texts import checker_for, each_text, zones_of
from etspell.proofing.proofreader import rejections
from etspell.text import markup


def run(options: Namespace) -> int:
    checker, report = checker_for(options), reports.FORMATS[options.format]()

    def check(document: inputs.Document, syntax: str) -> int:
        prose = markup.prose(document.text, syntax)
        zones = zones_of(document, checker, options)
        if options.format == "list" and not zones:  # Bare words are made sooner than findings, and this is for speed.
            count = reports.print_words([word for word, _, _ in checker.misspellings_in(prose)])
        else:
            count = report.add(document, rejections(checker, prose, zones))
        return terminal.MISTAKES if count else terminal.CLEAN

    status = each_text(options, checker, check, inputs.CHECKED_ENDINGS)
    report.finish()
    return status
