"""Finds the candidate pairs of a sentence: each word whose place suits a rival better, with that rival.

A word's rivals are those that it may be a slip for, each with a prior cost: how seldom the rival is typed as that word.
A rival's gain is how much cheaper it makes the five words around the place, and its margin is that gain less its prior.
In `it went better then we expected`, `than` gains 9 nats, which is more than its prior. Two words that are one word cut
in two have that word as their rival. Nearly all rivals lose on the bigrams alone, so the rest is worked out for few.
Costs are in steps (`cells.py`), and -1 stands for a word that is unknown or absent.
"""

import cython

if not cython.compiled:
    from ..links import LINK_ADJACENT, LINK_KINDS, LINK_PAUSE, LINK_UNRELATED
    from .hashed import HashedTable
    from .ngrams import Ngrams, cost_in, order_in
    from .primitives import Cells, cells_of, i64
    from .storage import Vector

# In characters. Words that are further apart, or have more signs between them, are unrelated.
_LONGEST_GAP = 40
_LONGEST_PUNCTUATION = 4


@cython.cfunc
def link_of(gap: str) -> i64:
    if gap == " " or gap == "-":
        return LINK_ADJACENT
    if not gap or len(gap) > _LONGEST_GAP or "\v" in gap or "\f" in gap:
        return LINK_UNRELATED
    signs: str = gap.strip()
    if not signs:
        return LINK_ADJACENT
    if len(signs) <= _LONGEST_PUNCTUATION and signs[0] in ",.;:!?—–-":
        return LINK_PAUSE
    return LINK_UNRELATED


@cython.cfunc
def opening_link_of(gap: str) -> i64:
    """One sign, such as a quotation mark, may stand before a sentence's first word. More may hide its real start."""
    return LINK_UNRELATED if len(gap.strip()) > 1 or "\v" in gap else LINK_PAUSE


@cython.cfunc
def closing_link_of(gap: str) -> i64:
    """A sentence that is still being typed has no end yet."""
    return LINK_PAUSE if link_of(gap) == LINK_PAUSE else LINK_UNRELATED


@cython.cfunc
def stands_free(before: str, after: str) -> i64:
    """A word that touches a hyphen, a slash or an apostrophe is part of something larger."""
    if before and before[len(before) - 1] not in ' \t\r\n\u00a0\u2029"“(':
        return 0
    return not after or after[0] in ' \t\r\n\u00a0\u2029\f,.;:!?)”"'


@cython.final
@cython.cclass
class NumberedSentence:
    """A sentence as the model sees it: the number of each word, and the link before each word and after the last."""

    numbers: Vector  # Each is one too high, since a cell cannot be negative.
    links: Vector
    start_word: i64
    end_word: i64

    def __init__(self, start_word: i64, end_word: i64) -> None:
        self.numbers, self.links = Vector(), Vector()
        self.start_word, self.end_word = start_word, end_word

    @cython.cfunc
    @cython.exceptval(check=False)
    def word(self, index: i64) -> i64:
        stored: i64 = self.numbers.cells[index]
        return stored - 1

    @cython.cfunc
    @cython.exceptval(check=False)
    def link_before(self, index: i64) -> i64:
        return self.links.cells[index]

    @cython.cfunc
    @cython.exceptval(check=False)
    def link_after(self, index: i64) -> i64:
        return self.links.cells[index + 1]

    @cython.cfunc
    @cython.exceptval(check=False)
    def left_of(self, index: i64) -> i64:
        if self.link_before(index) == LINK_ADJACENT:
            return self.word(index - 1)
        return self.start_word if self.link_before(index) == LINK_PAUSE else -1

    @cython.cfunc
    @cython.exceptval(check=False)
    def right_of(self, index: i64) -> i64:
        if self.link_after(index) == LINK_ADJACENT:
            return self.word(index + 1)
        return self.end_word if self.link_after(index) == LINK_PAUSE else -1

    @cython.cfunc
    @cython.exceptval(check=False)
    def second_left_of(self, index: i64) -> i64:
        if self.link_before(index) == LINK_ADJACENT and self.word(index - 1) >= 0:
            return self.left_of(index - 1)
        return -1

    @cython.cfunc
    @cython.exceptval(check=False)
    def second_right_of(self, index: i64) -> i64:
        if self.link_after(index) == LINK_ADJACENT and self.word(index + 1) >= 0:
            return self.right_of(index + 1)
        return -1


