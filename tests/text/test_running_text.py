"""Each kind of text that checkers get wrong, with the real dictionaries."""

import json
from pathlib import Path

import pytest

from tests.text.marked import remarked

FILES = sorted(Path(__file__).parent.glob("*text-cases.jsonl"))
CASES = [json.loads(line) for file in FILES for line in file.read_text("utf-8").splitlines()]

ENGLISH = {
    "apostrophes": [
        "They’re sure we’ve won, but she’d say it ⟦dosen’t⟧ count at five o’clock.",
        "The children’s toys, James’s hat, the boys’ game and the ⟦womens’s⟧ team.",
        "DON’T shout, and WON’T you ⟦COUDN’T⟧?",
        "It isnʼt here, it isn´t there, it isn‘t anywhere.",
        "Rock ’n’ roll in the ’90s, ’twas ⟦lowd⟧.",
        "O’Brien’s dog and O'Neill's ⟦catt⟧.",
        "I ⟦dont⟧ know why it ⟦does'nt⟧ work.",
    ],
    "quotes": [
        "'⟦Wrold⟧' is wrong, 'world' is not, and neither is 'don't'.",
        "“He said ‘⟦helo⟧’,” she wrote. «⟦Wrod⟧» „⟦wrod⟧“ ‹⟦wrod⟧›",
        "The ⟦studnets⟧' books and the ⟦studnets⟧’ pens.",
        "``⟦wrod⟧'' and `⟦wrod⟧' and ''⟦wrod⟧''",
        "(\"'⟦wrod⟧'\") ['word'] {'⟦wrod⟧'} said:'⟦wrod⟧' then—'⟦wrod⟧'",
        "She said\u00a0'⟦wrold⟧' and\u2003‘⟦wrold⟧’.",
    ],
    "dashes": [
        "One–⟦twoo⟧, one—⟦twoo⟧, one---⟦twoo⟧, one―⟦twoo⟧, one−⟦twoo⟧, one - ⟦twoo⟧ -- ⟦thre⟧",
        "Wait --⟦nwo⟧ go, -⟦nwo⟧ go, ⟦nwo⟧- go, ⟦nwo⟧-- go",
        "Well…⟦mabye⟧...⟦mabye⟧..⟦mabye⟧ and/⟦orr⟧ this|⟦taht⟧",
        "It was to--⟦gether⟧ or to—⟦gether⟧.",
    ],
    "hyphens": [
        "A state-of-the-⟦artt⟧, ⟦wel⟧-⟦knwon⟧, up-to-date, twenty-one e-mail.",
        "A non\u2011breaking ⟦hyphn⟧\u2010joined self\u2011made word",
        "Short- and long-term plans, a 5-⟦yaer⟧-old, an X-ray, mid-1990s, a T-⟦shrit⟧.",
        "We co-operate on the pre-existing, non-⟦existant⟧ plan.",
    ],
    "emoji and other astral characters": [
        "😀⟦teh⟧😀cat👍🏽⟦hree⟧🇹🇷⟦wrod⟧❤️⟦wrod⟧☺️fine",
        "👩‍👩‍👧fine👩‍💻⟦wrod⟧ 1️⃣⟦wrod⟧ ℹ️ ™️ 🏴\U000e0067\U000e0062\U000e007f⟦wrod⟧",
        "Let 𝒳𝒴 and 𝐇𝐞𝐥𝐥𝐨 and 𠀀𠀁 be ⟦smal⟧",
        "Brand™ name® ⟦wrod⟧© note¹ ⟦wrod⟧² half½ ⟦wrod⟧† ★⟦wrod⟧→word",
    ],
    "decomposed accents": [
        "A cafe\u0301, two cafe\u0301s, a fiance\u0301e, CAFE\u0301 and ⟦cafe\u0300⟧ ⟦rive\u0301r⟧.",
        "A stray \u0301 mark and ⟦z\u0335\u0321a\u0336lgo⟧.",
    ],
    "invisible characters": [
        "A ⟦dic\u00adtio\u00adnery⟧, \u00adword\u00ad, \u2060⟦wrod⟧\u2060, self\u200cish, ⟦wr\u200dod⟧.",
        "\ufeffHello \u200eworld\u200f, \u202a⟦wrold⟧\u202c, wor\ufeffld",
        "\x1b[1;31m⟦wrod⟧\x1b[0m \x1b[Kword",
        "A dic\u200btionary, two\u200bwords and two\u200b⟦wrods⟧.",
    ],
    "ligatures": [
        "The ﬂow of eﬀort is baﬄing, eﬃcient, ﬁrﬆ and ⟦ﬂowd⟧ or ⟦aﬀraid⟧.",
    ],
    "spaces": [
        "One\u2009⟦twoo⟧\u2003three\u3000⟦fuor⟧\u2028five\u2029⟦sixx⟧\x85seven\t⟦eigth⟧\x0cnine\r⟦tenn⟧",
        "See\u00a0https://exmple.org/x\u00a0⟦thnaks⟧ and\u00a0me@exmple.org\u202f⟦thnaks⟧ or\u00a0.gitignre",
    ],
    "addresses": [
        "(https://exmple.org/a_(wrod)#frgment), <ftp://exmple.org/pgae>, HTTP://EXMPLE.ORG/PGAE ⟦thnaks⟧",
        "Try exmple.com, exmple.co.uk/pgae, sub.exmple.org:8080/pgae or locahost:8080/pgae, ⟦thnaks⟧.",
        "Mail frist.lsat+tga@exmple.co.uk, mailto:smeone@exmple.org or <smeone@exmple.org>, ⟦thnaks⟧.",
        "Ask @smeone about #hashtga in $VARIBLE, ⟦thnaks⟧.",
        "Open /usr/lcal/bni, ~/ntoes, ./confgure, ../srcc/mian.c, C:\\Usres\\Jhon or reprot.pdf, ⟦thnaks⟧.",
        "In plain text, \\emph{⟦wrod⟧} and \\\\srver\\shrae ⟦thnaks⟧",
        "Clone git@exmple.org:usre/rpeo.git or git+ssh://exmple.org/rpeo, doi:10.1000/xyzq ⟦thnaks⟧",
        '⟦Sitte⟧:https://exmple.org—⟦thnaks⟧ and "https://exmple.org"⟦thnaks⟧',
        "https://münchn.example/straße and www.örnk.com.tr/sayfa ⟦thnaks⟧",
        "Call strln() on my_varible with getElemntById, os.pth.join or http.ClientReqest, --dry-rnu ⟦thnaks⟧",
    ],
    "numbers": [
        "The 2nd, 3rd, 104th, 1,000th, '80s, 1990's, 5kg, 3.5GHz, 10am, 4x4, mp3, H2O, B2B, v1.2.3 ⟦itme⟧.",
        "$5.99, 50%, 12:30, 2024-01-05, 1/2, 0xFFEE, 1e-9, 20°C, #3, №5, 10μm, 5m² ⟦itme⟧",
        "Henry VIII, chapter xiv, MCMXCIV and ⟦IIX⟧.",
        "3 ⟦aples⟧, 21st-⟦centruy⟧, 1.⟦Frist⟧, 2)⟦secnod⟧",
    ],
    "letter case": [
        "NASA ⟦nasa⟧ ⟦Nasa⟧ London ⟦london⟧ LONDON ⟦LOndon⟧ ⟦tHe⟧ ⟦ThE⟧ THE",
        "McDonald MCDONALD ⟦Mcdonald⟧ iPhone IPHONE NASA's NASA'S ⟦monday⟧ ⟦europe⟧",
        "WELL-KNOWN Well-Known ⟦WEL⟧-KNOWN CDs DVDs",
    ],
    "other scripts": [
        "Привет мир, γειά σου, שלום, नमस्ते, สวัสดี, 안녕, こんにちは, გამარჯობა, Բարեւ ⟦wrod⟧",
        "東京⟦wrod⟧東京 and 東京word、⟦wrod⟧。 مَرْحَبًا می\u200cخواهم",
        "The angle α, the Δt, TNFα and β-blockers are ⟦smal⟧.",
    ],
    "look-alike letters": [
        "⟦\u0440aper⟧ ⟦pape\u0433⟧ ⟦w\u03bfrld⟧ ⟦\u0391pple⟧ ⟦\u0421at⟧ ⟦hell\u043e⟧ ⟦\u03bfpen⟧ ⟦\u0430n⟧",
    ],
    "missing spaces": [
        "It ended.Then it began,⟦adn⟧ so;⟦adn⟧ so:⟦adn⟧ why?⟦Becuase⟧!⟦Becuase⟧",
        "It ⟦endded⟧.Then it ended.⟦tehn⟧ it ⟦endded⟧.It was(⟦raelly⟧)over.",
        "It ⟦endded⟧.In time it ⟦endded⟧.it did. One.Two.⟦Thre⟧.",
    ],
    "abbreviations": [
        "Dr. Smith, Mr. and Mrs. Jones, Prof. Lee of the U.S.A. and the U.K., a Ph.D., vs. ⟦thme⟧.",
        "At 9 a.m. (e.g., today; i.e., now), etc., approx. 5 ft. on Jan. 3, J.R.R. Tolkien ⟦wrotte⟧.",
        "The child(ren), the word(s), R&D, AT&T, Q&A, and/or w/o ⟦thme⟧.",
    ],
}

