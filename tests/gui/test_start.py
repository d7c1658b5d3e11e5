import os
import subprocess
import sys

PROGRAM = """
import sys
from etspell.gui import app
assert app.load_qt() is None
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMessageBox
from etspell.gui import application
from etspell.library import Folders
log = Folders.default().state / "etspell.log"

def watch():
    boxes = [each for each in QApplication.topLevelWidgets() if isinstance(each, QMessageBox)]
    if boxes and "Started" in log.read_text():
        print(boxes[0].text())
        QApplication.exit()

def open_window(files, open_window=application.open_window):
    window = open_window(files)
    assert not log.exists()
    QTimer.singleShot(0, lambda: 1 / 0)
    QTimer(window, interval=10, timeout=watch).start()
    return window

application.open_window = open_window
sys.exit(app.main(sys.argv[1:]))
"""


def test_the_program_logs_its_start_after_the_window_opens_and_reports_an_error(etspell_home, tmp_path):
    (note := tmp_path / "secret.txt").write_text("Some words.")
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    shown = subprocess.check_output([sys.executable, "-c", PROGRAM, note], env=environment, text=True, timeout=60)
    log = etspell_home / "state" / "etspell.log"
    assert str(log) in shown
    written = log.read_text()
    assert "Started etspell" in written and "ZeroDivisionError" in written and "secret" not in written


def test_the_window_is_built_without_the_pipeline():
    program = "import sys, etspell.gui.application; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert "etspell.gui.window" in loaded
    assert not {"etspell.proofing.proofreader", "etspell.proofing.checker", "etspell.spelling.ranking"} & set(loaded)
