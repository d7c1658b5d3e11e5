"""`etspell dictionaries`: list, add, get and remove them, and switch added lists on and off."""

from argparse import Namespace
from typing import Final

from etspell.cli import terminal
from etspell.cli.opening import warn
from etspell.library import Entry, Library, names
from etspell.library.entry import readable_size

_SUBJECTS: Final = {
    "add": "the file to add",
    "get": "a language, such as de_DE",
    "remove": "the name of an imported dictionary",
    "on": "the name of an added list",
    "off": "the name of an added list",
}


def run(options: Namespace) -> int:
    library, action, subject = Library(), options.action, options.subject
    if action == "list":
        _print_table([*library.entries(), *library.lists()])
    elif subject is None:
        raise terminal.CommandError(f"`dictionaries {action}` needs {_SUBJECTS[action]}")
    elif action == "add":
        _add(library, options)
    elif action == "get":
        _get(library, subject)
    elif action == "remove":
        is_list = any(entry.name == subject for entry in library.lists())
        (library.remove_list if is_list else library.remove)(subject)
        print(terminal.printable(f"Removed {subject}"))
    else:
        library.switch_list(subject, on=action == "on")
        print(terminal.printable(f"Switched {subject} {action}"))
    return terminal.CLEAN


def _add(library: Library, options: Namespace) -> None:
    choices = {"surface": options.surface, "member": options.member, "extends": options.extends}
    with terminal.progress_bar("Compiling") as progress:
        entry = library.add(options.subject, options.name, progress=progress, **choices)
    _report(entry)


def _get(library: Library, wanted: str) -> None:
    from etspell.library.downloads import download_for, downloads, install

    if bundled := names.match(wanted, [entry.name for entry in library.entries() if entry.origin == "bundled"]):
        print(f"{bundled} comes with etspell, and is ready")
        return
    if (download := download_for(wanted)) is None:
        known = ", ".join(sorted(each.name for each in downloads()))
        raise terminal.CommandError(f"there is no dictionary to download for {wanted!r}; there are: {known}")
    with terminal.progress_bar(f"Getting {download.title}") as progress:
        entry = install(download, library, progress)
    _report(entry)
    print(terminal.printable(f"Its authors and its licence are in {entry.licence}"))


def _report(entry: Entry) -> None:
    for warning in entry.warnings:
        warn(warning)
    to = f" to {names.title(entry.extends)}" if entry.extends else ""
    print(terminal.printable(f"Added {entry.name}{to} ({entry.kind}, {readable_size(entry.size)})"))


def _print_table(entries: list[Entry]) -> None:
    rows = [("Name", "Language", "From", "Kind", "Size", "Notes"), *map(_row, entries)]
    cells = [[terminal.printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def _row(entry: Entry) -> tuple[str, ...]:
    note = entry.problem or ("" if entry.ready else "compiled on first use")
    if entry.extends and not entry.problem:
        note = "adds to this language" if entry.enabled else "switched off"
    return (
        entry.name,
        names.title(entry.extends or entry.name),
        entry.origin,
        entry.kind,
        readable_size(entry.size),
        note,
    )
