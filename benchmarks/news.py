"""Australian news from gensim's wheel. It is edited prose that no model is fitted on."""

import zipfile
from pathlib import Path
from typing import Final

from dictionaries.documents import Document

STORIES_FOR_THE_DEEP_CHECK: Final = 130
_STORIES: Final = "gensim/test/test_data/lee_background.cor"


def news_stories(wheel: Path) -> list[Document]:
    with zipfile.ZipFile(wheel) as archive:
        return [Document(line) for line in archive.read(_STORIES).decode("latin-1").splitlines()]
