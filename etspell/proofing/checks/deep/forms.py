"""The other forms of an English word, what changes between two of them, and how to say that.

A *paradigm* lists the forms of one lemma in one part of speech: `write:BASE writes:THIRD wrote:PAST written:PARTICIPLE
writing:ING`. They come from the bundled dictionary's analyses, and are stored so as to serve any English dictionary.

Both tenses are grammatical in most places, so a form is never offered if it could be the other tense. `finish` may
become `finished` only where an auxiliary governs it, as in `has finish`. There both are no tense at all.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum, IntFlag, auto
from typing import Final


class Form(IntFlag):
    SINGULAR = auto()
    PLURAL = auto()
    THIS = auto()
    THESE = auto()
    BASE = auto()  # both the infinitive and the present: write
    INFINITIVE = auto()  # be
    FIRST = auto()  # am
    THIRD = auto()
    PRESENT_PLURAL = auto()  # are, don't
    PAST = auto()
    PAST_SINGULAR = auto()  # was
    PAST_PLURAL = auto()  # were
    PARTICIPLE = auto()
    ING = auto()


class Role(IntFlag):
    """What a small word says of those after it."""

    AUXILIARY = auto()  # has, could, to
    DETERMINER = auto()  # many, two, my
    SUBJECT = auto()  # he, they


class Change(IntEnum):
    """These go on from the numbers of `Slip`."""

    NOUN_NUMBER = 4
    NOUN_OR_VERB_NUMBER = 5  # work, works
    VERB_NUMBER = 6
    DETERMINER_NUMBER = 7
    VERB_FORM = 8


_NOUN: Final = Form.SINGULAR | Form.PLURAL
_DETERMINER: Final = Form.THIS | Form.THESE
_PRESENT: Final = Form.BASE | Form.FIRST | Form.THIRD | Form.PRESENT_PLURAL
_PAST: Final = Form.PAST | Form.PAST_SINGULAR | Form.PAST_PLURAL
_TENSELESS: Final = Form.BASE | Form.INFINITIVE | Form.PARTICIPLE | Form.ING
_SINGULAR: Final = Form.SINGULAR | Form.THIS | Form.THIRD | Form.PAST_SINGULAR
_AUXILIARY_REACH: Final = 3  # words: has not yet finish

_NAMES: Final[Mapping[Form, str]] = {
    Form.INFINITIVE: "plain form",
    Form.BASE: "plain form",
    Form.PAST: "past tense",
    Form.PAST_SINGULAR: "past tense",
    Form.PAST_PLURAL: "past tense",
    Form.PARTICIPLE: "past participle",
    Form.ING: "-ing form",
    Form.FIRST: "present tense",
    Form.THIRD: "present tense",
    Form.PRESENT_PLURAL: "present tense",
}


class Paradigms:
    def __init__(self, paradigms: str, roles: str) -> None:
        """`paradigms` has one on each line. `roles` is written like one: `has:AUXILIARY many:DETERMINER`."""
        self._lines: defaultdict[str, list[str]] = defaultdict(list)
        for line in paradigms.splitlines():
            for word in {word for word, _ in _entries(line)}:
                self._lines[word].append(line)
        self._roles: dict[str, Role] = {}
        for word, name in _entries(roles):
            self._roles[word] = self.role(word) | Role[name]

    def role(self, word: str) -> Role:
        return Role.DETERMINER if word.isdigit() else self._roles.get(word, Role(0))

    def is_governed(self, before: Sequence[str]) -> bool:
        """Tell whether an auxiliary is among the last few words. Only its own subject may follow: `did he went`."""
        is_after_subject = False
        for word in reversed(before[-_AUXILIARY_REACH:]):
            if Role.AUXILIARY in (role := self.role(word)):
                return True
            if Role.DETERMINER in role or is_after_subject:
                break
            is_after_subject = Role.SUBJECT in role
        return False

    def others(self, word: str) -> dict[str, tuple[Form, Form]]:
        """Return each other form of a word in small letters, with what the word is to it, and what it is itself."""
        others: dict[str, tuple[Form, Form]] = {}
        for line in self._lines.get(word, ()):
            forms: defaultdict[str, Form] = defaultdict(lambda: Form(0))
            for each, name in _entries(line):
                forms[each] |= Form[name]
            typed = forms.pop(word)
            for other, form in forms.items():
                if form & ~typed:  # `persons` says nothing that `people` does not.
                    known = others.get(other, (Form(0), Form(0)))
                    others[other] = known[0] | typed, known[1] | form
        return others


def change_between(typed: Form, rival: Form, *, is_governed: bool) -> Change | None:
    """Return None if the rival might only be another tense."""
    if typed & _DETERMINER:
        return Change.DETERMINER_NUMBER
    if not typed & ~_NOUN:
        return Change.NOUN_NUMBER
    to_past = typed & _PRESENT and rival & _PAST and not rival & _PRESENT
    to_present = typed & _PAST and rival & _PRESENT and not rival & _PAST
    if to_past or to_present:
        return Change.VERB_FORM if is_governed and rival & _TENSELESS else None
    if typed & _NOUN:
        return Change.NOUN_OR_VERB_NUMBER
    if typed & _PRESENT and rival & _PRESENT:
        return Change.VERB_NUMBER
    return Change.VERB_NUMBER if {typed, rival} == {Form.PAST_SINGULAR, Form.PAST_PLURAL} else Change.VERB_FORM


def reason(typed: str, meant: str, forms: tuple[Form, Form], change: Change, before: Role, is_governed: bool) -> str:
    """`before` is the role of the word before, which may tell a noun from a verb."""
    old, new = forms
    if change is Change.VERB_FORM:
        old_name, new_name = _name(old, is_governed=False), _name(new, is_governed)
        return f"“{typed}” is the {old_name}, and the {new_name} “{meant}” fits here."
    if change is Change.NOUN_OR_VERB_NUMBER:
        if before not in (Role.DETERMINER, Role.SUBJECT, Role.AUXILIARY):
            return f"“{typed}” and “{meant}” differ in number, and “{meant}” fits here."
        old, new = (form & _NOUN if before is Role.DETERMINER else form & ~_NOUN for form in forms)
    if Form.FIRST in new:
        return f"“{typed}” does not go with “I”, and “{meant}” does."
    if Form.FIRST in old:
        return f"“{typed}” goes only with “I”, and “{meant}” fits here."
    if not old & _SINGULAR:
        return f"“{typed}” is plural, and the singular “{meant}” fits here."
    if old & Form.THIRD and Form.BASE in new and (is_governed or before is Role.SUBJECT):
        return f"“{typed}” goes with “he”, “she” or “it”, and the plain form “{meant}” fits here."
    return f"“{typed}” is singular, and the plural “{meant}” fits here."


def _name(form: Form, is_governed: bool) -> str:
    fitting = form & _TENSELESS if is_governed and form & _TENSELESS else form
    return next(name for each, name in _NAMES.items() if each in fitting)


def _entries(line: str) -> Iterator[list[str]]:
    return (entry.split(":") for entry in line.split())
