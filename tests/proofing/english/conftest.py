import pytest

import etspell
from etspell.proofing.checks import checks_of


@pytest.fixture(scope="session")
def english():
    return etspell.load("en_US")


@pytest.fixture(scope="session")
def mended_by(english):
    """Apply the first suggestion of every finding of one check."""

    def mended(check, text):
        others = [each.name for each in checks_of("en") if each.name != check]
        for finding in reversed(english.proofread(text, without=others)):
            if finding.kind == "context" or finding.sure:
                text = text[: finding.start] + finding.suggestions[0] + text[finding.end :]
        return text

    return mended
