"""Acts for sentences that have none: these labels are model-labelled, through the cues in act_cues.yaml."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

import yaml

from tsuyaku.models.analysis.acts import Act
from tsuyaku.models.text.language import Language

# For each of a corpus's own tags, the acts that agree with it. The first is used when no cue agrees.
ASDC_ACTS: Mapping[str, tuple[Act, ...]] = {
    "要求": ("inform", "request", "question"),
    "照応要求": ("inform", "request"),
    "はい": ("yes",),
    "いいえ": ("no",),
    "その他": ("acknowledge", "greet", "thank", "apologise"),
    "伝達": ("inform",),
    "感想": ("inform",),
    "確認": ("question",),
    "質問": ("question",),
}
AMI_ACTS: Mapping[str, tuple[Act, ...]] = {
    "inf": ("inform", "yes", "no"),
    "ass": ("inform", "yes", "no", "acknowledge"),
    "bck": ("acknowledge",),
    "und": ("acknowledge",),
    "sug": ("inform", "request", "offer"),
    "off": ("offer",),
    "el.inf": ("question",),
    "el.ass": ("question",),
    "el.und": ("question",),
    "el.sug": ("question", "request"),
    "be.pos": ("inform", "thank", "apologise", "greet"),
    "be.neg": ("inform",),
    "fra": ("other",),
    "stl": ("other",),
    "oth": ("other",),
}
_ASKING = ("question", "offer", "request")


def label_act(sentence: str, language: Language, previous: Act | None) -> Act:
    """The act of a punctuated sentence. `previous` is the last act of the other speaker."""
    cue = next((name for name, pattern in _cues(language) if pattern.search(sentence)), "inform")
    if cue == "okay":
        return "yes" if previous in ("question", "offer") else "acknowledge"
    if cue == "fine":
        return "no" if previous == "offer" else "yes" if previous in _ASKING else "inform"
    return cue


def agreeing_act(act: Act, allowed: tuple[Act, ...]) -> Act:
    return act if act in allowed else allowed[0]


@cache
def _cues(language: Language) -> list[tuple[str, re.Pattern[str]]]:
    cues = yaml.safe_load(Path(__file__).with_name("act_cues.yaml").read_text("utf-8"))[language]
    flags = re.VERBOSE if language == "ja" else re.IGNORECASE
    return [(name, re.compile(pattern, flags)) for cue in cues for name, pattern in cue.items()]
