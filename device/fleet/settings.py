"""The `[fleet]` table of the settings."""

import re
from typing import Self

from pydantic import Field, SecretStr, field_validator, model_validator

from tsuyaku.device.screen.settings import is_loopback
from tsuyaku.device.section import ExistingPath, Section

NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,63}")


class FleetSettings(Section):
    broker: str | None = None  # Without one, there is no fleet.
    port: int | None = Field(default=None, ge=1, le=65_535)
    name: str | None = None  # Not the host name, which every board from one image shares.
    prefix: str = Field(default="tsuyaku", max_length=200)
    username: str | None = Field(default=None, min_length=1, max_length=200)
    password: SecretStr | None = Field(default=None, max_length=4096)
    tls: bool | None = None
    authority: ExistingPath | None = None  # PEM. Trusted in place of the system's authorities.
    certificate: ExistingPath | None = None  # One PEM file with this client's chain and its key.
    keepalive: int = Field(default=30, ge=5, le=600)  # Seconds.
    health_seconds: float = Field(default=30, ge=1, le=3600)
    send_results: bool = True
    send_words: bool = False
    take_commands: bool = True
    take_phrases: bool = True

    @property
    def uses_tls(self) -> bool:
        """Plain text leaves this machine only if the settings say so."""
        if self.tls is not None:
            return self.tls
        return bool(self.authority or self.certificate) or not is_loopback(self.broker or "")

    @property
    def broker_port(self) -> int:
        return self.port or (8883 if self.uses_tls else 1883)

    @field_validator("broker")
    @classmethod
    def _is_a_host(cls, broker: str | None) -> str | None:
        name_or_address = r"([\w-]{1,63}\.)*[\w-]{1,63}\.?|[0-9A-Fa-f]*(:[0-9A-Fa-f.]*){2,}"
        if broker is not None and not re.fullmatch(name_or_address, broker, re.ASCII):
            raise ValueError("should be a host name or IP address alone, with no scheme or port")
        return broker

    @field_validator("name")
    @classmethod
    def _is_one_level(cls, name: str | None) -> str | None:
        if name is not None and not NAME.fullmatch(name):
            raise ValueError("should be up to 64 letters, digits, dots, hyphens and underscores")
        return name

    @field_validator("prefix")
    @classmethod
    def _is_a_topic(cls, prefix: str) -> str:
        if not all(NAME.fullmatch(level) for level in prefix.split("/")):
            raise ValueError("should be names joined by slashes, such as hotels/kyoto")
        return prefix

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.broker and not self.name:
            raise ValueError("needs a name, which nothing else in the fleet has")
        if self.password is not None and not self.username:
            raise ValueError("needs a username to go with its password")
        if self.tls is False and (self.authority or self.certificate):
            raise ValueError("has a certificate or an authority, but tls is false")
        return self