@cython.final
@cython.cclass
class Rivals:
    buffers: object
    model: Ngrams
    starts: Cells
    cells: Cells
    cell_count: i64
    joins: HashedTable
    start_word: i64
    end_word: i64
    numeral: i64
    trigram_slack: i64

    def __init__(
        self,
        model: Ngrams,
        starts: object,
        cells: object,
        joins: HashedTable,
        stand_ins: tuple,  # type: ignore[type-arg]
        trigram_slack: i64,
    ) -> None:
        """A word's rivals are `cells` from `starts[word]` on: a number of 20 bits, a slip of 4, and a prior of 8.

        `joins` gives the prior for two words that may be one. `stand_ins` are the words that the model has for the
        start of a sentence, for its end, and for any number. `trigram_slack` is the most that trigrams are expected
        to add to a rival's gain on the bigrams.
        """
        if len(starts) != model.count + 1:  # type: ignore[arg-type]
            raise ValueError("the rivals are those of another model")
        self.buffers = starts, cells
        self.model, self.joins, self.trigram_slack = model, joins, trigram_slack
        self.starts = cells_of(starts)
        self.cells = cells_of(cells)
        self.cell_count = len(cells)  # type: ignore[arg-type]
        self.start_word, self.end_word, self.numeral = [model.number(word) for word in stand_ins]

    def candidate_pairs(self, words: list, small: list, gaps: list, least_margin: i64) -> list:  # type: ignore[type-arg]
        """Return (first word, last word, rival, features) wherever a rival's margin is `least_margin` or more.

        `small` has the words in small letters, and `gaps` what stands before, between and after them.
        """
        count: i64 = len(words)
        if len(small) != count or len(gaps) != count + 1:
            raise ValueError("the words and gaps are not those of one sentence")
        sentence: NumberedSentence = self.numbered(small, gaps)
        found: list = []  # type: ignore[type-arg]
        index: i64
        for index in range(count):
            text: str = words[index]
            if sentence.word(index) < 0 or text[0].isdigit():
                continue
            if text != small[index] and not (index == 0 and text[1:] == small[index][1:]):
                continue  # A capital inside a sentence marks a name.
            if len(text) > 1 and stands_free(gaps[index], gaps[index + 1]):
                self.try_rivals(sentence, index, text, least_margin, found)
            if index + 1 == count or sentence.word(index + 1) < 0 or words[index + 1] != small[index + 1]:
                continue
            prior: i64 = self.joins.get(sentence.word(index), sentence.word(index + 1), 0)
            if prior >= 0 and gaps[index + 1] == " " and stands_free(gaps[index], gaps[index + 2]):
                joined: i64 = self.model.number(small[index] + small[index + 1])
                if joined >= 0:
                    cell: i64 = joined << 12 | prior  # The slip of a join is 0.
                    self.add_pair(sentence, index, index + 1, cell, text, least_margin, found)
        return found

    @cython.cfunc
    def numbered(self, small: list, gaps: list) -> NumberedSentence:  # type: ignore[type-arg]
        sentence: NumberedSentence = NumberedSentence(self.start_word, self.end_word)
        index: i64
        for index in range(len(small)):
            word: str = small[index]
            number: i64 = self.numeral if word[0].isdigit() else self.model.number(word.replace("’", "'"))
            sentence.numbers.push(number + 1)
            sentence.links.push(link_of(gaps[index]) if index else opening_link_of(gaps[0]))
        sentence.links.push(closing_link_of(gaps[len(small)]))
        return sentence

    @cython.cfunc
    def try_rivals(self, sentence: NumberedSentence, index: i64, text: str, least_margin: i64, found: list) -> i64:  # type: ignore[type-arg]
        """Pass on the rivals that are close enough on the two bigrams. Looking a bigram up is the slow part."""
        model: Ngrams = self.model
        word: i64 = sentence.word(index)
        left: i64 = sentence.left_of(index)
        right: i64 = sentence.right_of(index)
        typed_cost: i64 = model.after(-1, left, word) + model.after(-1, word, right)
        end: i64 = self.starts[word + 1]
        at: i64
        for at in range(self.starts[word], min(end, self.cell_count)):
            cell: i64 = self.cells[at]
            rival: i64 = cell >> 12
            prior: i64 = cell & 0xFF
            # What the rival's two bigrams may cost, if it is still to reach the least margin.
            budget: i64 = typed_cost + self.trigram_slack - prior - least_margin
            if budget >= 0 and rival < model.count:
                budget -= model.after(-1, left, rival)
                if budget >= 0 and budget >= model.after(-1, rival, right):
                    self.add_pair(sentence, index, index, cell, text, least_margin, found)
        return 0

    @cython.cfunc
    def add_pair(
        self,
        sentence: NumberedSentence,
        first: i64,
        last: i64,
        cell: i64,
        text: str,
        least_margin: i64,
        found: list,  # type: ignore[type-arg]
    ) -> i64:
        """Add a candidate pair to those found, if its margin is enough. `PairFeatures` names the features.

        The place holds the words from `first` to `last`, which are one word or the halves of one. Three trigrams
        hold it: those that end at the place, at the next word, and at the word after the next.
        """
        model: Ngrams = self.model
        rival: i64 = cell >> 12
        slip: i64 = cell >> 8 & 0xF
        prior: i64 = cell & 0xFF
        is_cut: i64 = first != last
        head: i64 = sentence.word(first)
        tail: i64 = sentence.word(last)
        far_left: i64 = sentence.second_left_of(first)
        left: i64 = sentence.left_of(first)
        right: i64 = sentence.right_of(last)
        far_right: i64 = sentence.second_right_of(last)
        before_tail: i64 = head if is_cut else left

        typed_at: i64 = model.estimate(far_left, left, head)
        typed_inside: i64 = model.estimate(left, head, tail) if is_cut else 0
        typed_next: i64 = model.estimate(before_tail, tail, right)
        typed_after_next: i64 = model.estimate(tail, right, far_right)
        rival_at: i64 = model.estimate(far_left, left, rival)
        rival_next: i64 = model.estimate(left, rival, right)
        rival_after_next: i64 = model.estimate(rival, right, far_right)
        gain_at: i64 = cost_in(typed_at) + cost_in(typed_inside) - cost_in(rival_at)
        gain_next: i64 = cost_in(typed_next) - cost_in(rival_next)
        gain_after_next: i64 = cost_in(typed_after_next) - cost_in(rival_after_next)
        margin: i64 = gain_at + gain_next + gain_after_next - prior
        if margin < least_margin:
            return 0

        # The same in the model of classes, where a word costs its class and then its share of that class.
        class_gain_at: i64 = self.class_cost(far_left, left, head) - self.class_cost(far_left, left, rival)
        class_gain_at += model.within_class(head) - model.within_class(rival)
        class_gain_after: i64 = self.class_cost(before_tail, tail, right) - self.class_cost(left, rival, right)
        class_gain_after += self.class_cost(tail, right, far_right) - self.class_cost(rival, right, far_right)
        frequency_gain: i64 = model.alone(head) - model.alone(rival)  # what the rival would gain in any place
        if is_cut:
            class_gain_at += self.class_cost(left, head, tail) + model.within_class(tail)
            frequency_gain += model.alone(tail)
        right_cost: i64 = model.after(-1, -1, right)
        features = [
            margin,
            class_gain_at + class_gain_after - prior,  # class_margin
            prior,
            slip,
            gain_at - frequency_gain,
            gain_next,
            gain_after_next,
            class_gain_at - frequency_gain,
            class_gain_after,
            order_in(typed_at),
            order_in(typed_next),
            order_in(typed_after_next),
            order_in(typed_inside),
            order_in(rival_at),
            order_in(rival_next),
            order_in(rival_after_next),
            cost_in(rival_at) - model.alone(rival),  # rival_surprise_at
            cost_in(rival_next) - right_cost,  # rival_surprise_next
            model.alone(head),  # typed_cost
            model.alone(rival),  # rival_cost
            model.after(-1, -1, left),  # left_cost
            right_cost,
            sentence.link_before(first) + (LINK_KINDS if first == 0 else 0),  # left_link
            sentence.link_after(last),  # right_link
            len(text),
            int(text[0].isupper()),  # capitalised
        ]
        found.append((first, last, rival, features))
        return 0

    @cython.cfunc
    @cython.exceptval(check=False)
    def class_cost(self, first: i64, second: i64, word: i64) -> i64:
        model: Ngrams = self.model
        return model.after(model.class_of(first), model.class_of(second), model.class_of(word))
