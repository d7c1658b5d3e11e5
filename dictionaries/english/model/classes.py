"""Word classes, and the trigram model of classes that follows from the model of words.

`its ubiquitous use` is in no trigram, but the class of `ubiquitous` often stands between those of `its` and `use`. The
commonest words are classes of their own. The others are clustered by their neighbours, and a word that is too rare for
that joins the class that is usual for its analysis.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Final

import numpy as np
from scipy import sparse

from dictionaries.english.model.back_off import BackOffModel, Numbers, Shares

COUNT: Final = 256
_SINGLE: Final = 150
_CLUSTERED: Final = 14_000
_ROUNDS: Final = 12
_TRIPLES: Final = 170_000


def word_classes(model: BackOffModel, frequencies: Shares, tags: Sequence[str]) -> Numbers:
    """The words are numbered commonest first. This is exchange clustering, with a third of them moving at a time."""
    first, second = model.pairs.T
    # The root counts a pair more nearly once than by its frequency, which is what carries over to unseen pairs.
    joint = sparse.csr_array((np.sqrt(frequencies[first] * model.pair_shares), (first, second)), (model.size,) * 2)
    usual = [tag for tag, _ in Counter(tags[_SINGLE:_CLUSTERED]).most_common(12)]
    random = np.random.default_rng(1)
    classes = np.array([usual.index(tag) if tag in usual else 12 for tag in tags]) * 8 + _SINGLE
    classes += random.integers(0, 8, model.size)
    classes[:_SINGLE] = np.arange(_SINGLE)
    for _ in range(3 * _ROUNDS):
        members = _members(classes)
        after, before = joint[:_CLUSTERED] @ members, joint.T.tocsr()[:_CLUSTERED] @ members
        counts = (members[:_CLUSTERED].T @ after).toarray() + 1e-6
        fit = after @ np.log(counts / counts.sum(1)[:, None]).T + before @ np.log(counts / counts.sum(0))
        moving = np.flatnonzero(random.random(_CLUSTERED - _SINGLE) < 1 / 3) + _SINGLE
        classes[moving] = fit[moving, _SINGLE:].argmax(1) + _SINGLE
    by_tag: dict[str, Counter[int]] = defaultdict(Counter)
    for number in range(_CLUSTERED // 3, _CLUSTERED):
        by_tag[tags[number]][classes[number]] += 1
    commonest = {tag: counts.most_common(1)[0][0] for tag, counts in by_tag.items()}
    classes[_CLUSTERED:] = [commonest.get(tag, commonest[""]) for tag in tags[_CLUSTERED:]]
    return classes


def class_model(model: BackOffModel, frequencies: Shares, classes: Numbers) -> BackOffModel:
    """Sum the probability of every three words, listed or backed off to, by their classes."""
    members, (first, second) = _members(classes), model.pairs.T
    next_class = (model.pair_surplus @ members).toarray() + np.outer(model.word_weights, model.alone @ members)
    joint = frequencies[first] * model.pair_shares
    # How often each class is followed by each word in a history that then backs off.
    surplus = joint * model.pair_weights - frequencies[first] * model.word_weights[first] * model.alone[second]
    backing = sparse.csr_array((surplus, (classes[first], second)), (COUNT, model.size)).toarray()
    backing += np.outer(frequencies * model.word_weights @ members, model.alone)
    counts = np.stack([backing[:, classes == each] @ next_class[classes == each] for each in range(COUNT)], axis=1)
    beyond = model.triple_shares - model.pair_weights[model.histories] * model.pair_shares[model.tails]
    np.add.at(counts, tuple(classes[model.triples].T), joint[model.histories] * beyond)
    counts = np.maximum(counts, 1e-15)
    two, alone = counts.sum(0), counts.sum((0, 1))
    given_one, given_two = two / two.sum(1)[:, None], counts / counts.sum(2)[:, :, None]
    worth = (counts + counts.sum(2)[:, :, None] * given_one) * np.log(given_two / given_one) ** 2
    triples = np.column_stack(
        np.unravel_index(np.argsort(-worth.astype(np.float32), None, "stable")[:_TRIPLES], worth.shape)
    )
    pairs = np.indices(two.shape).reshape(2, -1).T
    return BackOffModel(alone / alone.sum(), pairs, given_one.ravel(), triples, given_two[tuple(triples.T)])


def _members(classes: Numbers) -> sparse.csr_array:
    return sparse.csr_array((np.ones(len(classes)), (np.arange(len(classes)), classes)), (len(classes), COUNT))
