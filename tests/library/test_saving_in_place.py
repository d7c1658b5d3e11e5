import pytest

from etspell.library.files.prose_file import ProseFile
from etspell.text.files import TextFileError


def test_what_another_program_saved_meanwhile_is_left_alone(tmp_path):
    (path := tmp_path / "a.txt").write_text("We recieve it.")
    file = ProseFile.read(path).with_text("We receive it.")
    path.write_text("Saved by another program.")
    with pytest.raises(TextFileError, match=r"a\.txt: not saved: another program"):
        file.write()
    assert [each.read_text() for each in tmp_path.glob("*.t??")] == ["Saved by another program."]
