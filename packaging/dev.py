"""Set etspell up in this checkout, then run or test it.

    python packaging/dev.py run [ARGUMENT...]     the editor, or any etspell command
    python packaging/dev.py test [ARGUMENT...]    pytest
    python packaging/dev.py setup                 all that `test` needs, and no more

Each step leaves a stamp in .venv, and is repeated only when what it depends on has changed.
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036 - this is where an older Python is told so
    sys.exit(f"etspell needs Python 3.11 or later; this is {sys.version.split()[0]}.")

import hashlib
import os
import re
import runpy
import shlex
import shutil
import subprocess
import sysconfig
import tomllib
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
KERNEL = ROOT / "etspell/automata/kernel"
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PIP = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
APT_INSTALL = ["apt-get", "install", "--yes", "--quiet=2", "--no-install-recommends", "--no-remove"]


def main(arguments: Sequence[str]) -> int:
    if not arguments or arguments[0] not in ("run", "test", "setup"):
        print(__doc__)
        return 0 if set(arguments) & {"-h", "--help"} else 2
    testing = arguments[0] != "run"
    set_up(testing)
    if arguments[0] == "setup":
        return 0
    if testing:
        os.environ["PATH"] = os.pathsep.join((str(PYTHON.parent), os.environ.get("PATH", "")))
        os.chdir(ROOT)
    return become([str(PYTHON), "-P", "-m", "pytest" if testing else "etspell", *arguments[1:]])


def set_up(testing: bool) -> None:
    make_environment()
    with ThreadPoolExecutor() as beside:  # The system's packages and Python's do not depend on each other.
        system = beside.submit(install_system_packages, testing)
        install_python_packages(testing)
        build_kernel()
        compile_bytecode()
        system.result()


def make_environment() -> None:
    """Make .venv, and make it again if it is unfinished, or the checkout or its Python has gone elsewhere."""
    if PYTHON.exists() and read_stamp("environment") == str(ROOT):
        return
    say("Making a virtual environment in .venv")
    command = [sys.executable, "-m", "venv", "--clear", str(VENV)]
    if not succeeds(command) and not (install_debian(["python3-venv"], "Python's venv module") and succeeds(command)):
        sys.exit("The virtual environment could not be made.")
    write_stamp("environment", str(ROOT))


def install_python_packages(testing: bool) -> None:
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    groups = {"packages": settings["build-system"]["requires"] + settings["project"]["dependencies"]}
    groups["packages of the deep check"] = settings["project"]["optional-dependencies"]["deep"]
    if testing:
        groups["test tools"] = settings["project"]["optional-dependencies"]["dev"]
    for group, requirements in groups.items():
        if read_stamp(group) != repr(requirements):
            say(f"Installing the Python {group}")
            if not succeeds([*PIP, *requirements]):
                if group.endswith("deep check") and not testing:  # onnxruntime has no wheel for some systems.
                    say("etspell will run without the deep check.")
                    write_stamp(group, repr(requirements))
                    continue
                sys.exit(f"The Python {group} could not be installed; pip's message is above.")
            write_stamp(group, repr(requirements))


def install_system_packages(testing: bool) -> None:
    install_qt_libraries()
    if testing:
        install_oracles()


def install_qt_libraries() -> None:
    if sys.platform != "linux":
        return
    display = runpy.run_path(str(ROOT / "etspell/gui/display.py"))
    absent = display["missing"](display["CORE_LIBRARIES"] | display["X11_LIBRARIES"])
    if absent and shutil.which("apt-get"):  # Elsewhere, etspell itself names the libraries.
        install_debian([*absent.values(), "fonts-dejavu-core"], "Qt's system libraries")


def install_oracles() -> None:
    """Install the programs and dictionaries that tests compare with. Without them, those tests skip."""
    if not shutil.which("apt-get"):
        return
    wanted = re.sub("#.*", "", (ROOT / "packaging/test-packages.txt").read_text(encoding="utf-8")).split()
    absent = absent_debian(wanted)
    # Those that failed last time are not tried again, or every run would wait for them.
    if absent and absent != read_stamp("oracles").split():
        install_debian(absent, "the programs and dictionaries that some tests compare with")
        write_stamp("oracles", " ".join(absent_debian(absent)) if as_root() else "")


def build_kernel() -> None:
    if read_stamp("kernel") == kernel_state():
        return
    say("Compiling the search kernel")
    for module in compiled_modules():  # A stale one would hide the source if this build failed.
        module.unlink()
    if read_stamp("linked"):
        succeeds([str(PYTHON), "setup.py", "--quiet", "build_ext", "--inplace"])
    elif succeeds([*PIP, "--no-deps", "--no-build-isolation", "--editable", "."]):  # which builds it too
        write_stamp("linked", "yes")
    else:
        sys.exit("etspell could not be installed into .venv; pip's message is above.")
    if not compiled_modules():
        say("The kernel was not compiled, and will run interpreted: the results are the same, but much slower.")
        say("To compile it, install a C compiler and Python's headers (Debian: sudo apt-get install gcc python3-dev).")
    write_stamp("kernel", kernel_state())


def compile_bytecode() -> None:
    """Do as pip does for a wheel. Where Python may not store bytecode by itself, commands would start slowly."""
    newest = str(max(path.stat().st_mtime_ns for path in (ROOT / "etspell").rglob("*.py")))
    if read_stamp("bytecode") != newest:
        succeeds([str(PYTHON), "-m", "compileall", "-q", "etspell"])
        write_stamp("bytecode", newest)


def kernel_state() -> str:
    """Digest all that decides what a build gives, and what the last one gave."""
    sources = [path for path in KERNEL.iterdir() if path.suffix in (".py", ".pyx", ".pxd", ".pxi", ".h")]
    digest = hashlib.sha256()
    for path in sorted([ROOT / "setup.py", *sources]):
        digest.update(path.read_bytes())
    compiler = shlex.split(os.environ.get("CC") or sysconfig.get_config_var("CC") or "cl")[0]
    headers = Path(sysconfig.get_path("include"), "Python.h").exists()
    digest.update(repr((shutil.which(compiler), headers, read_stamp("packages"), compiled_modules())).encode())
    return digest.hexdigest()


def compiled_modules() -> list[Path]:
    return sorted(path for ending in ("so", "pyd") for path in KERNEL.glob(f"*.{ending}"))


def install_debian(packages: Sequence[str], purpose: str) -> bool:
    """Install packages if that needs no password; otherwise print the line that does it."""
    if not shutil.which("apt-get"):
        return False
    if root := as_root():
        say(f"Installing {purpose}")
        succeeds([*root, "apt-get", "update", "--quiet=2"])
        if succeeds([*root, *APT_INSTALL, *packages], quiet=True):
            return True
        # One package that this release lacks must not keep the others out.
        packages = [package for package in packages if not succeeds([*root, *APT_INSTALL, package], quiet=True)]
    if packages:
        say(f"To install {purpose}, run:\n  sudo apt-get install {' '.join(packages)}")
    return not packages


def absent_debian(packages: Sequence[str]) -> list[str]:
    query = ["dpkg-query", "--show", "--showformat=${Package} ${db:Status-Status}\n", *packages]
    lines = subprocess.run(query, capture_output=True, text=True, check=False).stdout.splitlines()
    return [package for package in packages if f"{package} installed" not in lines]


def as_root() -> list[str] | None:
    """Return what to put before a command to run it as root without a password, if anything can."""
    unattended = ["env", "DEBIAN_FRONTEND=noninteractive"]
    if os.environ.get("ETSPELL_NO_APT"):
        return None
    if os.geteuid() == 0:
        return unattended
    if shutil.which("sudo") and subprocess.run(["sudo", "-n", "-l", "env"], capture_output=True).returncode == 0:
        return ["sudo", "-n", *unattended]
    return None


def succeeds(command: Sequence[str], quiet: bool = False) -> bool:
    """Run a set-up step. It prints to standard error, which leaves standard output to etspell."""
    output = subprocess.DEVNULL if quiet else sys.stderr
    return subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=output, check=False).returncode == 0


def become(command: list[str]) -> int:
    if os.name == "posix":
        os.execv(command[0], command)
    return subprocess.run(command, check=False).returncode


def read_stamp(name: str) -> str:
    path = VENV / f"{name}.stamp"
    return path.read_text(encoding="utf-8") if path.exists() else ""


def write_stamp(name: str, value: str) -> None:
    (VENV / f"{name}.stamp").write_text(value, encoding="utf-8")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
