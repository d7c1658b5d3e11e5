from types import SimpleNamespace

from etspell.proofing.language_choice import language_of_text


def test_a_dictionary_that_waves_other_scripts_through_gets_no_votes_from_them():
    english = SimpleNamespace(alphabet="abcdefghijklmnopqrstuvwxyz", check=lambda word: word != "teh")
    ukrainian = SimpleNamespace(alphabet="абвгдежзийклмнопрстуфхцчшщ", check=lambda word: True)
    assert language_of_text("We sent teh letter", [english, ukrainian]) is english
    assert language_of_text("Ми надіслали лист", [english, ukrainian]) is ukrainian
