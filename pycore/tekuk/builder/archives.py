"""Zip and gzip files whose bytes stay the same from one build to the next, so that readers keep what they have."""

import io
import zipfile
import zlib
from collections.abc import Mapping

_UNIX = 3  # both formats name the system that made them, and Python's choice differs by version and by system


def zipped(files: Mapping[str, bytes], compression: int = zipfile.ZIP_STORED) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path, data in files.items():
            entry = zipfile.ZipInfo(path, (2020, 1, 1, 0, 0, 0))
            entry.create_system = _UNIX
            archive.writestr(entry, data, compression)
    return content.getvalue()


def gzipped(content: bytes, level: int) -> bytes:
    packed = zlib.compress(content, level, wbits=31)  # with a gzip header, whose tenth byte is the system
    return packed[:9] + bytes([_UNIX]) + packed[10:]
