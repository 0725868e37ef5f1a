"""Uses the generated client, and prints the responses for generated-client-tour.ts to check."""

import json
import sys
from pathlib import Path

from evalguard_client import ApiClient, Configuration, ModelCardsApi, PoliciesApi, ReportsApi, TasksApi
from evalguard_client.exceptions import NotFoundException

url, newer_url, file = sys.argv[1:]
client = ApiClient(Configuration(host=url))
newer = ApiClient(Configuration(host=newer_url))

seen = {
    "card": ModelCardsApi(client).get_model_card("openai-community/gpt2"),
    "newer": ModelCardsApi(newer).get_model_card("gpt2"),
    "pages": [],
}
while True:
    page = TasksApi(client).list_tasks(limit=2, offset=2 * len(seen["pages"]))
    seen["pages"].append([task.id for task in page.tasks])
    if not page.pagination.has_more:
        break

policy = PoliciesApi(client).get_policy("strict")
policy.id = "copy"
seen["copiedPolicy"] = PoliciesApi(client).put_policy("copy", policy)
seen["resentPolicy"] = PoliciesApi(newer).put_policy("strict", PoliciesApi(newer).get_policy("strict"))

seen["report"] = ReportsApi(client).upload_report(Path(file).read_bytes(), model="acme/tiny")
try:
    ModelCardsApi(client).get_model_card("nobody")
except NotFoundException as error:
    seen["missing"] = {"status": error.status, "body": error.data}


def timestamp(value):
    return value.isoformat(timespec="milliseconds").replace("+00:00", "Z")


print(json.dumps(seen, default=lambda value: value.to_dict() if hasattr(value, "to_dict") else timestamp(value)))
