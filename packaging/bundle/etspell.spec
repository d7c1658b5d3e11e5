"""PyInstaller's recipe for a folder that runs without Python. It bundles the etspell that is installed.

    python -m pip install ".[deep,lsp]" pyinstaller
    pyinstaller packaging/bundle/etspell.spec

The bundle has the deep check's libraries, and the language server's, if they are installed. It never has the model.
"""

import os
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

import etspell
from etspell.automata import COMPILED
from etspell.locations import bundled_folder

ICON = bundled_folder("resources") / "icons/etspell.ico"
if not COMPILED or not ICON.is_relative_to(Path(etspell.__file__).resolve().parent):
    sys.exit("Install etspell first, with a C compiler at hand and without --editable: python -m pip install .")

# Only the interpreted kernel needs Cython, and downloads use Python's own library.
UNUSED = ["cython", "Cython", "setuptools", "tkinter", "PySide6.QtNetwork", "hf_xet"]
# The deep check's libraries can work with these, so PyInstaller would take any that is installed.
OPTIONAL_PARTNERS = [
    "torch", "tensorflow", "keras", "jax", "flax", "paddle", "mlx", "transformers", "fastai", "gradio", "tensorboard",
    "tensorboardX", "scipy", "pandas", "matplotlib", "sympy", "PIL", "IPython", "pytest",
]  # fmt: skip

os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # PyInstaller imports onnxruntime to see what it needs.
analysis = Analysis(
    [str(Path(SPECPATH, "launcher.py"))],
    datas=collect_data_files("etspell") + copy_metadata("etspell", recursive=True),
    hiddenimports=collect_submodules("etspell"),
    excludes=UNUSED + OPTIONAL_PARTNERS,
)
program = EXE(
    PYZ(analysis.pure),
    analysis.scripts,
    exclude_binaries=True,
    name="etspell",
    icon=str(ICON) if sys.platform == "win32" else None,
    console=sys.platform != "darwin",
    # One program is both the editor and the commands; started from the desktop, it hides its console.
    hide_console="hide-early" if sys.platform == "win32" else None,
)
folder = COLLECT(program, analysis.binaries, analysis.datas, name="etspell")
if sys.platform == "darwin":
    TEXTS = ["public.text", "org.openxmlformats.wordprocessingml.document", "org.oasis-open.opendocument.text"]
    BUNDLE(
        folder,
        name="etspell.app",
        icon=str(ICON.with_suffix(".icns")),
        bundle_identifier="org.etspell.etspell",
        version=etspell.__version__,
        info_plist={
            "NSHighResolutionCapable": True,
            "CFBundleDocumentTypes": [
                {"CFBundleTypeRole": "Editor", "LSHandlerRank": "Alternate", "LSItemContentTypes": TEXTS}
            ],
        },
    )
