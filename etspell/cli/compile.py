"""`etspell compile`: a source of any supported format to one `.etd` file."""

from argparse import Namespace
from pathlib import Path

from etspell.automata import read_info
from etspell.cli import terminal
from etspell.library import names
from etspell.library.compiling import compile_to_file
from etspell.library.entry import Source, readable_size


def run(options: Namespace) -> int:
    path, target = Path(options.source), Path(options.output)
    _check_target(target)
    source = Source(path, _language(options.language, path, target), options.surface, options.member)
    with terminal.progress_bar(f"Compiling {path.name}") as progress:
        progress(0)
        compile_to_file(source, target, progress)
    info = read_info(target)
    warnings = info.get("warnings")
    for warning in warnings if isinstance(warnings, list) else ():
        terminal.complain(f"warning: {warning}")
    print(terminal.printable(f"Wrote {target} ({info.get('kind')}, {readable_size(target.stat().st_size)})"))
    return terminal.CLEAN


def _check_target(target: Path) -> None:
    """Fail before the work. The ending also keeps a slip of the arguments from overwriting a source."""
    if target.suffix.lower() != ".etd":
        raise terminal.CommandError(f"{target}: a compiled dictionary's name must end in .etd")
    if not target.parent.is_dir():
        raise terminal.CommandError(f"{target}: its folder does not exist")


def _language(given: str | None, path: Path, target: Path) -> str:
    if given is None:
        return names.language_of(path.name.partition(".")[0]) or names.language_of(target.stem)
    if not (language := names.language_of(given)):
        raise terminal.CommandError(f"{given!r} is not a language's code, such as de or pt_BR")
    return language
