import os
import subprocess
import sys
from pathlib import Path

PROGRAM = """
from etspell.automata import COMPILED
from etspell.proofing.speller import TextSpeller
from tests.automata.example import example

speller = TextSpeller(example())
print(COMPILED)
for word in ["cat", "CATS", "cet", "babycto", "paris", "cafe"]:
    print(speller.check(word), speller.candidates(word, 2), speller.suggest(word, "baby"))
    print([str(each) for each in speller.analyze(word)], speller.explore(word, 1).arcs)
print(speller.misspellings("Cats, baby cots"))
"""


def run(interpreted):
    environment = {**os.environ, "ETSPELL_INTERPRETED": interpreted, "PYTHONUTF8": "1"}
    root = Path(__file__).parents[2]
    done = subprocess.run([sys.executable, "-c", PROGRAM], cwd=root, env=environment, capture_output=True, check=True)
    return done.stdout.decode().splitlines()


def test_the_kernel_gives_the_same_results_interpreted():
    interpreted = run("1")
    assert interpreted[0] == "False"
    assert "baby cot" in interpreted[7]
    assert interpreted[1:] == run("")[1:]
