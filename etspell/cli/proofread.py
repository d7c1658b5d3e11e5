"""`etspell proofread`: the findings in files, folders or standard input."""

from argparse import Namespace

from etspell.cli import inputs, reports, terminal
from etspell.cli.texts import each_text, proofreader_for


def run(options: Namespace) -> int:
    proofreader, report = proofreader_for(options), reports.FORMATS[options.format](with_diagnoses=True)

    def proofread(document: inputs.Document, syntax: str) -> int:
        findings = proofreader.proofread(document.text, syntax)
        wanted = [finding for finding in findings if options.all or finding.kind != "unfamiliar"]
        return terminal.MISTAKES if report.add(document, wanted) else terminal.CLEAN

    status = each_text(options, proofreader.checker, proofread)
    report.finish()
    return status
