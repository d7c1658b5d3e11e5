import os
import subprocess
import sys

WRONG_CALL = """
import sys
{importing}
from PySide6.QtCore import QPoint
print("argparse" in sys.modules, compile.__name__)
try:
    QPoint(1, 2).setX("a")
except TypeError as error:
    print(error)
print(QPoint.setX.__doc__)
"""


def output_after(importing):
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    program = [sys.executable, "-c", WRONG_CALL.format(importing=importing)]
    return subprocess.run(program, env=environment, capture_output=True, text=True, check=True).stdout.splitlines()


def test_pyside_still_explains_a_wrong_call_when_its_signature_modules_are_put_off():
    first, *explanation = output_after("from etspell.gui import app; assert app.load_qt() is None")
    assert first == "False compile"  # only the generator of stubs wants argparse
    assert "Supported signatures:" in explanation
    assert explanation == output_after("")[1:]
