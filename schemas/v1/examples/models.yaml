listModels:
  value:
    models:
      - id: distilbert/distilgpt2
        name: distilgpt2
        namespace: distilbert
        aliases:
          - distil-gpt2
        reference_links:
          - name: Hugging Face
            url: https://huggingface.co/distilbert/distilgpt2
          - name: Teacher model
            url: https://huggingface.co/openai-community/gpt2
    pagination:
      total: 4
      limit: 1
      offset: 0
      has_more: true
getModel:
  value:
    id: openai-community/gpt2
    name: gpt2
    namespace: openai-community
    aliases:
      - gpt-2
      - gpt2-small
    reference_links:
      - name: Hugging Face
        url: https://huggingface.co/openai-community/gpt2
      - name: Source code
        url: https://github.com/openai/gpt-2
putModelRequest:
  value:
    id: acme/chat-7b
    name: chat-7b
    namespace: acme
    aliases: [ chat ]
putModel:
  value:
    id: acme/chat-7b
    name: chat-7b
    namespace: acme
    aliases:
      - chat
