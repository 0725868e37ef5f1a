id: openai-community/gpt2
name: gpt2
namespace: openai-community
aliases: [gpt-2, gpt2-small]
reference_links:
  - name: Hugging Face
    url: https://huggingface.co/openai-community/gpt2
  - name: Source code
    url: https://github.com/openai/gpt-2
