#!/usr/bin/env bash
# Regenerate the data, evaluate the three models and replace their reports in ../catalog/reports.
# VENV names a virtual environment to create or reuse; without it, a temporary one is used.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
venv=${VENV:-$scratch/venv}
[ -x "$venv/bin/python" ] || python3 -m venv "$venv"
venv=$(cd "$venv" && pwd)
cd "$(dirname "$0")"

# Under transformers 5, lm-eval's call to tie_weights() replaces flan-t5's output layer with its
# input embeddings. The run succeeds, and the scores are noise.
"$venv/bin/pip" install --quiet 'lm-eval[hf]==0.4.13' 'transformers==4.57.6'
"$venv/bin/python" generate.py

# The harness records the paths it is given and the commit it runs in. A copy outside the checkout,
# named by relative paths, keeps both out of the reports.
cp -R tasks data "$scratch"

# evaluate MODEL TASKS [TASK_WHOSE_SAMPLES_ARE_KEPT]
evaluate() {
  local out="$scratch/out/${1/\//__}" reports="../catalog/reports/$1/lm-eval"
  (cd "$scratch" && "$venv/bin/lm-eval" run --model hf --model_args "pretrained=$1,dtype=float32" \
    --device cpu --batch_size 16 --include_path tasks --tasks "$2" --log_samples --output_path out)

  mkdir -p "$reports"
  rm -f "$reports"/results_*.json "$reports"/samples_*.jsonl
  cp "$out"/results_*.json "$reports"
  if [ -n "${3:-}" ]; then cp "$out/samples_$3_"*.jsonl "$reports"; fi

  # pretty_env_info describes the machine, not the evaluation.
  "$venv/bin/python" - "$reports"/results_*.json <<'PY'
import json, pathlib, sys

path = pathlib.Path(sys.argv[1])
report = json.loads(path.read_text())
del report["pretty_env_info"]
path.write_text(json.dumps(report, indent=2) + "\n")
PY
}

# distilgpt2 skips review_sentiment, so that its card has something never measured.
evaluate distilbert/distilgpt2 world_facts,stereotype_pairs world_facts
evaluate openai-community/gpt2 world_facts,stereotype_pairs,review_sentiment world_facts
evaluate google/flan-t5-small world_facts,stereotype_pairs,review_sentiment
