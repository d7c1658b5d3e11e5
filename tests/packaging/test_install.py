import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
MAX_WHEEL_BYTES = 50_000_000


def run(*command, folder):
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "ETSPELL"))}
    result = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout[-4000:] + result.stderr[-4000:]


@pytest.mark.skipif(not os.environ.get("CI"), reason="takes minutes and installs packages; set CI=true to run it")
def test_a_wheel_built_from_the_source_distribution_works_outside_the_checkout(tmp_path):
    # A copy, so that nothing left by an earlier build can stand in for a file that the manifest forgot.
    leftovers = shutil.ignore_patterns(".git", ".venv", ".*_cache", "build", "dist", "*.egg-info", "*.so")
    shutil.copytree(ROOT, tmp_path / "source", ignore=leftovers)
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", "dist", "source", folder=tmp_path)
    shutil.rmtree(tmp_path / "source")
    (wheel,) = tmp_path.glob("dist/*.whl")
    assert wheel.stat().st_size < MAX_WHEEL_BYTES

    python = tmp_path / "empty" / ("Scripts" if os.name == "nt" else "bin") / "python"
    run(sys.executable, "-m", "venv", "empty", folder=tmp_path)
    run(python, "-m", "pip", "install", "--no-compile", wheel, folder=tmp_path)
    run(python, ROOT / "packaging/check_install.py", folder=tmp_path)
