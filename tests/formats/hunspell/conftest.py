import pytest

from benchmarks.peers import Hunspell, PeerMissing
from etspell.formats.hunspell import compiler, read_hunspell
from etspell.spelling.speller import Speller
from tests.formats.hunspell.cases import write_pair


@pytest.fixture
def speller_for(tmp_path):
    """Compile a dictionary that is written in the notation of `cases`."""
    return lambda aff, dic, encoding="UTF-8": Speller(read_hunspell(write_pair(tmp_path, aff, dic, encoding)))


@pytest.fixture
def hunspell_for(tmp_path):
    """Give the same to libhunspell."""
    opened = []

    def open_pair(aff, dic, encoding="UTF-8"):
        try:
            opened.append(Hunspell(write_pair(tmp_path, aff, dic, encoding).with_suffix("")))
        except PeerMissing as missing:
            pytest.skip(str(missing))
        return opened[-1]

    yield open_pair
    for peer in opened:
        peer.close()


@pytest.fixture(params=["determinised", "determinised on demand"])
def either_surface(request, monkeypatch):
    """Only large dictionaries would get the second kind."""
    if request.param == "determinised on demand":
        for allowance in ("_MOST_STATES_PER_STEM", "_MOST_SURFACE_GROWTH", "_FEW_STATES"):
            monkeypatch.setattr(compiler, allowance, 0)
