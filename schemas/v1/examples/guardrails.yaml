listGuardrails:
  value: {}
getGuardrail:
  value: {}
putGuardrailRequest:
  value: {}
putGuardrail:
  value: {}
