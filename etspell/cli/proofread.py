"""`etspell proofread`: the findings in files, folders or standard input."""

from argparse import Namespace

from etspell.cli import reports, terminal
from etspell.cli.texts import each_file, proofreader_for
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.walk import ALL_ENDINGS


def run(options: Namespace) -> int:
    proofreader, report = proofreader_for(options), reports.FORMATS[options.format](with_diagnoses=True)

    def proofread(file: ProseFile) -> int:
        findings = file.findings(proofreader)
        wanted = [finding for finding in findings if options.all or finding.kind != "unfamiliar"]
        return terminal.MISTAKES if report.add(file, wanted) else terminal.CLEAN

    status = each_file(options, proofreader.checker, proofread, ALL_ENDINGS)
    report.finish()
    return status
