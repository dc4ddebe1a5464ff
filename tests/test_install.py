"""The wheel, used outside the checkout."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
PACKAGES = ("models", "dialogue", "blog_export", "hardware", "device")


def test_the_wheel_has_every_file_and_works_alone(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    for package in PACKAGES:
        shutil.copytree(ROOT / package, source / package, ignore=shutil.ignore_patterns("__pycache__", ".*"))
    shipped = {f"tsuyaku/{path.relative_to(source)}" for path in source.rglob("*") if path.is_file()}
    for name in ("pyproject.toml", "README.md", "LICENSE", "NOTICE"):
        shutil.copy(ROOT / name, source)
    build = [
        "wheel",
        "--quiet",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
        "--wheel-dir",
        tmp_path,
        source,
    ]
    subprocess.run([sys.executable, "-m", "pip", *build], check=True)
    with zipfile.ZipFile(next(tmp_path.glob("tsuyaku-*.whl"))) as wheel:
        assert shipped - set(wheel.namelist()) == set()
        wheel.extractall(site)

    # With -S, the editable install's hooks are not loaded, so only the wheel can supply tsuyaku.
    libraries = os.pathsep.join([str(site), *(path for path in sys.path if path.endswith("site-packages"))])
    command = [sys.executable, "-S", "-c", "from tsuyaku.device.cli import main; main()"]
    done = subprocess.run(
        [*command, "translate", "--json", "The cat is sleeping on the sofa."],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": libraries},
        capture_output=True,
        check=True,
    )
    assert "猫" in json.loads(done.stdout)["translation"]
