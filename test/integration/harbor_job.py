"""Writes a job with Harbor's own classes into the given folder. Harbor's own code scores it."""

import random
import sys
from datetime import UTC, datetime, timedelta
from pathlib import Path
from types import SimpleNamespace
from uuid import uuid4

from harbor.job_plan import JobPlan
from harbor.metrics.mean import Mean
from harbor.models.agent.context import AgentContext
from harbor.models.job.result import JobResult
from harbor.models.trajectories import Agent, Step, Trajectory
from harbor.models.trial.artifact_manifest import ArtifactManifestEntry
from harbor.models.trial.config import AgentConfig, TaskConfig, TrialConfig
from harbor.models.trial.paths import TrialPaths
from harbor.models.trial.result import AgentInfo, ExceptionInfo, ModelInfo, StepResult, TrialResult
from harbor.models.verifier.result import VerifierResult

job = Path(sys.argv[1])
start = datetime(2026, 1, 1, tzinfo=UTC)
rng = random.Random(7)
REWARDS = {
    "steady": lambda: {"reward": int(rng.random() < 0.3)},
    "flaky": lambda: {"reward": float(rng.random() < 0.3)},
    "stepwise": lambda: {"solved": int(rng.random() < 0.3)},
    "fractional": lambda: {"reward": rng.random()},
    "several": lambda: {"reward": rng.randint(0, 1), "style": rng.random()},
}
ERROR_TYPES = {0: "AgentTimeoutError", 1: "ApiRateLimitError", 2: "RewardFileNotFoundError"}


def write_trial(agent, task, attempt):
    config = TrialConfig(
        task=TaskConfig(path=Path("/home/private") / task),
        agent=AgentConfig(name=agent, env={"ODD": "private-value"}),
    )
    error_type = ERROR_TYPES.get(attempt) if agent != "steady" and task != "sort" else None
    error = error_type and ExceptionInfo.from_exception(type(error_type, (Exception,), {})("Stopped"))
    used = AgentContext(n_input_tokens=rng.randint(50, 99), n_cache_tokens=5, n_output_tokens=9, cost_usd=0.25)
    steps = [StepResult(step_name="one", agent_result=used), StepResult(step_name="two", agent_result=used, exception_info=error)]
    paths = TrialPaths(job / config.trial_name)
    result = TrialResult(
        task_name=task,
        trial_name=config.trial_name,
        trial_uri=paths.trial_dir.as_uri(),
        task_id=config.task.get_task_id(),
        source="bench",
        task_checksum="0",
        config=config,
        agent_info=AgentInfo(name=agent, version="1", model_info=ModelInfo(name="model-a", provider="acme")),
        verifier_result=None if error_type == ERROR_TYPES[2] else VerifierResult(rewards=REWARDS[agent]()),
        started_at=start,
        finished_at=start + timedelta(seconds=30),
        **({"step_results": steps} if agent == "stepwise" else {"agent_result": used, "exception_info": error}),
    )
    paths.mkdir()
    paths.result_path.write_text(result.model_dump_json(indent=4))
    paths.config_path.write_text(config.model_dump_json(indent=4))
    trajectory = Trajectory(agent=Agent(name=agent, version="1"), steps=[Step(step_id=1, source="user", message="Go")])
    (paths.agent_dir / "trajectory.json").write_text(trajectory.model_dump_json(exclude_none=True))
    entry = ArtifactManifestEntry(source="/app/out", destination="artifacts/out", type="file", status="skipped")
    paths.artifacts_manifest_path.write_text(f"[{entry.model_dump_json()}]")
    return result


results = [write_trial(agent, task, n) for agent in REWARDS for task in ("sort", "parse", "build") for n in range(10)]
# A real plan needs a container runtime, and scoring reads only these attributes.
plan = SimpleNamespace(metrics={"bench": [Mean()]}, evals_key_for_result=JobPlan.evals_key_for_result)
stats = JobPlan.aggregate_stats(plan, results, n_total_trials=len(results))
summary = JobResult(id=uuid4(), started_at=start, finished_at=start, n_total_trials=len(results), stats=stats)
(job / "result.json").write_text(summary.model_dump_json(indent=4, exclude={"trial_results"}))
