"""Writes details files with the columns of lighteval 0.13 and of earlier versions. Needs pyarrow."""
import pyarrow as pa
import pyarrow.parquet as pq

SCORES = [1, 0, 1, 0]
new = [
    {"doc": {"id": str(i), "query": f"{i} + 1?", "choices": [str(i + 1)], "gold_index": 0}, "metric": {"em": em}, "model_response": {"input_tokens": [1, 2], "text": [str(i + em)]}}
    for i, em in enumerate(SCORES)
]
old = [
    {"choices": [str(i + 1)], "example": f"{i} + 1?", "input_tokens": [1, 2], "metrics": str({"em": em}), "gold": [str(i + 1)], "predictions": str([str(i + em)])}
    for i, em in reversed(list(enumerate(SCORES)))
]
for name, rows in [("new", new), ("old", old)]:
    pq.write_table(pa.Table.from_pylist(rows), f"{name}.parquet")
