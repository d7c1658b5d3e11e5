"""`etspell check`: the rejected words in files, folders or standard input."""

from argparse import Namespace

from etspell.cli import reports, terminal
from etspell.cli.texts import Texts
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.walk import CHECKED_ENDINGS
from etspell.proofing.checker import Checker
from etspell.proofing.rejections import rejections


def run(options: Namespace) -> int:
    texts, report = Texts(options), reports.FORMATS[options.format]()

    def check(file: ProseFile, checker: Checker) -> int:
        texts.remark_if_foreign(file, prose := file.prose(), checker)
        if options.format == "list" and not file.zones:  # This is for speed, and words are made sooner than findings.
            count = reports.print_words([word for word, _, _ in checker.misspellings_in(prose)])
        else:
            count = report.add(file, rejections(checker, prose, file.zones))
        return terminal.MISTAKES if count else terminal.CLEAN

    status = texts.each_with_checker(check, CHECKED_ENDINGS)
    report.finish()
    return status
