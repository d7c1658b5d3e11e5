"""Word lists. `lists` reads them, in every program's dialect, and `compiler` makes a dictionary of one."""

from etspell.formats.wordlist.compiler import read_word_list
from etspell.formats.wordlist.lists import WordList, read_list

__all__ = ["WordList", "read_list", "read_word_list"]
