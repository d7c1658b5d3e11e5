import json
import random
import struct
from contextlib import suppress
from pathlib import Path

import pytest
import xxhash
from hypothesis import given
from hypothesis import strategies as st

import etspell
from etspell.automata import Dictionary, DictionaryError, TransducerBuilder, read_dictionary, write_dictionary
from etspell.proofing.speller import TextSpeller
from tests.automata.example import example

SAMPLES = Path(__file__).parent / "samples"
SAMPLE = SAMPLES / "version-2.etd"
HEADER = 40


def resealed(data):
    """Make the checksum right, as a faulty writer would."""
    return data[:16] + struct.pack("<Q", xxhash.xxh3_64_intdigest(data[24:])) + data[24:]


def parts(data):
    end = HEADER + struct.unpack_from("<Q", data, 32)[0]
    return json.loads(data[HEADER:end]), data[end + -end % 64 :]


def joined(index, blocks):
    text = json.dumps(index).encode()
    body = text + bytes(-(HEADER + len(text)) % 64) + blocks
    return resealed(SAMPLE.read_bytes()[:24] + struct.pack("<QQ", HEADER + len(body), len(text)) + body)


def use(path):
    speller = TextSpeller(read_dictionary(path))
    for word in ("cat", "CATS", "ct", "babycot", "mouses"):
        speller.check(word)
        speller.analyze(word)
        speller.suggest(word, "baby", "cot")
        speller.explore(word, 1)
        speller.candidates(word, 2)
    speller.misspellings("The cat and Cats")


def assert_is_the_example(speller):
    assert speller.check("Café")
    assert not speller.check("paris")
    assert dict(speller.candidates("cots", 1)) == {"cot": 1, "cats": 1}
    assert speller.suggest("cet")[0].word == "cat"
    assert speller.suggest("mouses")[0].word == "mice"
    assert [analysis.lemma for analysis in speller.analyze("mice")] == ["mouse"]


@pytest.mark.parametrize("version", [1, 2])
def test_a_file_of_each_format_version_opens_whole(version):
    path = SAMPLES / f"version-{version}.etd"
    assert path.read_bytes()[8] == version
    assert_is_the_example(TextSpeller(read_dictionary(path)))
    assert_is_the_example(etspell.load(path))


@given(st.lists(st.text(st.sampled_from("\0\1\2\n@é\udc80😀"), min_size=1, max_size=3), min_size=1, max_size=4))
def test_any_lexical_symbols_survive_writing(tmp_path_factory, symbols):
    builder = TransducerBuilder()
    builder.set_final(end := builder.add_state())
    builder.add_path(0, end, "a", symbols)
    write_dictionary(Dictionary({}, {}, {"analyses": builder.finish()}), path := tmp_path_factory.mktemp("a") / "a.etd")
    assert [reading.symbols for reading in read_dictionary(path).transducers["analyses"].lookup("a")] == [(*symbols,)]


def test_a_dictionary_survives_writing_and_always_gives_the_same_bytes(tmp_path):
    write_dictionary(example(), tmp_path / "a.etd")
    write_dictionary(read_dictionary(tmp_path / "a.etd"), tmp_path / "b.etd")
    write_dictionary(example(), tmp_path / "c.etd")
    assert len({path.read_bytes() for path in tmp_path.iterdir()}) == 1
    assert_is_the_example(etspell.load(tmp_path / "b.etd"))


def test_overwriting_a_file_in_place_does_not_disturb_its_speller(tmp_path):
    (path := tmp_path / "mine.etd").write_bytes(SAMPLE.read_bytes())
    speller = etspell.load(path)
    path.write_bytes(b"")
    assert_is_the_example(speller)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda data: b"", "empty"),
        (lambda data: b"cat\ndog\n", "not a compiled"),
        (lambda data: data[:20], "cut short"),
        (lambda data: data[:-100], "should have"),
        (lambda data: data + b"\n", "should have"),
        (lambda data: data.replace(b"\r\n", b"\n"), "not a compiled"),
        (lambda data: data[:-70] + bytes([data[-70] ^ 1]) + data[-69:], "checksum"),
        (lambda data: data[:8] + b"\3" + data[9:], "later etspell, in format version 3"),
    ],
)
def test_a_damaged_file_is_named_with_its_cause(tmp_path, change, cause):
    (path := tmp_path / "bad.etd").write_bytes(change(SAMPLE.read_bytes()))
    with pytest.raises(DictionaryError, match=f"bad.etd.*{cause}"):
        etspell.load(path)


