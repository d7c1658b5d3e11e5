"""The question that several rules put to the document index."""

from etspell.proofing.index.counts import Index
from etspell.proofing.index.tables import Table


def occurs_in_code(index: Index, small: str) -> bool:
    return index.count(Table.CODE, small) > 0
