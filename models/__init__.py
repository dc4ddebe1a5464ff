"""Run things: recognisers, voices, the translator, taggers, text analysis and the model store."""

from tsuyaku.models.errors import TsuyakuError

__all__ = ["TsuyakuError"]