OTHERS = [
    ("tr_TR", "IŞIK ışık Işık İSTANBUL İstanbul ⟦Istanbul⟧ ⟦ISTANBUL⟧ ⟦İŞIK⟧ ⟦Iyi⟧ İYİ ILIK"),
    ("tr_TR", "I\u0307yi c\u0327ocuk s\u0327u ⟦cocuk⟧"),
    ("tr_TR", "Türkiye’nin, İstanbul'dan, Ahmet'in, ANKARA'DA, ⟦İzmir'a⟧, ⟦Ahmet’ın⟧"),
    ("tr_TR", "2023'te, 5'inci, 1923’ten, %50'si, 3,5'ten, 14.30'da, 2. gün, ⟦1990'de⟧, ⟦1.000'dan⟧, 2,5'ta"),
    ("tr_TR", "Dr. Ali, Prof. Ayşe, vb. vs. A.Ş.'nin T.C. ⟦yanlız⟧"),
    ("tr_TR", "“Kitap”ı ve \"Çalıkuşu\"nu okudu, 'güzel' ⟦deyil⟧ dedi."),
    ("tr_TR", "Güzel mi, geldin mi, ⟦geldinmi⟧, ⟦güzelmi⟧? Hâlâ rüzgâr, ⟦herşey⟧"),
    ("de_DE", "Straße STRASSE STRAẞE ⟦Strasse⟧ ⟦straße⟧ Fußball Haustür ⟦Haustur⟧"),
    ("de_DE", "Arbeits- und Haustürschlüssel, z.B. bzw. usw. „⟦Hasu⟧“ »Haus« ‚Haus‘ E-Mail"),
    ("de_DE", "Wie geht’s, was macht's? So'n ⟦Hasu's⟧"),
    ("el_GR", "ΕΞΟΔΟΣ ΜΑΪΟΣ έξοδος ⟦εξοδος⟧ ⟦ΕΞΩΔΟΣ⟧"),
    ("fr_FR", "L’homme qu’il est, jusqu'ici, c'est l’été, ⟦l’ete⟧, L'ÉCOLE, peut-être, dit-il"),
    ("fr_FR", "«\u00a0L’œuvre\u202f» est ⟦l’ouevre⟧\u202f!"),
    ("nl_NL", "IJs IJZER ⟦Ijzer⟧ ĳzer Ĳzer auto’s foto's ⟦autos⟧ 's ochtends ’s avonds zo'n e-mail ideeën"),
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["kind"])
def test_the_reported_faults_of_other_checkers_do_not_occur(speller_for, case):
    found = speller_for(case["language"]).misspellings(case["text"], case["syntax"])
    assert [mistake.word for mistake in found] == case["misspelled"]
    assert [case["text"][mistake.start : mistake.end] for mistake in found] == case["misspelled"]


@pytest.mark.parametrize("kind", ENGLISH)
def test_only_the_marked_english_words_are_flagged(english, kind):
    assert [remarked(english, marked) for marked in ENGLISH[kind]] == ENGLISH[kind]


@pytest.mark.parametrize(("language", "marked"), OTHERS)
def test_only_the_marked_words_of_other_languages_are_flagged(speller_for, language, marked):
    assert remarked(speller_for(language), marked) == marked
