import re
import shutil
import subprocess
import sys
from pathlib import Path

from tsuyaku.device.settings import Settings, load_settings

ROOT = Path(__file__).parent.parent.parent
INSTALL = ROOT / "hardware/install"


def test_systemd_finds_nothing_wrong_with_the_units(needs, tmp_path):
    needs("systemd-analyze", "systemd")
    for unit in INSTALL.glob("*.service"):  # It checks that the programs exist, so they are pointed here.
        text = unit.read_text().replace("/opt/tsuyaku/venv", sys.prefix).replace("/usr/bin/cage", "/bin/true")
        (tmp_path / unit.name).write_text(text)
    done = subprocess.run(
        ["systemd-analyze", "verify", *tmp_path.glob("*.service")], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert "tsuyaku" not in done.stderr


def test_the_kiosk_opens_the_screens_own_port():
    assert f"127.0.0.1:{Settings().screen.port}/" in (INSTALL / "tsuyaku-kiosk.service").read_text()


def test_the_wiring_in_the_manual_is_that_of_the_settings():
    robot = load_settings(INSTALL).robot
    rows = re.findall(
        r"^\| (?:Button|Light) `(\w+)` \| (\d+) \|", (ROOT / "docs/hardware.md").read_text("utf-8"), re.M
    )
    assert {name: int(pin) for name, pin in rows} == robot.buttons | robot.lights


def test_a_damaged_stick_installs_nothing(tmp_path):
    shutil.copy(INSTALL / "install.sh", tmp_path)
    (tmp_path / "SHA256SUMS").write_text(f"{'0' * 64}  install.sh\n")
    done = subprocess.run(["bash", tmp_path / "install.sh", "--into", tmp_path / "opt"], capture_output=True)
    assert (done.returncode, b"damaged" in done.stderr, (tmp_path / "opt").exists()) == (1, True, False)
