extends: [recommended-strict]
telemetry: off
rules:
  no-server-example.com: off # The reference server runs on localhost; there is no hosted one to name.
  no-ambiguous-paths: off # The public contract has both /reports/{report_id}/metrics and /reports/{namespace}/{model_name}; the id's pattern tells them apart.
