"""Every limit on input. `docs/limits.md` says what happens past each."""

from typing import Final

_MB: Final = 1024 * 1024

MAX_WORD_LENGTH: Final = 128
MAX_THRESHOLD: Final = 4
MAX_CANDIDATES: Final = 2_000_000
MAX_READINGS: Final = 200_000

MAX_TEXT_BYTES: Final = 64 * _MB
MAX_PERSONAL_BYTES: Final = 16 * _MB
MAX_CORRECTIONS: Final = 2_000
MAX_SOURCE_BYTES: Final = 256 * _MB
MAX_LIST_LINES: Final = 10_000_000
MAX_ARCHIVE_BYTES: Final = 256 * _MB
MAX_ARCHIVE_MEMBERS: Final = 10_000
MAX_COMPILED_BYTES: Final = 1024 * _MB
MAX_CACHED_DICTIONARIES: Final = 100

MAX_STATES: Final = 20_000_000
MAX_ARCS: Final = 40_000_000
MAX_AFFIX_STEPS: Final = 20_000_000
