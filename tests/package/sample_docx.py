"""Writes a tiny .docx for the checks of the packages, or prints the text of one.

Usage: python3 tests/package/sample_docx.py [--text] FILE

The document's text is ཉི་མའི་འོད།, with the word ཉི་མ split over two runs.
"""

import sys
import zipfile
from xml.etree import ElementTree

SCHEMAS = "http://schemas.openxmlformats.org"
PARTS = {
    "[Content_Types].xml": f"""<Types xmlns="{SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Override PartName="/word/document.xml"
 ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/>
</Types>""",
    "_rels/.rels": f"""<Relationships xmlns="{SCHEMAS}/package/2006/relationships">
<Relationship Id="rId1" Target="word/document.xml"
 Type="{SCHEMAS}/officeDocument/2006/relationships/officeDocument"/>
</Relationships>""",
    "word/document.xml": f"""<w:document xmlns:w="{SCHEMAS}/wordprocessingml/2006/main"><w:body>
<w:p><w:r><w:t>ཉི་</w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t>མའི་འོད།</w:t></w:r></w:p>
</w:body></w:document>""",
}

match sys.argv[1:]:
    case ["--text", path]:
        with zipfile.ZipFile(path) as document:
            body = ElementTree.fromstring(document.read("word/document.xml"))
        print("".join(body.itertext()).strip())
    case [path]:
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as document:
            for name, xml in PARTS.items():
                document.writestr(name, f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}')
    case _:
        sys.exit(__doc__)
