"""What a command says of a file that is mostly in a language that is not on."""

from etspell.library import names
from etspell.library.advice import where_to_get
from etspell.library.downloads import download_for
from etspell.library.library import Library


def remark_on_foreign_text(code: str, library: Library) -> str:
    """Name the language, the flag that chooses it, and where to get its dictionary if there is none."""
    remark = f"most of this text seems to be in {names.title(code)}, which is not being checked"
    if installed := names.match(code, [entry.name for entry in library.entries() if not entry.problem]):
        return f"{remark}; use -l {installed}"
    download = download_for(code)
    return f"{remark}; use -l {download.name if download else code}. {where_to_get(code)}".rstrip()
