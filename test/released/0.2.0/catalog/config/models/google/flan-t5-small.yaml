id: google/flan-t5-small
name: flan-t5-small
namespace: google
aliases: [flan-small]
reference_links:
  - name: Hugging Face
    url: https://huggingface.co/google/flan-t5-small
  - name: Source code
    url: https://github.com/google-research/t5x
