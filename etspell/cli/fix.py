"""`etspell fix`: applies the sure fixes to files in place, or from standard input to standard output."""

import sys
from argparse import Namespace
from collections.abc import Sequence

from etspell.cli import inputs, reports, terminal
from etspell.cli.diffs import unified_diff
from etspell.cli.texts import each_text, proofreader_for, zones_of
from etspell.text.files import TextFileError, encode, write_atomically
from etspell.text.span import Replacement, replaced


def run(options: Namespace) -> int:
    proofreader = proofreader_for(options)
    may_report = not any(map(inputs.is_stream, options.paths))  # else standard output is for the text alone

    def fix(document: inputs.Document, syntax: str) -> int:
        fixes = proofreader.sure_fixes(document.text, syntax, zones_of(document, proofreader.checker, options))
        if options.diff:
            _print_diff(document, fixes)
            return terminal.MISTAKES if fixes else terminal.CLEAN
        if document.is_stream:
            sys.stdout.buffer.write(_encoded(document, fixes))
        elif fixes:
            write_atomically(document.name, _encoded(document, fixes))
            if may_report:
                reports.print_changes(document, fixes)
        return terminal.CLEAN

    return each_text(options, proofreader.checker, fix, inputs.ALL_ENDINGS)


def _encoded(document: inputs.Document, fixes: Sequence[Replacement]) -> bytes:
    if document.office:
        return document.office.edited(replaced(document.text, fixes))
    try:
        return encode(replaced(document.text, fixes), document.encoding, document.bom)
    except TextFileError as error:
        raise TextFileError(f"{document.name}: cannot be fixed: {error}") from None


def _print_diff(document: inputs.Document, fixes: Sequence[Replacement]) -> None:
    """A terminal gets control characters as escapes. A pipe gets the lines as they are, so that `patch` takes them."""
    lines = unified_diff(terminal.printable(document.name), document.text, fixes)
    if not sys.stdout.isatty():
        sys.stdout.buffer.write("".join(lines).encode("utf-8", "surrogateescape"))
        return
    paint, styles = terminal.painter(), {"-": terminal.RED, "+": terminal.GREEN, "@": terminal.BOLD}
    for line in lines:
        print(paint(line.rstrip("\r\n").expandtabs(), styles.get(line[0], terminal.PLAIN)))
