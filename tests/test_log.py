import pytest

from etspell.automata import DictionaryError
from etspell.library import Folders, Library
from etspell.log import MAX_BYTES, Log


def test_an_error_is_logged_with_its_frames_and_causes_but_no_message(tmp_path):
    log = Log(tmp_path / "state")
    assert not log.path.parent.exists()
    with pytest.raises(ValueError) as raised:
        try:
            {}["dear diary"]
        except KeyError as error:
            raise ValueError("my secret") from error
    assert log.error("Failed", raised.value)
    written = log.path.read_text()
    assert all(part in written for part in ("Failed: ValueError", "after KeyError", "in test_an_error_is_logged"))
    assert "diary" not in written and "secret" not in written


def test_the_log_stays_small_and_keeps_the_newest_entries(tmp_path):
    log = Log(tmp_path)
    for number in range(50):
        log.event(f"{'x' * (MAX_BYTES // 10)} {number}%s")
    assert [path.stat().st_size <= MAX_BYTES for path in tmp_path.iterdir()] == [True, True]
    assert log.path.read_text().endswith(" 49%s\n")


def test_a_log_that_cannot_be_written_says_so_quietly(tmp_path, capsys):
    (tmp_path / "state").write_text("a file in the folder's place")
    assert not Log(tmp_path / "state").event("Started")
    assert capsys.readouterr().err == ""


def test_compiling_and_failing_are_logged_without_the_users_file_names(tmp_path):
    library = Library(Folders.under(tmp_path))
    (words := tmp_path / "secret.txt").write_text("cat\ndog\n")
    (damaged := tmp_path / "secret.etd").write_text("cat")
    library.load(words)
    with pytest.raises(DictionaryError):
        library.load(damaged)
    written = Log(library.folders.state).path.read_text()
    assert "Compiled a dictionary" in written and "failed to open: DictionaryError" in written
    assert "secret" not in written
