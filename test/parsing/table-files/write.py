"""Writes the files in this folder. Needs pandas, openpyxl, XlsxWriter, xlwt, pyarrow and polars."""

import datetime as dt
import decimal
import os

import openpyxl
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import xlsxwriter
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

os.chdir(os.path.dirname(os.path.abspath(__file__)))

scores = pd.DataFrame({
    "model": ["café €", 'a; "b", c', "two\nlines"],
    "score": [0.575, None, 1.234],
    "n": [40, 1200, 3],
    "tags": [["x", "it's"], [], ["y"]],
})
scores.to_csv("scores.csv", index=False)
scores.to_csv("scores-german.csv", index=False, sep=";", decimal=",", encoding="cp1252", lineterminator="\r\n")
scores.to_csv("scores-utf16.tsv", index=False, sep="\t", encoding="utf-16")
scores.to_json("scores.jsonl", orient="records", lines=True)
for orient in ["records", "columns", "index", "split"]:
    scores.to_json(f"scores-{orient}.json.txt", orient=orient)
for engine in ["openpyxl", "xlsxwriter"]:
    scores.to_excel(f"scores-{engine}.xlsx", index=False, engine=engine)
for codec in ["snappy", "gzip", "zstd", "brotli"]:
    scores.to_parquet(f"scores-{codec}.parquet", compression=codec)
scores.to_parquet("scores-v2.parquet", compression=None, data_page_version="2.0", row_group_size=2)
pl.from_pandas(scores).write_parquet("scores-polars.parquet")
scores.to_parquet("lz4.parquet", compression="lz4")

pd.DataFrame({"model": ["a", "a", "b"], "task": ["x", "y", "x"], "score": [1, 2, 3]}).set_index(
    ["model", "task"]
).to_excel("merged.xlsx")

for name in ["formats", "formats-1904"]:
    book = openpyxl.Workbook()
    if name.endswith("1904"):
        book.epoch = CALENDAR_MAC_1904
    book.active.title = "Cover"
    book.active["A1"] = "Quarterly results"
    hidden = book.create_sheet("Old")
    hidden.sheet_state = "hidden"
    hidden.append(["a", "b"])
    hidden.append([1, 2])
    sheet = book.create_sheet("Results")
    sheet["B1"] = "March run"
    sheet.merge_cells("B1:D1")
    cells = [
        ("share", 0.575, "0.0%"),
        ("sign", 57.5, '0.0"%"'),
        ("seconds", 1.5, '[Red]0.0 "days"'),
        ("day", dt.date(2025, 3, 1), "mm-dd-yy"),
        ("moment", dt.datetime(2025, 3, 1, 14, 30, 5), "dd/mm/yyyy hh:mm"),
        ("took", dt.timedelta(hours=26, seconds=5), "[h]:mm:ss"),
        ("passed", False, "General"),
        ("error", "#DIV/0!", "General"),
    ]
    for column, (header, value, code) in enumerate(cells, 2):
        sheet.cell(3, column, header)
        sheet.cell(5, column, value).number_format = code
    book.save(f"{name}.xlsx")

formula = pd.DataFrame({"model": ["a"], "score": ["=1/2"]})
for engine in ["openpyxl", "xlsxwriter"]:
    formula.to_excel(f"formula-{engine}.xlsx", index=False, engine=engine)

for name, options in [("rich", {}), ("rich-inline", {"constant_memory": True})]:
    with xlsxwriter.Workbook(f"{name}.xlsx", options) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["text", "escaped", "score"])
        sheet.write_rich_string(1, 0, "a ", book.add_format({"bold": True}), "<b>")
        sheet.write(1, 1, "x\r\n_x0041_")
        sheet.write_formula(1, 2, "=1/2", None, 0.5)

book = openpyxl.Workbook()
for row in range(1, 701):
    book.active.cell(row, 16384, 1)
book.save("too-many-cells.xlsx")

book = xlwt.Workbook()
book.add_sheet("Results").write(0, 0, "model")
book.save("old.xls")

pq.write_table(pa.table({
    "id": pa.array([2**53 + 1, 7]),
    "single": pa.array([0.1, float("nan")], pa.float32()),
    "exact": [decimal.Decimal("0.30"), None],
    "passed": [True, False],
    "at": [dt.datetime(2025, 3, 1, 14, 30), None],
    "calls": [[{"name": "f", "input": {"n": 1}}], None],
    "counts": pa.array([[("a", 1)], []], pa.map_(pa.string(), pa.int64())),
    "kind": pa.array(["x", "x"]).dictionary_encode(),
}), "types.parquet")
pd.DataFrame({"score": [1, 0]}, index=["q1", "q2"]).to_parquet("index.parquet")
pq.write_table(pa.table({"a": pa.repeat(0, 1_000_001)}), "too-many-rows.parquet", compression="zstd")
pq.write_table(pa.table({"a": [[0] * 10_000_001]}), "too-many-items.parquet", compression="zstd")
pq.write_table(
    pa.table({"a": pa.DictionaryArray.from_arrays([0] * 300, ["x" * 2**20])}),
    "too-much-text.parquet",
    compression="zstd",
)
