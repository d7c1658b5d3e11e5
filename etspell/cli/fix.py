"""`etspell fix`: applies the sure fixes to files in place, or from standard input to standard output."""

import sys
from argparse import Namespace

from etspell.cli import inputs, reports, terminal
from etspell.cli.diffs import unified_diff
from etspell.cli.texts import Texts
from etspell.library.files.prose_file import ProseFile
from etspell.library.files.source_code import is_code_or_data
from etspell.library.files.walk import ALL_ENDINGS
from etspell.proofing.finding import sure_fixes_of
from etspell.proofing.proofreader import Proofreader
from etspell.proofing.restoration import can_restore, restoring_edits
from etspell.text.files import TextFileError, UnencodableError
from etspell.text.prose import Prose
from etspell.text.span import Replacement


def run(options: Namespace) -> int:
    texts = Texts(options)
    may_report = not any(map(inputs.is_stream, options.paths))  # else standard output is for the text alone

    def fix(file: ProseFile, prose: Prose, proofreader: Proofreader) -> int:
        if not options.syntax and _is_code_or_data(file):
            terminal.complain(f"{file.name}: passed over, as it is source code or data; --syntax plain would fix it")
            return terminal.CLEAN
        file = file.with_tracking(is_wanted=options.track_changes, author=options.author)
        if options.restore_letters:
            fixes = _restorations(file, prose, proofreader)
        else:
            fixes = sure_fixes_of(proofreader.findings(prose, file.zones, others=texts.others(file)))
        file = file.with_edits(file.permitted(fixes, tell=terminal.complain))
        if options.diff:
            _print_diff(file)
            return terminal.MISTAKES if file.edits else terminal.CLEAN
        try:
            if file.is_stream:
                sys.stdout.buffer.write(file.encoded())
            elif file.edits:
                file.write()
                if may_report:
                    reports.print_edits(file)
        except UnencodableError as error:
            raise TextFileError(f"{file.name}: cannot be fixed: {error}") from None
        return terminal.CLEAN

    return texts.each(fix, ALL_ENDINGS)


def _is_code_or_data(file: ProseFile) -> bool:
    is_text_file = not file.is_stream and file.office is None
    return is_text_file and is_code_or_data(file.name, file.text, is_marked_up=file.syntax != "plain")


def _restorations(file: ProseFile, prose: Prose, proofreader: Proofreader) -> list[Replacement]:
    spellers = proofreader.checker.spellers
    if not any(can_restore(speller.language) for speller in spellers):
        raise TextFileError(
            f"{file.name}: {spellers[0].name} has no letters to restore; name the text's language with -l"
        )
    return restoring_edits(proofreader.checker, prose, file.zones)


def _print_diff(file: ProseFile) -> None:
    """A terminal gets control characters as escapes. A pipe gets the lines as they are, so that `patch` takes them."""
    lines = unified_diff(terminal.printable(file.name), file.text, file.edits)
    if not sys.stdout.isatty():
        sys.stdout.buffer.write("".join(lines).encode("utf-8", "surrogateescape"))
        return
    paint, styles = terminal.painter(), {"-": terminal.RED, "+": terminal.GREEN, "@": terminal.BOLD}
    for line in lines:
        print(paint(line.rstrip("\r\n").expandtabs(), styles.get(line[0], terminal.PLAIN)))
