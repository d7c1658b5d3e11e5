"""`etspell dictionaries`: list, add and remove."""

from argparse import Namespace

from etspell.cli import terminal
from etspell.library import Entry, Library
from etspell.library.entry import readable_size


def run(options: Namespace) -> int:
    library = Library()
    if options.action == "list":
        _print_table(library.entries())
    elif options.subject is None:
        needed = "the file to add" if options.action == "add" else "the name of an imported dictionary"
        raise terminal.CommandError(f"`dictionaries {options.action}` needs {needed}")
    elif options.action == "add":
        _add(library, options)
    else:
        library.remove(options.subject)
        print(terminal.printable(f"Removed {options.subject}"))
    return terminal.CLEAN


def _add(library: Library, options: Namespace) -> None:
    with terminal.progress_bar("Compiling") as progress:
        entry = library.add(
            options.subject, options.name, surface=options.surface, member=options.member, progress=progress
        )
    for warning in entry.warnings:
        terminal.complain(f"warning: {warning}")
    print(terminal.printable(f"Added {entry.name} ({entry.kind}, {readable_size(entry.size)})"))


def _print_table(entries: list[Entry]) -> None:
    rows = [("Name", "Language", "From", "Kind", "Size", "Notes"), *map(_row, entries)]
    cells = [[terminal.printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def _row(entry: Entry) -> tuple[str, ...]:
    note = entry.problem or ("" if entry.ready else "compiled on first use")
    return entry.name, entry.title, entry.origin, entry.kind, readable_size(entry.size), note
