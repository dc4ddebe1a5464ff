"""Speech acts, scenes and dependencies for spoken Japanese and English. See docs/analysis.md."""

from tsuyaku.models.analysis.acts import Act, Role
from tsuyaku.models.analysis.analyser import MAX_CHARACTERS, Analyser, Analysis, Chunk, PastTurn, Unit
from tsuyaku.models.analysis.scenes import SCENES

__all__ = ["MAX_CHARACTERS", "SCENES", "Act", "Analyser", "Analysis", "Chunk", "PastTurn", "Role", "Unit"]
