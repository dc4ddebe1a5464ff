"""How much the server takes from anyone. docs/interfaces.md states each of these."""

import time
from collections.abc import Callable

CONNECTIONS = 64
SOCKETS = 16  # On each of the two WebSocket routes.
IDLE_SECONDS = 15.0  # For a request's headers, and between requests.
BODY_BYTES = 128 * 1024
BODY_SECONDS = 30.0
MESSAGES_A_SECOND = 20
UNREAD_MESSAGES = 256  # A reader that falls further behind is dropped.
WAITING_FOR_MODELS = 4  # Requests. The people at the desk use the same thread.
TEXTS_A_REQUEST = 32
WRONG_PASSWORDS = 5  # From one address, which then earns another try each minute.
WRONG_PASSWORDS_IN_ALL = 30
OPERATORS = 8
OPERATOR_IDLE_SECONDS = 15 * 60
TAKE_HOME_SECONDS = 10 * 60
TAKE_HOME_LINKS = 8

Clock = Callable[[], float]


class Allowance:
    """A token bucket: `most` at once, and then `a_second`."""

    def __init__(self, most: float, a_second: float, clock: Clock = time.monotonic) -> None:
        self._most, self._a_second, self._clock = most, a_second, clock
        self._left, self._at = most, clock()

    @property
    def left(self) -> float:
        now = self._clock()
        self._left = min(self._most, self._left + (now - self._at) * self._a_second)
        self._at = now
        return self._left

    def spend(self, amount: float = 1) -> bool:
        """False, with nothing spent, if there is not that much left."""
        if self.left < amount:
            return False
        self._left -= amount
        return True
