"""Where a robot looks and how it moves, as an interpreter would: towards whoever has the floor."""

from collections.abc import Collection

from tsuyaku.device.notices import Failed, Gaze, Gesture, Held
from tsuyaku.dialogue.events import Ask, Cleared, Decided, Say
from tsuyaku.models.text.language import Language

_COURTESIES = frozenset({"greet", "thank", "apologise"})


class Body:
    def __init__(self, staff_language: Language) -> None:
        self._staff_language = staff_language
        self._gaze = Gaze("ahead")

    def react(self, notice: object, acts: Collection[str] = ()) -> list[Gaze | Gesture]:
        """`acts` are the speech acts of the last turn that was translated."""
        match notice:
            case Held(True, language) if language:
                return self._face(language)
            case Decided("accept"):
                return [Gesture("nod")]
            case Say(purpose="translation") if _COURTESIES.intersection(acts):
                return [*self._face(notice.language), Gesture("bow")]
            case Say():
                return self._face(notice.language)
            case Ask():
                return [*self._face(notice.language), Gesture("tilt")]
            case Failed():
                return [Gesture("shake")]
            case Cleared():
                return self._face(None)
        return []

    def _face(self, language: Language | None) -> list[Gaze | Gesture]:
        before = self._gaze
        if language is None:
            self._gaze = Gaze("ahead")
        else:
            self._gaze = Gaze("staff" if language == self._staff_language else "visitor")
        return [] if self._gaze == before else [self._gaze]
