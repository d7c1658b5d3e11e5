"""The folders that etspell writes to."""

import os
from pathlib import Path
from typing import NamedTuple


class Folders(NamedTuple):
    """None of them need exist: whoever writes to one creates it."""

    config: Path
    data: Path
    cache: Path
    state: Path

    @classmethod
    def default(cls) -> "Folders":
        """Return the platform's usual folders, or four under `$ETSPELL_HOME` if that is set."""
        if home := os.environ.get("ETSPELL_HOME"):
            return cls.under(Path(home).expanduser().absolute())
        from platformdirs import PlatformDirs

        usual = PlatformDirs("etspell", appauthor=False)
        return cls(usual.user_config_path, usual.user_data_path, usual.user_cache_path, usual.user_state_path)

    @classmethod
    def under(cls, home: Path) -> "Folders":
        return cls(home / "config", home / "data", home / "cache", home / "state")
