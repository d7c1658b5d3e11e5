"""`etspell proofread`: the findings in files, folders or standard input."""

from argparse import Namespace

from etspell.cli import reports, terminal
from etspell.cli.texts import Texts
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.walk import ALL_ENDINGS
from etspell.proofing.proofreader import Proofreader
from etspell.text.prose import Prose


def run(options: Namespace) -> int:
    texts, report = Texts(options), reports.FORMATS[options.format](with_diagnoses=True)

    def proofread(file: ProseFile, prose: Prose, proofreader: Proofreader) -> int:
        findings = file.with_doubts(proofreader.findings(prose, file.zones, others=texts.others(file)))
        wanted = [finding for finding in findings if options.all or finding.kind != "unfamiliar"]
        return terminal.MISTAKES if report.add(file, wanted) else terminal.CLEAN

    status = texts.each(proofread, ALL_ENDINGS)
    report.finish()
    return status
