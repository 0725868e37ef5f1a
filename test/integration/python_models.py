"""Passes values through the generated models, and prints the results for generated-models.ts to check."""

import json
import sys
from pathlib import Path

from evalguard_client import ApiClient, models
from pydantic import ValidationError


def round_trip(model, value, fromServer=False):
    client = ApiClient()
    text = json.dumps(value)
    try:
        record = client.deserialize(text, model, "application/json") if fromServer else getattr(models, model).from_json(text)
    except ValidationError as error:
        return {"error": str(error)}
    json.dumps(client.sanitize_for_serialization(record))  # What an API method does with its body.
    return {"value": json.loads(record.to_json())}


print(json.dumps([round_trip(**case) for case in json.loads(Path(sys.argv[1]).read_bytes())]))
