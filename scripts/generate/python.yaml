generatorName: python
templateDir: scripts/generate/templates/python
globalProperties: { apiDocs: "false", modelDocs: "false", apiTests: "false", modelTests: "false" }
