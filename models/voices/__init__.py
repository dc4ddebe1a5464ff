"""Text to speech."""

from tsuyaku.models.voices.voice import Sound, Voice, Voices, split_for_speech

__all__ = ["Sound", "Voice", "Voices", "split_for_speech"]
