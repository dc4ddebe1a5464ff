import asyncio
import json
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

from benchmarks.fleet import PATIENCE, running, until
from tsuyaku.device import wire
from tsuyaku.device.commands.fleet import app
from tsuyaku.device.fleet.client import FleetClient
from tsuyaku.device.own_phrases import OwnPhrases


def fleet(*arguments):
    return CliRunner().invoke(app, [str(each) for each in arguments])


def test_a_manager_runs_a_kiosk_from_the_command_line(start_broker, kiosk, tmp_path, monkeypatch):
    broker = start_broker(tls=False)
    table = "".join(f"{name} = {json.dumps(value)}\n" for name, value in broker.table("office").items())
    (tmp_path / "settings.toml").write_text(f"[fleet]\n{table}")
    (tmp_path / "terms.csv").write_text("ja,en\n別館,annex\n", "utf-8")
    monkeypatch.setenv("TSUYAKU_HOME", str(tmp_path))
    monkeypatch.setattr("tsuyaku.device.fleet.manager._QUIET", 0.05)

    def manage():
        while not fleet("status").stdout.startswith("lobby\tlistening"):
            pass
        assert fleet("send", "typed", "text=305", "--all").stdout == "lobby\tok\n"
        assert kiosk.obeyed == [wire.Typed("305")]
        absent = fleet("send", "left", "--to", "annex", "--wait", 0, "--json")
        assert (absent.exit_code, json.loads(absent.stdout)["error"]) == (1, "no answer in 0 seconds")
        assert "valid boolean" in str(fleet("send", "hands_free", "on=maybe", "--all").exception)
        assert fleet("publish", tmp_path / "terms.csv", "--glossary").stdout == "lobby\tok\n"
        assert [row.en for row in OwnPhrases(kiosk.home).rows("glossary")] == ["annex"]
        assert fleet("withdraw", "--glossary").stdout == "lobby\tok\n"
        assert OwnPhrases(kiosk.home).rows("glossary") == []

    async def scene():
        kiosk.take_order()
        async with running(FleetClient(kiosk, broker.settings("lobby")).run()), asyncio.timeout(PATIENCE):
            await until(lambda: kiosk.faults)  # It is connected, and nothing collects results yet.
            program = Path(sys.executable).with_name("tsuyaku")
            collector = await asyncio.create_subprocess_exec(
                program, "fleet", "results", stdout=subprocess.PIPE
            )
            try:
                await asyncio.to_thread(manage)
                assert json.loads(await collector.stdout.readline())["kiosk"] == "lobby"
            finally:
                collector.kill()
                await collector.wait()

    asyncio.run(scene())


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("status", "there is no fleet"),
        ("send left", "--to NAME or --all"),
        ("send typed hi --all", "NAME=VALUE"),
    ],
)
def test_mistakes_are_named(arguments, cause):
    assert cause in str(fleet(*arguments.split()).exception)
