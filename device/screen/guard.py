"""Who may ask anything at all: the checks of Host, Origin and token that stand before every route."""

import hmac
from collections.abc import Iterable

from aiohttp import web
from yarl import URL

from tsuyaku.device.failures import explain
from tsuyaku.device.screen.exchange import Handler, answer
from tsuyaku.device.screen.settings import is_loopback
from tsuyaku.models.errors import TsuyakuError

_COOKIE = "tsuyaku_token"
_COOKIE_SECONDS = 400 * 86_400  # The most that browsers allow. Each visit to the page renews it.
_PAGES = ("/", "/operator")
_KEY_IN_BODY = ("/translate", "/detect")  # LibreTranslate's clients send it so, and those routes check it.
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data: blob:; media-src 'self' blob:; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",  # The browser's disk must not keep what the device forgets.
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def same_secret(given: str, secret: str) -> bool:
    return hmac.compare_digest(given.encode(errors="replace"), secret.encode())


@web.middleware
async def _errors_as_json(request: web.Request, handler: Handler) -> web.StreamResponse:
    try:
        return await handler(request)
    except TsuyakuError as error:
        return answer({"error": str(error)}, 400)
    except web.HTTPException as error:
        response = answer({"error": error.text}, error.status)
        for name in error.headers.keys() & {"Retry-After", "Allow"}:
            response.headers[name] = error.headers[name]
        return response
    except Exception as error:
        return answer({"error": explain("A request", error)}, 500)


async def _add_headers(_: web.Request, response: web.StreamResponse) -> None:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    response.headers["Server"] = "tsuyaku"


class Guard:
    def __init__(self, names: Iterable[str] = (), token: str | None = None) -> None:
        self._names, self._token = {name.lower() for name in names}, token

    def application(self, routes: Iterable[web.AbstractRouteDef]) -> web.Application:
        app = web.Application(middlewares=[_errors_as_json, self._admit])
        app.on_response_prepare.append(_add_headers)
        app.add_routes(routes)
        return app

    @web.middleware
    async def _admit(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        self._check_host(request)
        _check_origin(request)
        if request.path not in _KEY_IN_BODY:
            self.check_token(request, request.query.get("token") or request.query.get("api_key"))
        if self._token is None or request.path not in _PAGES:
            return await handler(request)
        # A browser brings the token once in the address, where it should not stay for all to see.
        moved = web.Response(
            status=303, headers={"Location": str(request.rel_url.without_query_params("token"))}
        )
        response = moved if "token" in request.query else await handler(request)
        response.set_cookie(
            _COOKIE,
            self._token,
            max_age=_COOKIE_SECONDS,
            httponly=True,
            samesite="Lax",
            secure=request.secure,
        )
        return response

    def check_token(self, request: web.Request, key: str | None) -> None:
        """Once set, it is asked of loopback too, where a proxy may be passing on anyone's requests."""
        bearer = request.headers.get("Authorization", "").removeprefix("Bearer ")
        offered = (key or "", bearer, request.cookies.get(_COOKIE, ""))
        if self._token is not None and not any(same_secret(each, self._token) for each in offered):
            raise web.HTTPForbidden(text="the token is missing or wrong")

    def _check_host(self, request: web.Request) -> None:
        """Otherwise any web site could point a name of its own at this address, and so be our origin."""
        try:
            host = URL.build(scheme="http", authority=request.headers.get("Host", "")).host or ""
        except ValueError:
            host = ""
        own_address = request.get_extra_info("sockname", ("",))[0]
        if not host or not (is_loopback(host) or host == own_address or host in self._names):
            raise web.HTTPForbidden(text="that is not this device's name; see screen.names in the settings")


def _check_origin(request: web.Request) -> None:
    """Another site's page may link to ours, and nothing more."""
    origin = request.headers.get("Origin")
    foreign = origin is not None and origin not in (f"http://{request.host}", f"https://{request.host}")
    embedded = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
    if foreign or (embedded and request.path not in _PAGES):
        raise web.HTTPForbidden(text="requests from another site's page are refused")
