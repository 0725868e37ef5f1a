"""Runs Inspect against a model stub on loopback, and prints Inspect's own figures for each log."""

import json
import os
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from inspect_ai import Epochs, Task, eval
from inspect_ai.dataset import Sample
from inspect_ai.log import ProvenanceData, convert_eval_logs, invalidate_samples, write_eval_log
from inspect_ai.model import ChatMessageUser
from inspect_ai.scorer import Score, accuracy, grouped, match, scorer, stderr


class Stub(BaseHTTPRequestHandler):
    """Doubles the number in the question, and is wrong for every third number."""

    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["content-length"])))
        number = int(request["messages"][-1]["content"].split()[1])
        message = {"role": "assistant", "content": str(2 * number if number % 3 else -1)}
        choice = {"index": 0, "finish_reason": "stop", "message": message}
        usage = {"prompt_tokens": 5, "completion_tokens": 1, "total_tokens": 6}
        reply = {"id": "1", "object": "chat.completion", "created": 0, "model": "chat"}
        self.send_response(200)
        self.send_header("content-type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps({**reply, "choices": [choice], "usage": usage}).encode())

    def log_message(self, *args):
        pass


@scorer(metrics=[accuracy(), stderr()])
def picky():
    async def score(state, target):
        if state.sample_id > 8:
            return Score.unscored()
        return Score(value=state.output.completion == target.text and state.epoch == 1)

    return score


folder = sys.argv[1]
server = ThreadingHTTPServer(("127.0.0.1", 0), Stub)
threading.Thread(target=server.serve_forever, daemon=True).start()
os.environ.update(STUB_API_KEY="none", STUB_BASE_URL=f"http://127.0.0.1:{server.server_port}/v1")

# The padding makes Inspect shorten the input in its summaries.
dataset = [
    Sample(
        input=[ChatMessageUser(content=f"Double {number} please" + " 🙂" * 3000)],
        target=str(2 * number),
        metadata={"size": "small" if number < 5 else "large"},
    )
    for number in range(1, 13)
]
task = Task(name="doubles", dataset=dataset, scorer=[match(numeric=True), picky()], epochs=Epochs(2, ["mean", "max"]))
groups = Task(
    name="groups", dataset=dataset, scorer=match(numeric=True), metrics=[grouped(accuracy(), "size"), grouped(stderr(), "size")]
)
logs = eval([task, groups], model="openai-api/stub/chat", log_dir=f"{folder}/eval", display="none")
convert_eval_logs(f"{folder}/eval", "json", f"{folder}/json")

figures = [
    {
        "task": log.eval.task,
        "filter": score.name + (" max" if score.reducer == "max" else ""),
        "scored": score.scored_samples,
        "unscored": score.unscored_samples,
        "metrics": {key: metric.value for key, metric in score.metrics.items()},
    }
    for log in logs
    for score in log.results.scores
]
with open(f"{folder}/figures.json", "w") as file:
    json.dump(figures, file)

invalid = invalidate_samples(logs[0], [logs[0].samples[0].uuid], ProvenanceData(author="test"))
write_eval_log(invalid, f"{folder}/invalidated.eval")
