"""Settings and drafts: the stored samples, damaged files, and files from a later version."""

import json
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QObject

from etspell.gui.documents.drafts import Details, Draft, Edit, extend_draft, read_draft, write_draft
from etspell.gui.files.recovery import document_from
from etspell.gui.settings import FileChoices, Settings, read_settings, write_settings
from etspell.gui.stored import StoredFileError
from tests.systems import posix_only

SAMPLES = Path(__file__).parent / "samples"
SETTINGS, DRAFT = SAMPLES / "settings-version-1.json", SAMPLES / "version-1.draft"
IO_COUNTS = Path("/proc/thread-self/io")

ODD = [None, True, 0, -1, 24, 2**70, 1.5, float("nan"), "", "dark", "latex", "utf-16", "\0", "\ud800", "\r\n"]
values = st.sampled_from([*ODD, *([odd] for odd in ODD), *({"caret": odd} for odd in ODD), [], {}, ODD])


def records(kind):
    return st.dictionaries(st.sampled_from(kind._fields), values, max_size=5)


def damaged(sample):
    data = sample.read_bytes()
    splices = st.tuples(st.integers(0, len(data)), st.integers(0, 20), st.binary(max_size=4))
    return splices.map(lambda splice: data[: splice[0]] + splice[2] + data[splice[0] + splice[1] :])


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("stored") / "file"


@pytest.fixture
def settings_path(etspell_home):
    (etspell_home / "config").mkdir()
    return etspell_home / "config" / "settings.json"


@pytest.fixture
def draft_path(etspell_home):
    (etspell_home / "state" / "drafts").mkdir(parents=True)
    return etspell_home / "state" / "drafts" / "a.draft"


def test_settings_of_version_1_are_read_and_written_back_the_same(scratch):
    settings = read_settings(SETTINGS)
    assert (settings.languages, settings.point_size) == (("en_GB", "tr_TR"), 16.9)
    assert settings.files == {"/home/ada/mektup.txt": FileChoices(("tr_TR",), "markdown", "cp1254", 12)}
    write_settings(scratch, settings)
    assert json.loads(scratch.read_bytes()).items() >= json.loads(SETTINGS.read_bytes()).items()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_settings_that_an_editor_saved_in_its_own_way_read_the_same(scratch, encoding):
    scratch.write_text(SETTINGS.read_text("utf-8"), encoding, newline="\r\n")
    assert read_settings(scratch) == read_settings(SETTINGS)


@given(records(Settings), records(FileChoices))
def test_any_values_give_settings_of_the_right_types(scratch, record, choices):
    scratch.write_text(json.dumps({"format": "etspell settings", "version": 1, "files": {"a": choices}, **record}))
    settings = read_settings(scratch)
    assert list(map(type, settings._replace(files={}))) == list(map(type, Settings(files={})))
    assert 3 < settings.point_size < 500
    write_settings(scratch, settings)
    assert read_settings(scratch) == settings


@pytest.mark.parametrize(("read", "sample"), [(read_settings, SETTINGS), (read_draft, DRAFT)])
@given(data=st.data())
def test_any_bytes_give_a_result_or_an_error_that_names_the_file(scratch, read, sample, data):
    scratch.write_bytes(data.draw(st.binary() | damaged(sample)))
    try:
        assert isinstance(read(scratch), Settings | Draft)
    except StoredFileError as error:
        assert str(scratch) in str(error)


@pytest.mark.parametrize("content", [b"", b"\0\xff" * 50, b"[" * 100_000, SETTINGS.read_bytes()[:99]], ids=len)
def test_damaged_settings_never_stop_the_start_and_are_kept_aside(start, settings_path, content):
    settings_path.write_bytes(content)
    app = start()
    assert "settings.json: the file is damaged" in app.notice
    app.quit()
    assert settings_path.with_suffix(".damaged").read_bytes() == content
    assert start().notice == ""


def test_senseless_settings_never_stop_the_start(start, settings_path, tmp_path):
    (note := tmp_path / "note.txt").write_text("a hosue")
    nonsense = {
        "geometry": "AdnQywADAAD/////ş",
        "font_family": "\udc80",
        "languages": ["../..", ""],
        "open_files": [str(note), "x" * 5000],
        "files": {str(note): {"encoding": "rot13", "caret": 999, "languages": ["en_US", "en_US"]}},
    }
    settings_path.write_text(json.dumps({"format": "etspell settings", "version": 1, **nonsense}))
    assert start().underlined() == ["hosue"]


def test_settings_from_a_later_version_are_left_alone(start, settings_path):
    settings_path.write_text(content := '{"format": "etspell settings", "version": 2}')
    app = start()
    assert "later etspell" in app.notice
    app.quit()
    assert settings_path.read_text() == content


def test_two_running_copies_keep_each_others_settings(start, settings_path):
    first, second = start(), start()
    second.press("Ctrl+=")
    second.quit()
    first.choose("View", "Analyses")
    first.quit()
    assert (read_settings(settings_path).zoom, read_settings(settings_path).show_analyses) == (1, True)


def test_a_draft_of_version_1_is_restored(start, draft_path):
    shutil.copy(DRAFT, draft_path)
    app = start()
    assert (app.text, app.titles) == ("😀 Hello\r\nworld\n", ["Recovered •"])
    assert (app.status.encoding.text(), app.document.languages) == ("UTF-16 LE with BOM", ("en_GB",))
    assert app.document.languages_chosen


def test_a_draft_of_version_2_is_restored(start, draft_path):
    shutil.copy(SAMPLES / "version-2.draft", draft_path)
    app = start()
    assert (app.text, app.titles, app.underlined()) == ("A colour, bir renk.", ["Untitled 2 •"], [])
    assert (app.document.languages, app.document.languages_chosen) == (("en_GB", "tr_TR"), False)


@pytest.mark.parametrize(
    ("content", "message", "kept_as"),
    [("rubbish", "damaged", "a.damaged"), ('{"format": "etspell draft", "version": 4}', "later etspell", "a.draft")],
)
def test_a_draft_that_cannot_be_read_is_reported_and_kept(start, draft_path, content, message, kept_as):
    draft_path.write_text(content)
    app = start()
    assert message in app.notice
    app.quit()
    assert draft_path.with_name(kept_as).read_text() == content


def test_a_write_that_was_cut_short_costs_only_its_own_edit(scratch):
    kept = [Edit(0, 0, "long " * 50_000), Edit(3, 1, "\udcff😀")]
    write_draft(scratch, Draft(Details(), kept))
    extend_draft(scratch, Draft(Details(), [Edit(1, 0, "lost")]))
    scratch.write_bytes(scratch.read_bytes()[:-3])
    assert read_draft(scratch).edits == kept


@pytest.mark.skipif(not IO_COUNTS.exists(), reason="needs Linux's count of system calls")
@posix_only
def test_a_large_draft_is_written_in_few_calls_since_each_can_starve_the_window(scratch):
    def writes():
        return int(dict(line.split(": ") for line in IO_COUNTS.read_text().splitlines())["syscw"])

    before = writes()
    write_draft(scratch, Draft(Details(), [Edit(0, 0, "long " * 1_000_000)]))
    assert 1 <= writes() - before <= 3


@given(records(Details), st.lists(values | st.lists(st.integers(0, 2**70), min_size=2, max_size=2), max_size=6))
def test_any_draft_that_reads_becomes_a_document(qapp, scratch, details, lines):
    header = [{"format": "etspell draft", "version": 1}, details, "text", [0, 0]]
    scratch.write_text("\n".join(map(json.dumps, [*header, *lines])))
    parent = QObject()
    assert document_from(read_draft(scratch), parent).modified
