"""The list of models, their files and where those come from."""

import tomllib
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Wheel:
    requirement: str  # name==version
    sha256: str

    @property
    def file_pattern(self) -> str:
        name, version = self.requirement.split("==")
        return f"{name.replace('-', '_')}-{version}-*.whl"


@dataclass(frozen=True, slots=True)
class ModelFile:
    name: str
    size: int
    sha256: str
    hub: str
    parts: tuple[tuple[Wheel, str], ...]  # Members of wheels, to be joined.


@dataclass(frozen=True, slots=True)
class Model:
    name: str
    licence: str
    files: tuple[ModelFile, ...]


def read_manifest() -> dict[str, Model]:
    manifest = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    wheels = {requirement: Wheel(requirement, digest) for requirement, digest in manifest["wheels"].items()}
    models = {}
    for model_name, model in manifest["models"].items():
        files = []
        for name, file in model["files"].items():
            parts = tuple((wheels[requirement], member) for requirement, member in file["parts"])
            files.append(ModelFile(name, file["size"], file["sha256"], file["hub"], parts))
        models[model_name] = Model(model_name, model["licence"], tuple(files))
    return models
