import codecs
import io
import zipfile

import pytest

from etspell.text.files import BinaryFileError, TextFileError, UnencodableError, decode, encode

TURKISH = "Çocuğun kitabı şu ağacın altında, İstanbul’da kaldı.\r\n"
LEGACY = [
    ("cp1252", "The café’s naïve “résumé” costs €5 – really…"),
    ("cp1252", "It’s fine"),
    ("cp1252", "Größe und Übung für die Straße"),
    ("cp1252", "L'été, où ça va être déjà Noël"),
    ("cp1252", "¿Qué pasó, señor? Mañana más"),
    ("cp1252", "Não há informação, avô"),
    ("cp1252", "Blåbær og rødgrød på øen"),
    ("cp1252", "Það er góður dagur í þorpinu"),
    ("cp1254", TURKISH),
    ("cp1250", "Zażółć gęślą jaźń, proszę pana, już późno"),
    ("cp1250", "Příliš žluťoučký kůň úpěl ďábelské ódy"),
    ("iso8859-2", "Właśnie się śmieją, mają dość źródeł"),
    ("cp1251", "Привет, это обычный русский текст."),
    ("koi8-r", "Привет, это обычный русский текст."),
    ("cp866", "Привет, это обычный русский текст."),
    ("cp1253", "Καλημέρα, αυτό είναι ένα απλό κείμενο."),
    ("mac-roman", "The café’s “résumé” isn’t très bien"),
    ("cp850", "Größe und Übung für die Straße"),
    ("cp857", "Çocuğun kitabı şu ağacın altında kaldı"),
    ("cp932", "これは日本語の文章です。今日は天気がいいですね。"),
    ("gb18030", "这是一个中文的句子，我们今天在这里学习。"),
    ("cp950", "這是一個中文的句子，我們今天在這裡學習。"),
    ("cp949", "이것은 한국어 문장입니다. 오늘은 날씨가 좋습니다."),
]


@pytest.mark.parametrize("bom", [False, True])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("text", [TURKISH, "hi", "Привет мир", "a\nb\r\nc\rd\u2028e\u00a0😀", "東京 は 大きい。\n"])
def test_unicode_is_read_with_or_without_a_mark(text, encoding, bom):
    data = (("\ufeff" if bom else "") + text).encode(encoding)
    assert decode(data, "a.txt") == (text, encoding, bom)
    assert encode(text, encoding, bom) == data


@pytest.mark.parametrize(("encoding", "text"), LEGACY)
def test_a_code_page_is_told_by_its_letters(encoding, text):
    assert decode(text.encode(encoding), "a.txt").text == text


@pytest.mark.parametrize("word", ["þing", "şing", "ţing"])
def test_the_dictionary_settles_ambiguous_bytes(word):
    assert decode(b"\xfeing", "a.txt", accepts={word}.__contains__).text == word


def test_a_stray_byte_in_utf8_is_kept():
    data = "çok güzel ".encode() + b"\xff"
    decoded = decode(data, "a.txt")
    assert decoded.text.startswith("çok güzel ")
    assert encode(*decoded) == data


def test_a_chosen_encoding_overrules_the_guess():
    assert decode("é".encode(), "a.txt", encoding="latin1") == ("Ã©", "iso8859-1", False)
    assert decode(codecs.BOM_UTF16_BE + b"\0a", "a.txt", encoding="UTF-16") == ("a", "utf-16-be", True)


@pytest.mark.parametrize(
    ("encoding", "message"),
    [("utf-8", "not valid UTF-8 at byte 3"), ("klingon", "no encoding called"), ("hex", "no encoding called")],
)
def test_a_wrong_encoding_is_named(encoding, message):
    with pytest.raises(TextFileError, match=f"a.txt: .*{message}"):
        decode(b"caf\xe9", "a.txt", encoding=encoding)


def test_a_character_is_never_replaced():
    with pytest.raises(UnencodableError, match=r"Windows-1252.*“ğ”.*UTF-8") as caught:
        encode("dağ", "cp1252", False)
    assert caught.value.character == "ğ"


def zipped(name, content=""):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(name, content)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        (b"%PDF-1.7\nplain letters", r"\.pdf"),
        (zipped("word/document.xml"), r"\.docx"),
        (zipped("mimetype", "application/vnd.oasis.opendocument.text"), r"\.odt"),
        (zipped("a.txt"), "ZIP"),
        (b"\x89PNG\r\n\x1a\n", "image"),
        (b"\x7fELF\x02\x01\x01" + bytes(100), "binary"),
        (bytes(range(256)) * 4, "binary"),
        (bytes(1000), "binary"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_text_is_named(data, kind):
    with pytest.raises(BinaryFileError, match=f"^renamed.txt: .*{kind}"):
        decode(data, "renamed.txt")


@pytest.mark.parametrize("text", ["", "\x1b[1mbold\x1b[0m\a\x0c\n", "PK is a name", "%PDF is how they start"])
def test_odd_text_is_still_text(text):
    assert decode(text.encode(), "a.txt") == (text, "utf-8", False)
