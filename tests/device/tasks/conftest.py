import pytest

from tsuyaku.device.interpreter import Interpreter, typed
from tsuyaku.device.tasks.activity import TaskActivity, create_activity
from tsuyaku.device.tasks.settings import TaskSettings
from tsuyaku.device.tasks.store import TaskStore
from tsuyaku.dialogue.events import Ask, Left, Say, Tick
from tsuyaku.dialogue.planning.accuracy import Accuracy
from tsuyaku.models.audio.endpointing import Utterance


class Kiosk:
    """The real interpreter with the task activity, on a clock that the test moves."""

    def __init__(self, parts, say, activity):
        self.activity, self.store, self.operator = activity, activity.store, activity.operator
        self.interpreter, self._say = Interpreter(parts), say
        self.interpreter.activities.append(activity)
        self.now, self.actions = 0.0, []

    def post(self, event):
        """What the kiosk then says."""
        self.actions = self.interpreter.handle(event)
        return " ".join(each.text for each in self.actions if isinstance(each, Say | Ask))

    def type(self, *texts):
        return [self.hear(typed(text)) for text in texts][-1]

    def hear(self, recognition):
        return self.post(self.interpreter.understand(recognition, None, self.now))

    def speak(self, text, language):
        return self.hear(self.interpreter.recognise(Utterance(self._say(text, language))))

    def wait(self, seconds):
        self.now += seconds
        return self.post(Tick(self.now))

    def published(self, kind):
        return [each for each in self.actions if isinstance(each, kind)]

    @property
    def stored(self):
        return [(each.result.request, each.result.slots) for each in reversed(self.store.results())]


@pytest.fixture(scope="session")
def desk(parts):
    """Shared, because compiling the tasks takes a second."""
    return create_activity(parts, TaskSettings()).desk


@pytest.fixture(scope="session")
def new_kiosk(parts, say, desk, tmp_path_factory):
    def new_kiosk():
        desk.settled(desk.handle(Left(0)))
        desk.unattended, desk.accuracy = False, Accuracy()
        desk.learn([])
        return Kiosk(parts, say, TaskActivity(desk, TaskStore(tmp_path_factory.mktemp("tasks")), 90))

    return new_kiosk


@pytest.fixture
def kiosk(new_kiosk):
    return new_kiosk()
