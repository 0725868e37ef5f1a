generatorName: typescript-axios
templateDir: scripts/generate/templates/typescript-axios
globalProperties:
  models: ""
  apis: ""
  apiDocs: "false"
  modelDocs: "false"
  supportingFiles: index.ts,api.ts,base.ts,common.ts,configuration.ts
additionalProperties:
  supportsES6: true
  useSingleRequestParameter: true
  paramNaming: original
  # Separating models from the API classes lets them load without axios.
  withSeparateModelsAndApi: true
  apiPackage: apis
  modelPackage: models
typeMappings:
  # JSON has no sets, and free-form values must be narrowed before use.
  set: Array
  AnyType: unknown
languageSpecificPrimitives: [unknown]