@pytest.mark.parametrize(
    ("kind", "name", "block", "cell", "value", "cause"),
    [
        ("recognizers", "surface", "arcs", 1, 1000, "leads outside"),
        ("recognizers", "surface", "arcs", 1, 0xFFFFFFFF, "leads outside"),
        ("recognizers", "reversed", "arcs", 0, 999, "letter outside"),
        ("recognizers", "slips", "states", 0, 0x7FFFFFFF, "arcs outside"),
        ("recognizers", "surface", "states", 1, 0xFFFFFF, "arcs outside"),
        ("recognizers", "surface", "states", 2, 0xFFFFFFFF, "more letters"),
        ("transducers", "analyses", "outputs", 0, 500, "lexical symbol"),
    ],
)
def test_arcs_that_point_nowhere_are_refused_though_the_checksum_is_right(
    tmp_path, kind, name, block, cell, value, cause
):
    index, blocks = parts(SAMPLE.read_bytes())
    blocks = bytearray(blocks)
    struct.pack_into("<I", blocks, index[kind][name][block][0] + 4 * cell, value)
    (path := tmp_path / "bad.etd").write_bytes(joined(index, bytes(blocks)))
    with pytest.raises(DictionaryError, match=cause):
        etspell.load(path)
    unchecked = getattr(read_dictionary(path, on_demand=True), kind)
    with pytest.raises(DictionaryError, match=f"bad.etd.*{cause}"):
        unchecked.get(name)


def test_any_change_to_the_cells_gives_a_working_dictionary_or_an_error(tmp_path):
    index, original = parts(SAMPLE.read_bytes())
    automata = [*index["recognizers"].values(), *index["transducers"].values()]
    places = [*index["tables"].values(), *(each[block] for each in automata for block in ("states", "arcs"))]
    chance, outcomes = random.Random(1), set()
    for attempt in range(400):
        blocks = bytearray(original)
        for offset, size in chance.sample(places, chance.randint(1, 3)):
            blocks[offset + chance.randrange(min(size, 200))] = chance.choice([0, 1, 2, 3, 7, 64, 255])
        (path := tmp_path / f"{attempt}.etd").write_bytes(joined(index, bytes(blocks)))
        try:
            use(path)
            outcomes.add("used")
        except DictionaryError:
            outcomes.add("refused")
    assert outcomes == {"used", "refused"}


def test_an_empty_irregular_form_is_not_suggested():
    speller = TextSpeller(example().updated(tables={"irregular forms": b"mouse s "}))
    assert "" not in [each.word for each in speller.suggest("mouses")]


def _places(value, path=()):
    yield path
    children = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, child in children:
        yield from _places(child, (*path, key))


_INDEX = parts(SAMPLE.read_bytes())[0]
_INFO_KEYS = (
    "casing",
    "prices",
    "evidence",
    "unlisted",
    "rules",
    "notation",
    "numbers",
    "weights",
    "language",
    "splits",
)
json_values = st.recursive(
    st.none() | st.booleans() | st.integers(-70, 70) | st.floats() | st.text("aİ\0😀", max_size=3),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(["capitals", "digraphs", "omit", "slip", "floor", "kind", "i"]), inner)
    ),
    max_leaves=4,
)


@given(st.sampled_from([*_places(_INDEX)][1:]) | st.sampled_from([("info", key) for key in _INFO_KEYS]), json_values)
def test_any_index_gives_a_working_dictionary_or_an_error(tmp_path_factory, place, value):
    index, blocks = parts(SAMPLE.read_bytes())
    parent = index
    for key in place[:-1]:
        parent = parent[key]
    parent[place[-1]] = value
    (path := tmp_path_factory.mktemp("index") / "odd.etd").write_bytes(joined(index, blocks))
    with suppress(DictionaryError):
        use(path)
        assert TextSpeller(read_dictionary(path)).check("x" * 129) is False
