import shutil
import subprocess
from pathlib import Path

import pytest
from PySide6.QtGui import QImageReader

INSTALLER = Path(__file__).parents[2] / "packaging/linux/install-desktop-files.sh"
ID = "org.etspell.etspell"


@pytest.fixture
def share(tmp_path):
    subprocess.run(["sh", INSTALLER, tmp_path / "a folder"], check=True)
    return tmp_path / "a folder"


@pytest.mark.parametrize(
    ("validator", "file"),
    [
        (["desktop-file-validate"], f"applications/{ID}.desktop"),
        (["appstreamcli", "validate", "--no-net"], f"metainfo/{ID}.metainfo.xml"),
    ],
)
def test_the_desktop_files_pass_their_validators(share, validator, file):
    if not shutil.which(validator[0]):
        pytest.skip(f"needs {validator[0]}")
    result = subprocess.run([*validator, share / file], capture_output=True, text=True)
    assert result.returncode == 0, result.stdout


def test_the_entrys_icon_is_installed_in_the_size_of_each_folder(share, qapp):
    assert f"Icon={ID}\n" in (share / f"applications/{ID}.desktop").read_text()
    icons = {path.parts[-3]: QImageReader(str(path)).read() for path in share.glob(f"icons/hicolor/*/apps/{ID}.*")}
    assert not icons.pop("scalable").isNull()
    assert {"48x48", "256x256"} <= icons.keys()
    assert list(icons) == [f"{image.width()}x{image.height()}" for image in icons.values()]
