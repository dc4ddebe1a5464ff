"""Training the taggers of `tsuyaku.models.analysis`. See docs/training-analysis.md."""
