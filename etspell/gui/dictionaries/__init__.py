"""The dictionary manager: listing, adding and removing dictionaries, and editing personal words."""

from etspell.gui.dictionaries.dialog import DictionaryDialog
from etspell.gui.dictionaries.importing import ImportJob, import_dictionary, prepare_dictionary

__all__ = ["DictionaryDialog", "ImportJob", "import_dictionary", "prepare_dictionary"]
