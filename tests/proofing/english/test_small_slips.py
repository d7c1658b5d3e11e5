import pytest

SLIPS = {
    "a-an": [
        ("It took a hour.", "It took an hour."),
        ("She is at an university.", "She is at a university."),
        ("He has a MBA and an PhD.", "He has an MBA and a PhD."),
        ("A apple and an pear.", "An apple and a pear."),
        ("It is a 8-hour day, an 10-day trip and a 18th try.", "It is an 8-hour day, a 10-day trip and an 18th try."),
        ("It is an European and an one-off.", "It is a European and a one-off."),
        ('Send a e-mail, a X-ray or a "honest" note.', 'Send an e-mail, an X-ray or an "honest" note.'),
        ("We have a in-house team and an USB port.", "We have an in-house team and a USB port."),
        ("It is a\numbrella and a unimportant one.", "It is an\numbrella and an unimportant one."),
    ],
    "doubled-verb": [("You're are right, and we’ve have seen it.", "You're right, and we’ve seen it.")],
    "punctuation": [
        ("It took a week , and then we left .", "It took a week, and then we left."),
        (
            "Is it ready ? We had no more questions.. It was over.",
            "Is it ready? We had no more questions. It was over.",
        ),
        ("He came home ,and went to bed.", "He came home, and went to bed."),
        ("The bakers,and their wives,, came ( all of them).", "The bakers, and their wives, came (all of them)."),
    ],
    "could-of": [
        ("I could of replied.", "I could have replied."),
        ("You shouldn’t of.", "You shouldn’t have."),
        ("It must of been late, and we would not of gone.", "It must have been late, and we would not have gone."),
        ("HE MIGHT OF KNOWN.", "HE MIGHT HAVE KNOWN."),
    ],
    "lone-i": [
        ("i think so, and so do i.", "I think so, and so do I."),
        ("Then i ran, and i’m glad.", "Then I ran, and I’m glad."),
        ('He said "i quit".', 'He said "I quit".'),
    ],
    "lost-space": [
        ("It is broken.Please help.", "It is broken. Please help."),
        ("Is it late?Nobody knows.", "Is it late? Nobody knows."),
        ("We saw Rome.It was hot.", "We saw Rome. It was hot."),
        ("Wait 15minutes, or 2.5days for 3apples.", "Wait 15 minutes, or 2.5 days for 3 apples."),
    ],
    "sentence-start": [
        ("We all said no. then we left.", "We all said no. Then we left."),
        ("We left. then it rained.", "We left. Then it rained."),
        ("Is it late? yes, it is!\n\nwe're off.", "Is it late? Yes, it is!\n\nWe're off."),
    ],
}
RIGHT = {
    "a-an": [
        *["an hour, a university, an MBA, a NASA probe, an SQL or a SQL query", "a historic or an historic day"],
        *["Plan A ends here, and vitamin A is good.", "Take a or b, (a) eggs and option a instead.", "a URL, an FAQ"],
        *["an 11-year-old, an 1850s house, a 110 m race, an 18,000 bill, a $8 fee", "an mp3, an nth power, a U-turn"],
        *["a unanimous, an unannounced, a uniform, an uninformed, an onerous, a usual, an urban, a ewe, an heir"],
        *["Chlorophyll a absorbs red light.", "When a exceeds the limit, stop.", "Let a equal 5.", "Let a equal b."],
        *["Suppose a is odd and a admits an inverse.", "The value of a increases.", "So a eventually overflows."],
        *["It holds for a odd and b even.", "Take a equal to zero.", "If a occurred in the list, stop.", "A owns B."],
    ],
    "doubled-verb": ["What it's about is money.", "We've had enough, and I'd had more.", "John's is red."],
    "punctuation": [
        *["It costs 1,200 dollars... or more.", "Run find . -name x, or use the ? operator.", "Well . . . maybe."],
        *["Set x,y to a ? b : c and call f( x ).", "He came , saw , and left , as tokenised text has it ."],
    ],
    "could-of": [
        *["We could of course go.", "It must of necessity end.", "the might of Rome", "in May of last year"],
        *["She ate all she could of the cake.", "the full might of armed men", "If I could, of all things, fly"],
    ],
    "lone-i": [
        *[
            "for i in range(3)",
            "where i is the index",
            "the letter i comes first",
            "(i) eggs, i.e. food",
            "x[i] = i + 1",
        ],
        *["the i-th row", "i. Introduction", "Use -i when asked.", "with i and j swapped"],
    ],
    "lost-space": [
        *[
            "Run 10km at 9am on the 2nd, with 32bit and 5mins.",
            "Use java.util.List or time.Sleep(1) or System.Console.",
        ],
        *["See notes.txt, example.Com and Ph.D work.", "It is at https://example.org/15minutes today.", "v1.2beta"],
    ],
    "sentence-start": [
        *["Take fruit, e.g. apples, pears, etc. and go.", "Smith et al. found approx. ten.", "Well... maybe so."],
        *[
            '"Why?" she asked.',
            "Yahoo! is a firm.",
            "1. first item",
            "We left. iPhones rang.",
            "It ends. print(x) runs.",
        ],
        *["Tarn LLC. is the owner.", "See no. five.", "It ends.\n\nprints the version", "Use make_all. make runs it."],
        *["lower case from the start", "Apple Inc. makes them at 5 p.m. daily.", "See it. example.org has more."],
    ],
}


@pytest.mark.parametrize(("check", "text", "mended"), [(check, *row) for check, rows in SLIPS.items() for row in rows])
def test_a_small_slip_is_flagged_with_its_correction(mended_by, english, check, text, mended):
    assert mended_by(check, text) == mended
    assert english.proofread(text, without=[check]) != english.proofread(text)


@pytest.mark.parametrize(("check", "text"), [(check, text) for check, texts in RIGHT.items() for text in texts])
def test_what_only_looks_like_a_slip_is_left_alone(mended_by, check, text):
    assert mended_by(check, text) == text


def test_only_the_certain_slips_are_fixed_without_asking(english):
    assert english.correct("i think a apple would of cost 5dollars.") == "I think an apple would have cost 5 dollars."
    for text in ("Call string.Format here.", "Run it. make does the rest.", "Then i rises by one."):
        assert english.proofread(text)
        assert english.correct(text) == text


@pytest.mark.parametrize(
    "text",
    [
        "It is the thing that we think of of late.",
        "Choose between and and or.",
        "Give a a value first.",
        'It finds "the the" in a text.',
        "The hemoglobin a activity fell.",
        "Here i can be negative.",
        "He bought all he could of used books.",
        "They feared the sheer might of lost tribes.",
    ],
)
def test_a_text_that_can_be_read_as_right_is_never_changed_without_asking(english, text):
    assert english.correct(text) == text


@pytest.mark.parametrize("text", ["Look up the key *key* first.", "Find the smallest *i* such that it holds."])
def test_a_word_in_italics_may_be_a_variable(english, text):
    assert english.proofread(text.replace("*", ""))
    assert english.proofread(text, "markdown") == []
