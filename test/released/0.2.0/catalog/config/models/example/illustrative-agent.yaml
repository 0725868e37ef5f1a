# yaml-language-server: $schema=../../../schemas/model.schema.json
id: example/illustrative-agent
name: illustrative-agent
namespace: example
