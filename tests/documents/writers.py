"""Documents from independent writers, with listed words wherever each format can hold text."""

from pathlib import Path
from urllib.parse import quote

import docx
import openpyxl
import pptx
from docx.oxml import parse_xml
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.table import Table
from pptx.chart.data import CategoryChartData
from pptx.enum.chart import XL_CHART_TYPE
from pptx.util import Inches

SUN = "ཉི་མ"
WORDS = [SUN, "prize", "5550100"]
LINK = f"https://example.org/{quote(SUN)}/prize"

NAMESPACES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "r": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
    "mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
    "v": "urn:schemas-microsoft-com:vml",
}


def run(text: str, tag: str = "t") -> str:
    return f'<w:r><w:{tag} xml:space="preserve">{text}</w:{tag}></w:r>'


def field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def text_box(text: str) -> str:
    content = f"<w:txbxContent><w:p>{run(text)}</w:p></w:txbxContent>"
    size = 'cx="2000000" cy="500000"'
    return f"""<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing><wp:inline>
        <wp:extent {size}/><wp:docPr id="9" name="Box" descr="{text}"/><a:graphic>
        <a:graphicData uri="{NAMESPACES["wps"]}"><wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr>
        <a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></wps:spPr>
        <wps:txbx>{content}</wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic>
        </wp:inline></w:drawing></mc:Choice><mc:Fallback><w:pict><v:shape alt="{text}">
        <v:textbox>{content}</v:textbox></v:shape></w:pict></mc:Fallback></mc:AlternateContent>
        </w:r>"""


def write_docx(path: Path) -> None:
    document = docx.Document()
    document.core_properties.title = document.core_properties.author = f"{SUN} prize"
    document.sections[0].header.paragraphs[0].text = f"header {SUN}"
    document.sections[0].footer.paragraphs[0].text = f"footer {SUN}"
    document.add_heading(f"{SUN}་ཤར།")
    split = document.add_paragraph("inside a stack: ཉ")
    split.add_run("ི་").bold = True
    split.add_run("མའི་འོད། but not ཉི་མང").italic = True
    document.add_paragraph("break ཉི་\nམ, tab\tprize")
    document.add_paragraph("hidden ").add_run(SUN).font.hidden = True
    document.add_comment(document.add_paragraph("commented").runs, text=SUN, author="prize")
    cells = document.add_table(1, 3, style="Table Grid").rows[0].cells
    for cell, text in zip(cells, ["ཉི་", "མ", "call 5550100"], strict=True):
        cell.text = text

    link = document.part.relate_to(LINK, f"{NAMESPACES['r']}/hyperlink", is_external=True)
    marks = '<w:proofErr w:type="spellStart"/><w:bookmarkStart w:id="7" w:name="b"/>'
    marks += '<w:bookmarkEnd w:id="7"/><w:r><w:lastRenderedPageBreak/></w:r>'
    instruction = run('HYPERLINK "https://example.org/pri', "instrText") + run('ze"', "instrText")
    field = field_mark("begin") + instruction + field_mark("separate")
    declared = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in NAMESPACES.items())
    for xml in [
        run("marks ཉི") + marks + run("་མ"),
        run("deleted ") + f'<w:del w:id="1" w:author="A">{run(SUN, "delText")}</w:del>',
        run("across ཉི་")
        + f'<w:del w:id="2" w:author="A">{run("ཆུ་", "delText")}</w:del>'
        + run("མ"),
        f'<w:hyperlink r:id="{link}" w:tooltip="prize">{run("link")}</w:hyperlink>',
        field + run("field prize") + field_mark("end"),
        run("box ") + text_box(f"boxed {SUN}"),
    ]:
        document.element.body.sectPr.addprevious(parse_xml(f"<w:p {declared}>{xml}</w:p>"))
    document.save(str(path))


def write_xlsx(path: Path) -> None:
    book = openpyxl.Workbook()
    book.properties.title = SUN
    sheet = book.active
    sheet.title = "Prices"
    sheet.append(["word", "prize", "number"])
    sheet.append([SUN, CellRichText("ཉི་", TextBlock(InlineFont(b=True), "མ")), 5550100])
    sheet.append(["ཉི་", "མ", 12.5])
    sheet.append([SUN, SUN, "link"])
    sheet["C4"].hyperlink = LINK
    sheet["A3"].comment = Comment(f"note {SUN}", "prize")
    sheet.oddHeader.left.text = "prize"
    sheet.add_table(Table(displayName="Words", ref="A1:C4"))
    sheet.add_data_validation(DataValidation(sqref="A9", prompt=SUN, showInputMessage=True))
    hidden = book.create_sheet("Hidden")
    hidden["B7"] = "a prize"
    hidden.sheet_state = "hidden"
    book.save(path)


def write_pptx(path: Path, *, with_chart: bool = False) -> None:
    deck = pptx.Presentation()
    deck.core_properties.title = SUN
    deck.slides.add_slide(deck.slide_layouts[0]).shapes.title.text = "first"
    slide = deck.slides.add_slide(deck.slide_layouts[1])
    slide.shapes.title.text = f"title {SUN}"
    paragraph = slide.placeholders[1].text_frame.paragraphs[0]
    for text in ["runs ཉ", "ི་", "མ"]:
        paragraph.add_run().text = text
    paragraph.runs[1].font.bold = True
    paragraph.runs[0].hyperlink.address = LINK
    slide.notes_slide.notes_text_frame.text = "notes ཉི་\vམ"
    box = [Inches(1), Inches(4), Inches(4), Inches(2)]
    slide.shapes.add_table(1, 1, *box).table.cell(0, 0).text = "a prize"
    if with_chart:
        data = CategoryChartData()
        data.categories = [SUN, "other"]
        data.add_series("prize", (1, 2))
        slide.shapes.add_chart(XL_CHART_TYPE.PIE, *box, data)
    deck.save(str(path))


def write_xlsx_with_names(path: Path) -> None:
    """Its words stand where they cannot be changed."""
    book = openpyxl.Workbook()
    book.active.title = SUN
    book.active.append(['="a prize"', "prize"])
    book.save(path)
