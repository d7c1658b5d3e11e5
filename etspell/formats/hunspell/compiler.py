"""From the bytes of an `.aff` and a `.dic` to automata."""

from typing import Final

from etspell.automata import Dictionary, DictionaryError, Progress, Recognizer, Transducer
from etspell.automata.affix_tape import Settings
from etspell.formats.hunspell.aff_file import parse_aff
from etspell.formats.hunspell.budget import Budget
from etspell.formats.hunspell.description import describe, settings_of
from etspell.formats.hunspell.dic_file import parse_dic, sound_alikes
from etspell.formats.hunspell.lexicon import build_lexicon
from etspell.formats.hunspell.source import SourceFile, Warnings, declared_encoding, decode
from etspell.formats.hunspell.surface import build_surface
from etspell.formats.sizes import has_more_prefixes
from etspell.limits import MAX_STATES

_PARSED: Final = 0.1
_TRANSDUCED: Final = 0.7
_DETERMINISED: Final = 0.8
_MOST_PARTS_GROWTH: Final = 20
# Opening takes time in proportion to the file. A surface automaton that would be large, as French's elisions and
# German's compounds make it, is left for the searches to determinise as they go.
_MOST_STATES_PER_STEM: Final = 1.5
_MOST_SURFACE_GROWTH: Final = 1.1
_FEW_STATES: Final = 10_000

_Automata = tuple[dict[str, Recognizer], dict[str, Transducer]]


def compile_pair(aff: SourceFile, dic: SourceFile, progress: Progress | None = None) -> Dictionary:
    report = progress or (lambda _: None)
    report(0.0)
    warnings = Warnings()
    encoding = declared_encoding(aff)
    grammar, syntax = parse_aff(decode(aff, encoding, warnings), encoding, warnings)
    entries = parse_dic(decode(dic, encoding, warnings), grammar, syntax, warnings, lambda done: report(done * _PARSED))
    if not aff.data.strip() and any(entry.flags for entry in entries):
        warnings.add(aff.name, "is empty, so the words have no prefixes or suffixes")
    grammar.replacements += sound_alikes(entries, grammar)
    settings = settings_of(grammar)
    try:
        if has_more_prefixes((entry.word for entry in entries), MAX_STATES):
            raise ValueError(f"its stems make more than the limit of {MAX_STATES:,} states")
        budget = Budget(len(aff.data) + len(dic.data))
        lexicon = build_lexicon(grammar, entries, budget, lambda done: report(_PARSED + done * (_TRANSDUCED - _PARSED)))
        stems = len(entries)
        del entries
        recognizers, transducers = _automata(lexicon, settings, stems, report)
    except ValueError as error:
        raise DictionaryError(f"{dic.name}: too large to compile: {error}") from None
    report(1.0)
    return Dictionary(describe(grammar, settings, warnings.messages()), recognizers, transducers)


def _automata(lexicon: Transducer, settings: Settings, stems: int, report: Progress) -> _Automata:
    report(_TRANSDUCED)
    most_states = min(_MOST_PARTS_GROWTH * (lexicon.state_count + _FEW_STATES), MAX_STATES)
    parts = lexicon.determinise(most_states)
    report(_DETERMINISED)
    if settings.surface_reads_parts:
        if parts and parts.state_count <= _MOST_STATES_PER_STEM * stems + _FEW_STATES:
            return {"surface": parts}, {"parts": lexicon}
        return {}, {"surface": lexicon}
    if parts is None:
        raise ValueError(f"the automaton of its forms has more than {most_states:,} states")
    surface = build_surface(parts, settings)
    if deterministic := surface.determinise(int(_MOST_SURFACE_GROWTH * surface.state_count) + _FEW_STATES):
        return {"surface": deterministic}, {"parts": lexicon}
    return {}, {"parts": lexicon, "surface": surface}
