"""Where to get a dictionary for a language that is missing."""

import shutil
import sys
from typing import Final

from etspell.library import names

DOWNLOAD_PAGES: Final = {
    "LibreOffice extensions (.oxt)": "https://extensions.libreoffice.org/",
    "Firefox dictionaries (.xpi)": "https://addons.mozilla.org/firefox/language-tools/",
}

_HUNSPELL_PACKAGES: Final = """
af an ar be bg bn bo br bs ca cs da dz el es eu fr gd gl gu gug he hi hr hu id is it kk kmr ko lo lt lv ml mn ne nl
oc pl ro ru si sk sl sr sv sw te th tr uk uz vi
"""
_MYSPELL_PACKAGES: Final = "eo et fa fo ga gv hy sq tl"
_DEBIAN_PACKAGES: Final = {
    **{code: f"hunspell-{code}" for code in _HUNSPELL_PACKAGES.split()},
    **{code: f"myspell-{code}" for code in _MYSPELL_PACKAGES.split()},
    "de": "hunspell-de-de hunspell-de-at hunspell-de-ch",
    "en": "hunspell-en-au hunspell-en-ca hunspell-en-za",
    "fi": "voikko-fi",
    "nb": "hunspell-no",
    "nn": "hunspell-no",
    "pt": "hunspell-pt-pt hunspell-pt-br",
}


def debian_command(language: str) -> str | None:
    """Return the line that installs a dictionary for `de` on Debian or Ubuntu, if they have one."""
    packages = _DEBIAN_PACKAGES.get(language)
    return packages and f"sudo apt install {packages}"


def where_to_get(name: str) -> str:
    """Return a sentence on how to get the language that `name` means, or nothing if it means none."""
    tag = names.meant_by(name)
    if tag is None:
        return ""
    from etspell.library.downloads import download_for

    if download := download_for(name):
        return f"To get {download.title}, run `etspell dictionaries get {download.name}`."
    command = debian_command(tag.language) if is_debian() else None
    install = f"run `{command}`, or " if command else ""
    return f"To get {names.title(tag.code)}, {install}add a download from {' or '.join(DOWNLOAD_PAGES.values())}"


def is_debian() -> bool:
    return sys.platform == "linux" and shutil.which("apt") is not None
