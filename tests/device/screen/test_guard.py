import contextlib
import json
import logging
import socket
import ssl
import subprocess

import pytest
from aiohttp import web
from pydantic import ValidationError
from websockets.exceptions import ConnectionClosed, InvalidStatus

from tsuyaku.device.screen import limits, server
from tsuyaku.device.screen.operator.sign_in import SignIn
from tsuyaku.device.screen.settings import ScreenSettings
from tsuyaku.models.errors import TsuyakuError

TOKEN = "0123456789abcdefXYZ"


def routes_of(desk):
    """The method and a path of every route there is, so that a new one cannot be forgotten."""

    async def build():
        async with contextlib.AsyncExitStack() as stack:
            return await server._application(desk.device, ScreenSettings(), stack)

    values = {"number": 1, "kind": "phrases", "scene": "hotel", "language": "en", "slot": "x", "file": "x"}
    routes = [route for route in desk.run(build()).router.routes() if route.method != "HEAD"]
    return [(route.method, route.resource.canonical.format(**values)) for route in routes]


def test_it_listens_on_loopback_unless_told_otherwise(desk):
    assert desk.url.host == ScreenSettings().host == "127.0.0.1"
    assert ScreenSettings().take_home_address is None


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"host": "0.0.0.0"}, "needs a token"),
        ({"host": "::"}, "needs a token"),
        ({"host": "kiosk.example"}, "needs a token"),
        ({"names": ["kiosk.example"]}, "needs a token"),
        ({"host": ""}, "at least 1 character"),
        ({"token": ""}, "16 or more"),
        ({"token": "short"}, "16 or more"),
        ({"password": ""}, "8 or more"),
        ({"take_home_address": "0.0.0.0"}, "own IP address"),
    ],
)
def test_unsafe_settings_are_refused(settings, cause):
    with pytest.raises(ValidationError, match=cause):
        ScreenSettings(**settings)


def test_with_a_token_every_route_needs_it(desk):
    routes = routes_of(desk.serve(token=TOKEN))
    assert len(routes) > 40
    for headers in ({}, {"Authorization": f"Bearer {TOKEN}x"}, {"Cookie": "tsuyaku_token=é"}):
        assert {desk.ask(method, path, headers=headers).status for method, path in routes} == {403}
    assert desk.ask("GET", "/languages", headers={"Authorization": f"Bearer {TOKEN}"}).status == 200
    with desk.socket(f"/events?token={TOKEN}") as events:
        assert desk.receive(events, "state")


def test_a_browser_trades_the_token_for_a_cookie(desk):
    moved = desk.serve(token=TOKEN).ask("GET", f"/?token={TOKEN}")
    assert (moved.status, moved.headers["Location"]) == (303, "/")
    cookie, *attributes = moved.headers["Set-Cookie"].split("; ")
    assert "HttpOnly" in attributes
    assert desk.ask("GET", "/api/scenes", headers={"Cookie": cookie}).status == 200


def test_no_operator_route_is_open_to_a_visitor(desk):
    routes = [each for each in routes_of(desk) if each[1].startswith("/operator/")]
    routes.remove(("POST", "/operator/api/session"))
    assert len(routes) > 20
    for headers in ({}, {"X-Operator": "guess"}):
        assert {desk.ask(method, path, headers=headers).status for method, path in routes} == {401}


def test_signing_out_ends_the_session_and_no_password_means_no_page(desk):
    operator = desk.operator()
    assert operator("GET", "health").body["state"] in ("listening", "thinking")
    operator("DELETE", "session")
    assert operator("GET", "health").status == 401
    assert desk.serve(password=None).ask("POST", "/operator/api/session", {"password": ""}).status == 403


def test_guesses_at_the_password_are_limited_and_sessions_expire():
    now = 0
    sign_in = SignIn("open sesame", lambda: now)

    def status(password, address):
        with pytest.raises(web.HTTPError) as refusal:
            sign_in.open(password, address)
        return refusal.value.status

    assert [status("guess", "a") for _ in range(6)] == [401] * 5 + [429]
    assert status("open sesame", "a") == 429
    assert [status("guess", str(each)) for each in range(26)] == [401] * 25 + [429]
    now = 61
    session = sign_in.open("open sesame", "a")
    now += limits.OPERATOR_IDLE_SECONDS
    sign_in.check(session)
    now += limits.OPERATOR_IDLE_SECONDS + 1
    with pytest.raises(web.HTTPUnauthorized):
        sign_in.check(session)


def test_host_and_origin_must_be_its_own(desk):
    def status(**headers):
        return desk.ask(
            "GET", "/languages", headers={name.replace("_", "-"): headers[name] for name in headers}
        ).status

    for host in ("localhost", "LOCALHOST:1", "[::1]:80", "127.0.0.1"):
        assert status(Host=host) == 200
    for host in ("other.example", "localhost.other.example", "127.0.0.1.other.example", "", "[", "a:b"):
        assert status(Host=host) in (400, 403)
    assert status(Origin=str(desk.url)) == 200
    for origin in ("null", "http://other.example", "http://127.0.0.1:1", f"{desk.url}.other.example"):
        assert status(Origin=origin) == 403
    assert status(Sec_Fetch_Site="cross-site") == 403
    for path in ("/events", "/screen"):
        with pytest.raises(InvalidStatus, match="403"):
            desk.socket(path, origin="http://other.example").close()
    desk.serve(token=TOKEN, names=["Kiosk.example"])
    assert status(Host="kiosk.example:8740", Authorization=f"Bearer {TOKEN}") == 200


