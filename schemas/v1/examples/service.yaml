getHealth:
  value:
    status: ok
    version: 0.2.0
getOpenApi:
  summary: An excerpt
  value:
    openapi: 3.1.0
    info: { title: EvalGuard API }
