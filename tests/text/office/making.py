"""Small documents, written by hand in each format's XML."""

import io
import zipfile

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
MC = 'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:w14="urn:unused" mc:Ignorable="w14"'
ODF = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in {
        "office": "office", "text": "text", "style": "style", "draw": "drawing", "fo": "xsl-fo-compatible",
        "table": "table", "config": "config",
    }.items()
)  # fmt: skip
ODF += ' xmlns:dc="http://purl.org/dc/elements/1.1/"'
ODF += ' xmlns:loext="urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0"'


def archive(parts):
    with zipfile.ZipFile(output := io.BytesIO(), "w") as file:
        for name, content in parts.items():
            file.writestr(name, content, zipfile.ZIP_STORED if name == "mimetype" else zipfile.ZIP_DEFLATED)
    return output.getvalue()


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as file:
        return {name: file.read(name) for name in file.namelist()}


def relationships(targets):
    rows = "".join(f'<Relationship Type="urn:x/{kind}" Target="{target}"/>' for kind, target in targets.items())
    return f"<Relationships>{rows}</Relationships>"


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(*runs):
    return f"<w:p>{''.join(each if each.startswith('<') else run(each) for each in runs)}</w:p>"


def docx(body, prolog="", **others):
    """Its main part has an unusual name. `others` are further parts, by their kinds."""
    return archive(
        {
            "_rels/.rels": relationships({"officeDocument": "/word/main2.xml"}),
            "word/main2.xml": f"{prolog}<w:document {W} {MC}><w:body>{body}</w:body></w:document>",
            "word/_rels/main2.xml.rels": relationships({kind: f"{kind}.xml" for kind in others}),
            **{f"word/{kind}.xml": f"<w:{kind} {W}>{content}</w:{kind}>" for kind, content in others.items()},
        }
    )


def field(instruction, *result):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText>{instruction}</w:instrText></w:r>{separate}{''.join(map(run, result))}{end}"


def control(properties, content):
    return f"<w:sdt><w:sdtPr>{properties}</w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>"


def with_parts(data, parts):
    return archive(parts_of(data) | parts)


def odt(body, styles="", header=""):
    content = f"<office:automatic-styles>{styles}</office:automatic-styles><office:body><office:text>{body}"
    content += "</office:text></office:body>"
    master = f"<office:master-styles><style:master-page><style:header>{header}</style:header></style:master-page>"
    return archive(
        {
            "mimetype": "application/vnd.oasis.opendocument.text",
            "content.xml": f"<office:document-content {ODF}>{content}</office:document-content>",
            "styles.xml": f"<office:document-styles {ODF}>{master}</office:master-styles></office:document-styles>",
        }
    )
