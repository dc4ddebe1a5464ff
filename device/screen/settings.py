"""The `[screen]` table of the settings."""

import ipaddress
from typing import Literal, Self

from pydantic import Field, SecretStr, field_validator, model_validator

from tsuyaku.device.section import ExistingPath, Section

Sound = Literal["auto", "card", "browser"]
_SHORTEST_TOKEN = 16
_SHORTEST_PASSWORD = 8


class ScreenSettings(Section):
    host: str = Field(default="127.0.0.1", min_length=1)
    port: int = Field(default=8740, ge=0, le=65_535)
    token: SecretStr | None = None
    names: tuple[str, ...] = ()  # Host names, other than localhost, by which the device is reached.
    certificate: ExistingPath | None = None  # One PEM file with the chain and its key.
    password: SecretStr | None = None
    layout: Literal["side-by-side", "face-to-face"] = "side-by-side"
    audio: Sound = "auto"
    keep_missed: bool = False
    take_home_address: str | None = None
    take_home_port: int = Field(default=8741, ge=0, le=65_535)

    @field_validator("token")
    @classmethod
    def _is_hard_to_guess(cls, token: SecretStr | None) -> SecretStr | None:
        text = token.get_secret_value() if token is not None else None
        if text is not None and not (len(text) >= _SHORTEST_TOKEN and text.isascii() and text.isalnum()):
            raise ValueError(f"should be {_SHORTEST_TOKEN} or more letters and digits")
        return token

    @field_validator("password")
    @classmethod
    def _is_long_enough(cls, password: SecretStr | None) -> SecretStr | None:
        if password is not None and len(password) < _SHORTEST_PASSWORD:
            raise ValueError(f"should have {_SHORTEST_PASSWORD} or more characters")
        return password

    @field_validator("take_home_address")
    @classmethod
    def _can_be_reached(cls, address: str | None) -> str | None:
        if address is not None and (not _is_address(address) or ipaddress.ip_address(address).is_unspecified):
            raise ValueError("should be this device's own IP address on the visitors' network")
        return address

    @model_validator(mode="after")
    def _has_a_token_beyond_loopback(self) -> Self:
        if self.token is None and (self.names or not is_loopback(self.host)):
            raise ValueError("needs a token, since its host or names reach beyond this machine")
        return self


def is_loopback(host: str) -> bool:
    return ipaddress.ip_address(host).is_loopback if _is_address(host) else host == "localhost"


def _is_address(host: str) -> bool:
    try:
        ipaddress.ip_address(host)
    except ValueError:
        return False
    return True
