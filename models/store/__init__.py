"""The model store: large weights are fetched once, verified, and then used with no network."""

from tsuyaku.models.store.sources import Folder, Hub, PackageIndex, Source
from tsuyaku.models.store.store import ModelStore

__all__ = ["Folder", "Hub", "ModelStore", "PackageIndex", "Source"]
