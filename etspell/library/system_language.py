"""The languages that the user has told the operating system they prefer."""

import os
import sys
from pathlib import Path


def preferred_languages() -> list[str]:
    """Return names such as `de_AT.UTF-8` or `pt-BR`, the most wanted first."""
    locale = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if locale.partition(".")[0] in ("C", "POSIX"):
        return []
    # Desktops set LANGUAGE=en and LANG=en_GB: the locale then knows the region.
    listed = os.environ.get("LANGUAGE", "").split(":")
    names = [locale if locale.startswith(f"{name}_") else name for name in listed if name]
    return [*names, locale] if locale else names or _desktop_languages()


def _desktop_languages() -> list[str]:
    if sys.platform == "win32":
        import ctypes

        name = ctypes.create_unicode_buffer(85)
        return [name.value] if ctypes.windll.kernel32.GetUserDefaultLocaleName(name, len(name)) else []
    return _apple_languages(Path.home() / "Library/Preferences/.GlobalPreferences.plist")


def _apple_languages(preferences: Path) -> list[str]:
    if not preferences.is_file():
        return []
    import plistlib
    from xml.parsers.expat import ExpatError

    try:
        return [str(name) for name in plistlib.loads(preferences.read_bytes())["AppleLanguages"]]
    except (OSError, ValueError, KeyError, TypeError, ExpatError):
        return []
