"""Photos as a page can show them: upright, of a modest size, and with nothing but their pixels."""

import io
from dataclasses import dataclass
from pathlib import Path

import pi_heif  # type: ignore[import-untyped, unused-ignore]
from PIL import Image, ImageOps

from tsuyaku.models.errors import TsuyakuError

_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "HEIF", "AVIF", "BMP", "TIFF")
_LONGEST_SIDE = 1600
_MOST_PIXELS = 80_000_000

pi_heif.register_heif_opener()  # What an iPhone saves.


@dataclass(frozen=True, slots=True)
class Photo:
    jpeg: bytes
    width: int
    height: int


def is_photo(path: Path) -> bool:
    try:
        with Image.open(path, formats=_FORMATS):
            return True
    except Image.DecompressionBombError:
        return True  # `clean_photo` says what is wrong with it.
    except (OSError, ValueError, SyntaxError):
        return False


def clean_photo(path: Path) -> Photo:
    """The pixels are copied to a new image, so no GPS position, thumbnail or comment can come along."""
    try:
        with Image.open(path, formats=_FORMATS) as image:
            if image.width * image.height > _MOST_PIXELS:
                raise Image.DecompressionBombError
            image.draft("RGB", (_LONGEST_SIDE, _LONGEST_SIDE))
            upright = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        raise TsuyakuError(f"{path} has more than {_MOST_PIXELS // 10**6} megapixels") from None
    except (OSError, ValueError, SyntaxError, EOFError) as error:
        raise TsuyakuError(f"{path} is a damaged or truncated photo ({error})") from None
    upright.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    bare = Image.new("RGB", upright.size, "white")
    bare.paste(upright, mask=upright)
    encoded = io.BytesIO()
    bare.save(encoded, "JPEG", quality=85, progressive=True)
    return Photo(encoded.getvalue(), *bare.size)
