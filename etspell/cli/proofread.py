"""`etspell proofread`: the findings in files, folders or standard input."""

from argparse import Namespace

from etspell.cli import inputs, reports, terminal
from etspell.cli.texts import each_text, proofreader_for, zones_of
from etspell.text.markup import prose


def run(options: Namespace) -> int:
    proofreader, report = proofreader_for(options), reports.FORMATS[options.format](with_diagnoses=True)

    def proofread(document: inputs.Document, syntax: str) -> int:
        findings = proofreader.findings(prose(document.text, syntax), zones_of(document, proofreader.checker, options))
        wanted = [finding for finding in findings if options.all or finding.kind != "unfamiliar"]
        return terminal.MISTAKES if report.add(document, wanted) else terminal.CLEAN

    status = each_text(options, proofreader.checker, proofread, inputs.ALL_ENDINGS)
    report.finish()
    return status