def test_nothing_is_cached_framed_or_served_from_outside_the_static_folder(desk):
    headers = desk.ask("GET", "/").headers
    assert headers["Cache-Control"] == "no-store"
    assert "frame-ancestors 'none'" in headers["Content-Security-Policy"]
    for path in ("/static/../server.py", "/static/%2e%2e/server.py", "/static/..%2fserver.py", "/static/"):
        assert desk.ask("GET", path).status in (403, 404)


def test_no_route_fails_on_a_bad_body(desk):
    bodies = [b"", b"\xff", b"[]", b'{"language": 1, "password": "\\ud800"}', b"[" * 5000]
    operator = desk.operator()
    for method, path in routes_of(desk):
        for body in bodies if method != "GET" and not path.endswith("session") else [None]:
            inner = path.removeprefix("/operator/api/")
            reply = desk.ask(method, path, body) if inner == path else operator(method, inner, body)
            assert reply.status < 500, (method, path, body)
        operator = desk.operator() if path.endswith("session") else operator


def test_a_large_body_is_refused_whether_or_not_it_says_its_length(desk):
    declared = desk.ask("POST", "/translate", headers={"Content-Length": str(10**10)})
    chunked = desk.ask("POST", "/translate", iter([b"q" * (limits.BODY_BYTES + 1)]))
    assert (declared.status, chunked.status) == (413, 413)
    assert "131,072 bytes" in chunked.body["error"]


def test_silent_connections_and_unfinished_bodies_are_dropped(desk, monkeypatch):
    monkeypatch.setattr(limits, "BODY_SECONDS", 0.05)
    assert desk.ask("POST", "/translate", headers={"Content-Length": "9"}).status == 408
    monkeypatch.setattr(limits, "IDLE_SECONDS", 0.05)
    with socket.create_connection(("127.0.0.1", desk.serve().url.port), 120) as silent:
        assert silent.recv(1) == b""


def test_connections_and_sockets_are_limited(desk, monkeypatch):
    monkeypatch.setattr(limits, "SOCKETS", 2)
    monkeypatch.setattr(limits, "CONNECTIONS", 3)
    with desk.socket("/events"), desk.socket("/events"):
        with desk.socket("/screen"), pytest.raises(ConnectionError):
            desk.ask("GET", "/languages")
        monkeypatch.setattr(limits, "CONNECTIONS", 64)
        with pytest.raises(InvalidStatus, match="503"):
            desk.socket("/events").close()
    assert desk.ask("GET", "/languages").status == 200


@pytest.mark.parametrize(
    ("messages", "code"), [(["x" * 70_000], 1009), (["{}"] * 3, 1008)], ids=["large", "many"]
)
def test_a_socket_that_sends_too_much_is_closed(desk, monkeypatch, messages, code):
    monkeypatch.setattr(limits, "MESSAGES_A_SECOND", 0.001)
    with desk.socket("/events") as events, pytest.raises(ConnectionClosed) as closed:
        for message in messages:
            events.send(message)
        desk.receive(events, "nothing")
    assert closed.value.rcvd is None or closed.value.rcvd.code == code  # A reset can overtake the code.


def test_words_are_neither_logged_nor_kept(desk, caplog):
    caplog.set_level(logging.DEBUG, "tsuyaku")
    caplog.set_level(logging.DEBUG, "aiohttp")
    desk.say("My hedgehog is ill.")
    desk.ask("POST", "/translate?q=hedgehog", {"q": "My hedgehog is ill.", "target": "ja"})
    with socket.create_connection(("127.0.0.1", desk.url.port), 120) as broken:
        broken.sendall(b"GET / HTTP/1.1\r\nhedgehog\r\n\r\n")
        assert b" 400 " in broken.recv(100)
    assert "hedgehog" in json.dumps(desk.view())
    desk.leave()
    assert "hedgehog" not in json.dumps(desk.view()) + caplog.text
    assert not any(b"hedgehog" in path.read_bytes() for path in desk.parts.home.rglob("*") if path.is_file())


def test_a_port_in_use_is_named(desk):
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(TsuyakuError, match="already in use"):
        desk.serve(port=taken.getsockname()[1])


def test_https_with_the_venues_certificate(desk, needs, tmp_path):
    needs("openssl", "openssl")
    pem = tmp_path / "kiosk.pem"
    pem.write_text("not a certificate")
    with pytest.raises(TsuyakuError, match="should be PEM"):
        desk.serve(certificate=pem)
    command = "openssl req -x509 -newkey ed25519 -noenc -subj /CN=localhost -keyout - -out -"
    pem.write_bytes(subprocess.run(command.split(), capture_output=True, check=True).stdout)
    plain = socket.create_connection(("127.0.0.1", desk.serve(certificate=pem).url.port), 120)
    with ssl.create_default_context(cafile=pem).wrap_socket(plain, server_hostname="localhost") as secure:
        secure.sendall(b"GET /languages HTTP/1.1\r\nHost: localhost\r\n\r\n")
        assert b" 200 " in secure.recv(100)
