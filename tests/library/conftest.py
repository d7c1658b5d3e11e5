import pytest

from etspell.library import Library, compiling


@pytest.fixture(autouse=True)
def system_folder(tmp_path_factory, monkeypatch):
    """The only folder in which the library looks for the system's dictionaries."""
    folder = tmp_path_factory.mktemp("system")
    monkeypatch.setenv("ETSPELL_DICPATH", str(folder))
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(variable, raising=False)
    return folder


@pytest.fixture
def library():
    return Library()


@pytest.fixture
def compiles(monkeypatch):
    """The names of the files that have been compiled in this process."""
    seen, compile_to_file = [], compiling.compile_to_file

    def spy(source, target, progress):
        seen.append(source.path.name)
        compile_to_file(source, target, progress)

    monkeypatch.setattr(compiling, "compile_to_file", spy)
    return seen
