id: distilbert/distilgpt2
name: distilgpt2
namespace: distilbert
aliases: [distil-gpt2]
reference_links:
  - name: Hugging Face
    url: https://huggingface.co/distilbert/distilgpt2
  - name: Teacher model
    url: https://huggingface.co/openai-community/gpt2
