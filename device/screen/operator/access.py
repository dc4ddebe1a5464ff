"""Signing in and out, and the check that stands before each of the operator's routes."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import cast

from aiohttp import web

from tsuyaku.device.screen.exchange import Handler, answer, read_json
from tsuyaku.device.screen.operator.sign_in import SignIn

PREFIX = "/operator/api"
_HEADER = "X-Operator"


@dataclass(frozen=True, slots=True)
class _Credentials:
    password: str


def protect(routes: Iterable[web.RouteDef], sign_in: SignIn) -> list[web.RouteDef]:
    """The routes under `PREFIX`, each wrapped by itself so that no spelling of a path can miss the check."""

    def protected(handler: Handler) -> Handler:
        async def handle(request: web.Request) -> web.StreamResponse:
            sign_in.check(request.headers.get(_HEADER, ""))
            return await handler(request)

        return handle

    async def enter(request: web.Request) -> web.Response:
        credentials = await read_json(request, _Credentials)
        return answer({"session": sign_in.open(credentials.password, request.remote or "")})

    async def leave(request: web.Request) -> web.Response:
        sign_in.close(request.headers[_HEADER])
        return answer({})

    return [
        web.post(f"{PREFIX}/session", enter),
        *(
            web.route(route.method, PREFIX + route.path, protected(cast(Handler, route.handler)))
            for route in (web.delete("/session", leave), *routes)
        ),
    ]
