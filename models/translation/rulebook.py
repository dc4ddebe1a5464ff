"""Reading the language rules in `rules/`."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

# Every scalar stays a string, so that "no" and "on" remain words.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@cache
def read_rules(name: str) -> Any:
    return yaml.load((Path(__file__).parent / "rules" / f"{name}.yaml").read_text("utf-8"), _LOADER)
