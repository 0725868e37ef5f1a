generatorName: java
library: native
templateDir: scripts/generate/templates/java
globalProperties: { apiDocs: "false", modelDocs: "false", apiTests: "false", modelTests: "false" }
additionalProperties:
  groupId: org.evalguard
  useJakartaEe: true
  hideGenerationTimestamp: true
  # A newer server may add enum values.
  enumUnknownDefaultCase: true
  # A list that was never set must not be sent as an empty list.
  containerDefaultToNull: true
files:
  UnknownFields.mustache: { destinationFilename: UnknownFields.java }
