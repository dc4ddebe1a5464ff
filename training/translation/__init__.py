"""From public corpora and model-written desk sentences to the shipped translators."""
