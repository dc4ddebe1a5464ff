"""What every table of the settings file has in common."""

from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, ValidationInfo


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


def _existing(path: Path, info: ValidationInfo) -> Path:
    resolved = Path((info.context or {}).get("folder", ""), path.expanduser())
    if not resolved.exists():
        raise ValueError("should be a file or folder that exists")
    return resolved


ExistingPath = Annotated[Path, AfterValidator(_existing)]
"""A relative path starts from the folder of the settings file."""
