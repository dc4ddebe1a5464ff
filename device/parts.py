"""The models that the settings call for, each loaded when it is first needed."""

from functools import cached_property, partial
from pathlib import Path

from tsuyaku.device.own_phrases import OwnPhrases
from tsuyaku.device.settings import Settings, default_home, load_settings
from tsuyaku.dialogue.phrasebook.book import Phrasebook
from tsuyaku.dialogue.phrasebook.builtin import load_builtin
from tsuyaku.dialogue.phrasebook.venue import glossary_pairs, glossary_terms, own_phrases
from tsuyaku.models.analysis import Analyser
from tsuyaku.models.audio.voice_activity import VoiceActivity
from tsuyaku.models.recognition import Recogniser
from tsuyaku.models.store import ModelStore
from tsuyaku.models.text.language import LANGUAGES, Language
from tsuyaku.models.translation import Translator
from tsuyaku.models.voices import Voice, Voices
from tsuyaku.models.voices.engines import Engine
from tsuyaku.models.vosk_recogniser import VoskRecogniser
from tsuyaku.models.whisper import converted_whisper
from tsuyaku.models.whisper.recogniser import WhisperRecogniser


class Parts:
    """Several conversations may share these, as long as one thread at a time uses them."""

    def __init__(self, settings: Settings | None = None, home: Path | None = None) -> None:
        self.home = home or default_home()
        self.settings = settings or load_settings(self.home)
        self.store = ModelStore()
        self.own_phrases = OwnPhrases(self.home)

    @cached_property
    def recogniser(self) -> Recogniser:
        settings = self.settings.recognition
        if settings.engine == "vosk":
            return VoskRecogniser(settings.vosk)
        return WhisperRecogniser(converted_whisper(self.store, settings.whisper), settings.threads)

    def voice_activity(self) -> VoiceActivity:
        """A new detector, since each stream needs its own."""
        return VoiceActivity(self.store.folder("silero-vad") / "silero_vad.onnx")

    @cached_property
    def analyser(self) -> Analyser:
        return Analyser()

    @cached_property
    def phrasebook(self) -> Phrasebook:
        phrases = own_phrases(self.own_phrases.rows("phrases"), load_builtin())
        return Phrasebook(phrases, glossary_terms(self.own_phrases.rows("glossary")))

    @cached_property
    def translator(self) -> Translator:
        settings = self.settings.translation
        chosen: dict[Language, Path | None] = {"ja": settings.ja_en, "en": settings.en_ja}
        glossary = glossary_pairs(self.own_phrases.rows("glossary"))
        return Translator({source: folder for source, folder in chosen.items() if folder}, glossary)

    @cached_property
    def voices(self) -> Voices:
        def load(language: Language) -> Voice:
            return self.voice_engine(language).load()

        return Voices({each: partial(load, each) for each in LANGUAGES}, self.settings.voice.speed)

    def voice_engine(self, language: Language) -> Engine:
        settings = self.settings.voice
        name = settings.ja if language == "ja" else settings.en
        if name != "piper":
            return Engine(name, language)
        model = settings.piper or self.store.folder("piper-joe") / "en_US-joe-medium.onnx"
        return Engine(name, language, model, self.settings.recognition.threads)

    def reload_phrases(self) -> None:
        """After an import. All is built at once, so that it is not the next visitor who waits for it."""
        for name in ("phrasebook", "translator"):
            vars(self).pop(name, None)
        for language in LANGUAGES:
            self.phrasebook.query("", language)
        _ = self.translator
