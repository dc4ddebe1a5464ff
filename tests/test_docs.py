"""The docs' examples run, and their links lead somewhere."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from tsuyaku.device.settings import Settings, _names, load_settings

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("code", blocks("docs/python.md", "python"), ids=["files", "events"])
def test_the_python_examples_hold(code, parts, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tsuyaku.device.interpreter.Parts", lambda: parts)  # Loaded already.
    assert "assert" in code
    exec(code, {})


@pytest.mark.parametrize("page", ["README.md", "docs/commands.md"])
def test_the_commands_print_what_the_page_says(page):
    [block] = blocks(page, "console")
    command, printed = block.removeprefix("$ ").split("\n", 1)
    program, *arguments = shlex.split(command)
    assert subprocess.check_output([Path(sys.executable).with_name(program), *arguments]).decode() == printed


def test_the_example_settings_load_and_every_setting_is_documented(tmp_path):
    (tmp_path / "settings.toml").write_text(blocks("docs/settings.md", "toml")[0])
    assert load_settings(tmp_path).venue.scene == "hotel"
    manual = "".join(page.read_text("utf-8") for page in PAGES)
    assert [name for name in _names(Settings) if not re.search(rf"\b{name.split('.')[-1]}\b", manual)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
