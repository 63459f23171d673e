import csv
import io
import zipfile

import openpyxl
import pytest

from heatquiz.course.sheets import Sheet, as_csv, as_xlsx

FORMULAS = ["=1+1", "+1", "-5 W", "@SUM(A1)", "\t=1", "\r=1", " =1", "\x00=1", "\x1b[0m=1", "{=A1}"]


@pytest.mark.parametrize("delimiter", [",", ";"])
def test_no_csv_cell_starts_a_formula(delimiter):
    texts = [*FORMULAS, "1;=2+3", 'a;"=1', "a\n=1"]
    content = as_csv(Sheet("s", ["id", "=title"], [["x", text] for text in texts])).decode()
    cells = [cell for row in csv.reader(io.StringIO(content), delimiter=delimiter) for cell in row]
    assert len(cells) > len(texts)
    assert [cell for cell in cells if cell.startswith(("=", "+", "-", "@", "\t", "\r"))] == []


def test_csv_leaves_other_text_and_numbers_alone():
    content = as_csv(Sheet("s", ["a", "b", "c", "d"], [['7,42 "kW"; σ = -1', -2.5, None, "-5"]]))
    assert content.decode() == 'a,b,c,d\r\n"7,42 ""kW""; σ = -1",-2.5,,\'-5\r\n'


def test_xlsx_holds_text_as_text():
    texts = [*FORMULAS, "007", "http://example.org", "<r><f>1</r>", "\ud800"]
    content = as_xlsx(Sheet("s", ["=title"], [[text] for text in texts]))
    cells = [row[0] for row in openpyxl.load_workbook(io.BytesIO(content)).active]
    assert {cell.data_type for cell in cells} == {"s"}
    assert [cell.value for cell in cells[:5]] == ["=title", *FORMULAS[:4]]
    assert cells[-2].value.strip() == "<r><f>1</r>"
    assert b"<f" not in zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml")
