"""Word's documents."""

from etspell.text.office.docx.parts import open_parts
from etspell.text.office.docx.reader import WordReader
from etspell.text.office.package import Package


def reader_for(package: Package) -> WordReader | None:
    parts = open_parts(package)
    return WordReader(parts) if parts else None
