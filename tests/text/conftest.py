import pytest


@pytest.fixture(scope="session")
def english(speller_for):
    return speller_for("en_US")
