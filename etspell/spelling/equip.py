"""Adds what speeds up and ranks corrections to a dictionary that a reader has built."""

from dataclasses import replace

from etspell.automata import Dictionary


def equip(dictionary: Dictionary, language: str) -> Dictionary:
    info = dict(dictionary.info)
    info["language"] = language or info.get("language", "")
    code = info["language"][:2]
    if code in ("tr", "az"):
        info["casing"] = {"capitals": {"i": "İ", "ı": "I"}}
    if code == "nl":
        info["casing"] = {"digraphs": ["ij"]}
    recognizers = dict(dictionary.recognizers)
    if not info.get("rules", {}).get("cyclic") and (backwards := dictionary.surface.reversed()):
        recognizers["reversed"] = backwards
    return replace(dictionary, info=info, recognizers=recognizers)
