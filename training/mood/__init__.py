"""Training the mood classifiers. See docs/training-mood.md."""
