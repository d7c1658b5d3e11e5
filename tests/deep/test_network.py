import random

import pytest

from etspell.automata import Cancellation, Cancelled
from etspell.library import Folders
from etspell.library.deep_model.store import ModelStore
from tests.deep import tiny

np = pytest.importorskip("numpy", reason="needs etspell[deep]")
network = pytest.importorskip("etspell.proofing.masked_model.network", reason="needs etspell[deep]")


@pytest.fixture(scope="module")
def small(tiny_folder, tmp_path_factory):
    store = ModelStore(Folders.under(tmp_path_factory.mktemp("home")), tiny.published(tiny_folder))
    store.get(tiny_folder)
    return store.open(threads=2).network


def random_queries(count, vocabulary):
    chance = random.Random(1)
    for _ in range(count):
        tokens = tuple(chance.choices(range(2, vocabulary), k=chance.choice([1, 5, 5, 12, 30])))
        places = chance.sample(range(len(tokens)), chance.randint(1, min(3, len(tokens))))
        yield network.Query(tokens, tuple(places), chance.random() < 0.5)


def logits_of(net, queries):
    return [[net.logits(each, range(tiny.VOCABULARY)) for each in answer] for answer in net.predict(queries)]


def in_floats(folder, tokens):
    """The same network, written out from its paper. It stands in where PyTorch is absent, and is held to it here."""
    from math import erf

    from safetensors.numpy import load_file

    weights = load_file(folder / "model.safetensors")

    def dense(rows, name):
        return rows @ weights[f"{name}.weight"].T + weights[f"{name}.bias"]

    def normalised(rows, name):
        centred = (rows - rows.mean(-1, keepdims=True)) / np.sqrt(rows.var(-1, keepdims=True) + 1e-5)
        return centred * weights[f"{name}.weight"] + weights[f"{name}.bias"]

    def gelu(rows):
        return rows * (1 + np.vectorize(erf)(rows / 2**0.5)) / 2

    words, positions, types = (
        weights[f"roberta.embeddings.{table}_embeddings.weight"] for table in ("word", "position", "token_type")
    )
    rows = normalised(words[list(tokens)] + positions[2 : 2 + len(tokens)] + types, "roberta.embeddings.LayerNorm")
    for layer in (f"roberta.encoder.layer.{number}" for number in range(tiny.LAYERS)):
        parts = (np.hsplit(dense(rows, f"{layer}.attention.self.{part}"), 4) for part in ("query", "key", "value"))
        heads = []
        for query, key, value in zip(*parts, strict=True):
            shares = np.exp(query @ key.T / query.shape[1] ** 0.5)
            heads.append(shares / shares.sum(-1, keepdims=True) @ value)
        rows = rows + dense(np.hstack(heads), f"{layer}.attention.output.dense")
        rows = normalised(rows, f"{layer}.attention.output.LayerNorm")
        rows = rows + dense(gelu(dense(rows, f"{layer}.intermediate.dense")), f"{layer}.output.dense")
        rows = normalised(rows, f"{layer}.output.LayerNorm")
    return normalised(gelu(dense(rows, "lm_head.dense")), "lm_head.layer_norm") @ words.T + weights["lm_head.bias"]


def assert_near(net, oracle):
    queries = list(random_queries(20, tiny.VOCABULARY))
    for query, found in zip(queries, logits_of(net, queries), strict=True):
        expected = oracle(query.tokens)[list(query.places)]
        if query.is_normalised:
            expected = expected - np.log(np.exp(expected).sum(-1, keepdims=True))
        assert expected.std() > 2
        assert np.abs(expected - found).mean() < 0.12  # what int8 costs


def test_the_graph_gives_the_logits_of_the_network_in_floats(small, tiny_folder):
    assert_near(small, lambda tokens: in_floats(tiny_folder, tokens))


def test_the_graph_gives_the_logits_of_transformers(small, tiny_folder):
    torch = pytest.importorskip("torch", reason="the oracle needs PyTorch and transformers")
    transformers = pytest.importorskip("transformers", reason="the oracle needs PyTorch and transformers")
    oracle = transformers.RobertaForMaskedLM.from_pretrained(tiny_folder, local_files_only=True).eval()

    def logits(tokens):
        return oracle(torch.tensor([tokens])).logits[0].detach().numpy()

    assert_near(small, logits)
    assert np.allclose(logits((0, 9, 4, 2)), in_floats(tiny_folder, (0, 9, 4, 2)), atol=1e-3)


def test_a_result_is_the_same_to_the_last_bit_whatever_its_batch(small, model):
    for net, queries in ((small, list(random_queries(60, 80))), (model.network, list(random_queries(20, 5000)))):
        assert logits_of(net, queries) == [logits_of(net, [query])[0] for query in queries]


def test_a_cancelled_prediction_stops(small):
    (cancel := Cancellation()).cancel()
    with pytest.raises(Cancelled):
        small.predict(list(random_queries(9, 80)), cancel)
