"""From the bytes of an `.aff` and a `.dic` to automata."""

from typing import Final

from etspell.automata import Dictionary, DictionaryError, Progress, Recognizer, Transducer
from etspell.formats.hunspell.aff_file import parse_aff
from etspell.formats.hunspell.description import describe
from etspell.formats.hunspell.dic_file import parse_dic
from etspell.formats.hunspell.grammar import Grammar
from etspell.formats.hunspell.lexicon import build_lexicon
from etspell.formats.hunspell.source import SourceFile, Warnings, declared_encoding, decode
from etspell.formats.hunspell.surface import build_surface
from etspell.limits import MAX_STATES

_PARSED: Final = 0.1
_TRANSDUCED: Final = 0.7
_DETERMINISED: Final = 0.8


def compile_pair(aff: SourceFile, dic: SourceFile, progress: Progress | None = None) -> Dictionary:
    report = progress or (lambda _: None)
    report(0.0)
    warnings = Warnings()
    encoding = declared_encoding(aff)
    grammar, syntax = parse_aff(decode(aff, encoding, warnings), warnings)
    entries = parse_dic(decode(dic, encoding, warnings), grammar, syntax, warnings, lambda done: report(done * _PARSED))
    info = describe(grammar, entries, warnings.messages())
    try:
        lexicon = build_lexicon(grammar, entries, lambda done: report(_PARSED + done * (_TRANSDUCED - _PARSED)))
        del entries
        recognizers, transducers = _automata(lexicon, grammar, report)
    except ValueError as error:
        raise DictionaryError(f"{dic.name}: too large to compile: {error}") from None
    report(1.0)
    return Dictionary(info, recognizers, transducers)


def _automata(
    lexicon: Transducer, grammar: Grammar, report: Progress
) -> tuple[dict[str, Recognizer], dict[str, Transducer]]:
    report(_TRANSDUCED)
    parts = lexicon.determinise(MAX_STATES)
    if parts is None:
        raise ValueError(f"the automaton has more than {MAX_STATES:,} states")
    report(_DETERMINISED)
    if not grammar.compounds and not grammar.mirrored:
        return {"surface": parts}, {"parts": lexicon}
    surface = build_surface(parts, grammar)
    if deterministic := surface.determinise(2 * surface.state_count + 1000):
        return {"surface": deterministic, "parts": parts}, {"parts": lexicon}
    return {"parts": parts}, {"parts": lexicon, "surface": surface}
