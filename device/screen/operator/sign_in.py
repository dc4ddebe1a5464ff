"""The operator's password, with a limit on guesses, and the sessions that it opens."""

import secrets
import time

from aiohttp import web

from tsuyaku.device.screen import limits
from tsuyaku.device.screen.guard import same_secret

_MOST_ADDRESSES = 1000


class SignIn:
    """A session is a header that the page keeps in memory, and not a cookie.

    So once the operator leaves the page, the kiosk's browser has nothing that the next visitor could use.
    """

    def __init__(self, password: str | None, clock: limits.Clock = time.monotonic) -> None:
        self._password, self._clock = password, clock
        self._used_at: dict[str, float] = {}  # By session, the least recently used first.
        self._guesses: dict[str, limits.Allowance] = {}
        self._all_guesses = limits.Allowance(limits.WRONG_PASSWORDS_IN_ALL, 1 / 10, clock)

    def open(self, password: str, address: str) -> str:
        if self._password is None:
            raise web.HTTPForbidden(text="the operator's page is off until screen.password is set")
        guesses = self._guesses.get(address) or limits.Allowance(limits.WRONG_PASSWORDS, 1 / 60, self._clock)
        if min(guesses.left, self._all_guesses.left) < 1:
            raise web.HTTPTooManyRequests(
                text="too many wrong passwords; wait", headers={"Retry-After": "60"}
            )
        if not same_secret(password, self._password):
            guesses.spend()
            self._all_guesses.spend()
            self._guesses[address] = guesses
            if len(self._guesses) > _MOST_ADDRESSES:
                del self._guesses[next(iter(self._guesses))]
            raise web.HTTPUnauthorized(text="the password is wrong")
        if len(self._used_at) >= limits.OPERATORS:
            del self._used_at[next(iter(self._used_at))]
        session = secrets.token_urlsafe(32)
        self._used_at[session] = self._clock()
        return session

    def check(self, session: str) -> None:
        used_at = self._used_at.pop(session, None)
        if used_at is None or self._clock() - used_at > limits.OPERATOR_IDLE_SECONDS:
            raise web.HTTPUnauthorized(text="sign in first")
        self._used_at[session] = self._clock()

    def close(self, session: str) -> None:
        self._used_at.pop(session, None)
