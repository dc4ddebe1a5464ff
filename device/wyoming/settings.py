"""The `[wyoming]` table of the settings."""

from typing import Self

from pydantic import Field, IPvAnyNetwork, model_validator

from tsuyaku.device.screen.settings import is_loopback
from tsuyaku.device.section import Section


class WyomingSettings(Section):
    enabled: bool = False
    host: str = Field(default="127.0.0.1", min_length=1)
    port: int = Field(default=10_300, ge=0, le=65_535)
    unauthenticated_network: bool = False
    clients: tuple[IPvAnyNetwork, ...] | None = None  # If given, nobody else is served.

    @model_validator(mode="after")
    def _is_meant_to_be_open(self) -> Self:
        if not (is_loopback(self.host) or self.unauthenticated_network):
            raise ValueError(
                "has no authentication, so a host beyond this machine needs unauthenticated_network = true"
            )
        return self
