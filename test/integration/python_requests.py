"""Tests each way to build a request. The argument is the URL of a server with the example catalog."""

import copy
import pickle
import sys
import unittest

from evalguard_client import *
from evalguard_client.exceptions import BadRequestException
from pydantic import ValidationError

client = ApiClient(Configuration(host=sys.argv.pop()))
check_gate = GatesApi(client).check_gate
MODEL = "google/flan-t5-small"
POLICY = {"id": "p", "name": "P", "description": "", "thresholds": {"t": {"m": [{"impact": "low", "min": 0}]}}}
SPEC = {"primary_metric": {"name": "acc", "direction": "higher_is_better"}}


def newer_policy():
    return Policy.from_response({**POLICY, "added": 1, "guardrails": {"added": 2}})


class Requests(unittest.TestCase):
    def test_a_typo_is_rejected(self):
        ways = [
            lambda: GateRequest(model=MODEL, typo=1),
            lambda: GateRequest(model=MODEL, typo=None),
            lambda: GateRequest(baseline={"typo": 1}),
            lambda: GateRequest.from_dict({"eval_spec": {**SPEC, "typo": 1}}),
            lambda: GateRequest.from_json('{"typo": 1}'),
            lambda: GateRequest.model_validate_json('{"typo": 1}'),
            lambda: GateRequest().model_copy(update={"typo": 1}),
            lambda: setattr(GateRequest(), "typo", 1),
            lambda: setattr(GateRequest(), "baseline", {"typo": 1}),
            lambda: setattr(newer_policy(), "typo", 1),
            lambda: setattr(newer_policy().guardrails, "typo", 1),
            lambda: setattr(newer_policy(), "thresholds", {"t": {"m": [{"impact": "low", "typo": 1}]}}),
            lambda: check_gate({"model": MODEL, "typo": 1}),
            lambda: check_gate({"model": MODEL, "eval_spec": {**SPEC, "typo": 1}}),
            lambda: check_gate({"model": MODEL}, typo=1),
            lambda: PoliciesApi(client).put_policy("p", {**POLICY, "typo": 1}),
        ]
        for index, build in enumerate(ways):
            with self.subTest(index), self.assertRaisesRegex(ValidationError, "typo"):
                build()

    def test_the_error_suggests_a_field_and_omits_the_value(self):
        with self.assertRaisesRegex(ValidationError, "Did you mean 'max_impact'") as caught:
            GateRequest(maxImpact="a-secret")
        self.assertNotIn("a-secret", str(caught.exception))

    def test_a_typo_that_skips_validation_reaches_the_server(self):
        request = GateRequest(model=MODEL, eval_spec={**SPEC, "guardrails": []})
        request.eval_spec.guardrails.append({"name": "acc", "direction": "higher_is_better", "threshold": 1, "typo": 1})
        for body in [request, GateRequest.model_construct(model=MODEL, benchmark_spec_id="release", typo=1)]:
            with self.assertRaisesRegex(BadRequestException, "typo"):
                check_gate(body)
        with self.assertRaisesRegex(BadRequestException, "max_impact"):
            check_gate({"model": MODEL, "max_impact": "hgih"})

    def test_a_failed_response_does_not_relax_later_requests(self):
        self.assertRaises(ValidationError, Policy.from_response, {})
        self.assertRaises(ValidationError, GateRequest, typo=1)

    def test_a_newer_field_survives_edits_and_copies(self):
        policy = newer_policy()
        policy.name = "Q"
        policy.added = 3
        expected = {**POLICY, "name": "Q", "added": 3, "guardrails": {"added": 2}}
        for same in [policy, copy.deepcopy(policy), pickle.loads(pickle.dumps(policy)), policy.model_copy(update={"name": "Q"})]:
            self.assertEqual(same.to_dict(), expected)
        self.assertEqual(Policy(**POLICY, guardrails=policy.guardrails).to_dict()["guardrails"], {"added": 2})

    def test_a_fetched_record_stands_for_its_input(self):
        specs = BenchmarksApi(client)
        spec = specs.create_benchmark_spec({"eval_spec": SPEC})
        spec.eval_spec.min_examples = 7
        self.assertEqual(specs.update_benchmark_spec(spec.id, spec).eval_spec.min_examples, 7)
        newer = BenchmarkSpec.from_response({**spec.to_dict(), "added": 1})
        self.assertEqual(BenchmarkSpecInput.model_validate(newer).to_dict()["added"], 1)

        alarms = AlarmsApi(client)
        alarm = alarms.create_alarm({"name": "a", "task": "world_facts", "metric": "acc", "direction": "below", "threshold": 0.5})
        alarm.threshold = 0.25
        self.assertEqual(alarms.update_alarm(alarm.id, alarm).threshold, 0.25)
        self.assertRaises(ValidationError, check_gate, alarm)

    def test_an_open_model_keeps_fields_of_its_own(self):
        agent = TrajectoryAgent(name="a", version="1", team="x", additional_properties={"room": 1})
        self.assertEqual(agent.to_dict(), {"name": "a", "version": "1", "team": "x", "room": 1})
        agent.additional_properties = {"floor": 2}
        self.assertEqual(agent.to_dict(), {"name": "a", "version": "1", "floor": 2})


unittest.main()
