from benchmarks.documents import HEAD, Document, Mark, Score
from etspell.text.span import Replacement


def test_a_score_tells_caught_from_fixed_and_false_from_quiet():
    text = "teh cak fo Zed the the Ana end xx ok"
    errors = [Replacement(0, 3, "the"), Replacement(4, 7, "cake"), Replacement(8, 10, "of"), Replacement(27, 30, "and")]
    marks = [
        Mark(0, 3, "The", sure=True),
        Mark(4, 7, "cat", sure=True),
        Mark(8, 10, "of", quiet=True),
        Mark(11, 14, "Red"),
        Mark(15, 22, "the", sure=True),
        Mark(23, 26, "Anna", quiet=True),
        Mark(31, 33, "ox"),
    ]
    score = Score()
    score.add(Document(text, errors, [(31, 33)]), marks)
    assert len(score.cells()) == len(HEAD)
    assert score.cells() == ["50.0", "25.0", "100.0", "100.0", "25.0", "50.0", "0.00"]
    assert score.cases["missed"] == {"fo → of": 1, "end → and": 1}
