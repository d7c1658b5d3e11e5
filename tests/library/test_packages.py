import io
import tarfile
import zipfile

import pytest

from etspell.automata import DictionaryError

AFF, DIC = "SET UTF-8\nSFX S Y 1\nSFX S 0 s .\n", "1\nchat/S\n"
XCU = """<oor:component-data xmlns:oor="http://openoffice.org/2001/registry"><node oor:name="Dictionaries">
<node oor:name="Spell"><prop oor:name="Locations"><value>%origin%/d/rules.aff %origin%/d/all.dic</value></prop>
<prop oor:name="Format"><value>DICT_SPELL</value></prop><prop oor:name="Locales"><value>fr-BE fr-FR</value></prop>
</node></node></oor:component-data>"""


def test_an_oxt_is_named_and_paired_by_what_it_declares(library, tmp_path):
    with zipfile.ZipFile(path := tmp_path / "lo-oo-ressources-linguistiques-fr.oxt", "w") as archive:
        files = {"dictionaries.xcu": XCU, "d/rules.aff": AFF, "d/all.dic": DIC, "d/a.aff": "", "d/a.dic": "1\nx"}
        for name, content in files.items():
            archive.writestr(name, content)
    assert library.add(path).title == "French (France)"
    assert library.load("fr").check("chats")
    assert library.load(path).language.startswith("fr")


def test_npms_package_is_named_after_its_language(library, tmp_path):
    with tarfile.open(path := tmp_path / "dictionary-de-at-3.0.0.tgz", "w:gz") as archive:
        for name, content in {
            "index.aff": AFF,
            "index.dic": DIC,
            "package.json": '{"name": "dictionary-de-at"}',
        }.items():
            info = tarfile.TarInfo(f"package/{name}")
            info.size = len(content)
            archive.addfile(info, io.BytesIO(content.encode()))
    assert library.add(path).name == "de_AT"
    assert library.load("de_AT").check("chats")
    path.write_bytes(path.read_bytes()[:-20])
    with pytest.raises(DictionaryError, match="cut short"):
        library.add(path)


def test_a_dic_without_flags_or_an_aff_is_a_list(library, tmp_path):
    (path := tmp_path / "terms.dic").write_text("2\nzorkle\nblorp\n")
    assert library.add(path).kind == "word list"


@pytest.mark.parametrize(
    ("rules", "right", "wrong"),
    [
        ("SFX V Y 2\nSFT V 0 s .\nSFX V 0 t .", "karas karat", "karau"),
        ("SFX V Y 2\nSFX V 0 s .\nSFX W Y 1\nSFX W 0 t .", "karas", "karat"),
        ("SFX V Y 1\nSFX V a o ra]a", "karo", "cato"),
        ("SFX V Y 1\nSFX V 0 'ie ^[^fs]", "cat'ie", "gas'ie"),
    ],
)
def test_slips_in_an_affix_file_are_forgiven_with_a_warning(library, tmp_path, rules, right, wrong):
    (tmp_path / "a.aff").write_text(rules)
    (tmp_path / "a.dic").write_text("3\nkara/V\ncat/V\ngas/V\n")
    assert len(library.add(tmp_path / "a.dic").warnings) == 1
    assert library.load("a").check(right)
    assert not library.load("a").check(wrong)
