"""The ten moods of Okumura et al. (2007)."""

from typing import Literal, get_args

Mood = Literal[
    "delight", "anger", "sorrow", "pleasure", "desire", "fear", "shame", "relief", "surprise", "normal"
]
MOODS: tuple[Mood, ...] = get_args(Mood)
HAPPY: tuple[Mood, ...] = ("delight", "pleasure", "relief")
UNHAPPY: tuple[Mood, ...] = ("anger", "sorrow", "fear", "shame")
