"""The third-party libraries, each built once for each platform with no more than is used."""

import inspect
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from . import archive, builds
from .cache import cached
from .platforms import Platform

HERE = Path(__file__).resolve().parent
# A user's file must never abort the office.
NO_ASSERTS = "CMAKE_C_FLAGS_NONE=-DNDEBUG"


@dataclass(frozen=True)
class Library:
    module: str  # its name for pkg-config
    source: str  # Debian's source package; none for our own
    licence: str  # a file of that source
    build: Callable[[builds.Job], None]
    options: str
    link: str
    needs: tuple["Library", ...] = ()
    windows_link: str = ""
    compile: str = ""


def off(names: str) -> str:
    return " ".join(f"{name}=OFF" for name in names.split())


ZLIB = Library("zlib", "zlib", "LICENSE", builds.plain,
               "z . z*.[ch] adler32.c compress.c crc32.c deflate.c inf*.c trees.c uncompr.c", "-lz")
MINIZIP = Library("minizip", "zlib", "LICENSE", builds.plain,
                  "minizip minizip contrib/minizip/*.h contrib/minizip/ioapi.c "
                  "contrib/minizip/unzip.c contrib/minizip/zip.c",
                  "-lminizip", (ZLIB,), compile="-I${prefix}/include/minizip")
PCRE2 = Library("libpcre2-8", "pcre2", "LICENCE", builds.cmake,
                off("PCRE2_BUILD_PCRE2GREP PCRE2_BUILD_TESTS PCRE2_SUPPORT_JIT"), "-lpcre2-8",
                compile="-DPCRE2_STATIC")
INTL = Library("intl", "", "", builds.plain, "intl . libintl.[ch]", "-lintl")
GLIB = Library("glib-2.0", "glib2.0", "COPYING", builds.glib,
               "tests=false nls=disabled glib_debug=disabled libelf=disabled selinux=disabled "
               "libmount=disabled xattr=false", "-lglib-2.0 -lm", (PCRE2, ZLIB, INTL),
               "-lws2_32 -lole32 -lwinmm -lshlwapi -luuid")
TIFF = Library("libtiff-4", "tiff", "LICENSE.md", builds.cmake,
               off("tiff-tools tiff-tests tiff-contrib tiff-docs cxx ccitt thunder next logluv mdi "
                   "pixarlog libdeflate jbig jpeg old-jpeg lerc lzma webp zstd ld-version-script")
               # For Windows, CMake looks only for a DLL of zlib unless it is told otherwise.
               + " zlib=ON ZLIB_USE_STATIC_LIBS=ON lzw=ON packbits=ON CMath_HAVE_LIBC_POW=ON "
               + NO_ASSERTS,
               "-ltiff -lm", (ZLIB,))
JANSSON = Library("jansson", "jansson", "LICENSE", builds.cmake,
                  off("JANSSON_EXAMPLES JANSSON_BUILD_DOCS USE_URANDOM USE_WINDOWS_CRYPTOAPI")
                  + f" JANSSON_WITHOUT_TESTS=ON {NO_ASSERTS}", "-ljansson -lm")
CHECK = Library("check", "check", "COPYING.LESSER", builds.cmake, off("BUILD_TESTING"),
                "-lcheck -lm")

SHIPPED = (ZLIB, MINIZIP, PCRE2, GLIB, TIFF, JANSSON)


def needs_of(library: Library, platform: Platform) -> list[Library]:
    return [need for need in library.needs if need != INTL or platform.windows]


def pkg_config_entry(library: Library, platform: Platform, prefix: Path, version: str) -> str:
    """Written alike for all, with everything that a static link needs."""
    return f"""prefix={prefix}
Name: {library.module}
Description: static
Version: {version.split(":")[-1].split("-")[0]}
Requires: {" ".join(need.module for need in needs_of(library, platform))}
Cflags: -I${{prefix}}/include {library.compile}
Libs: -L${{prefix}}/lib {library.link} {library.windows_link if platform.windows else ""}
"""


def prefixes(library: Library, platform: Platform) -> list[Path]:
    """Where the library is, and then those that it needs."""
    def make(prefix: Path) -> None:
        (prefix / "lib/pkgconfig").mkdir(parents=True)
        with tempfile.TemporaryDirectory() as work:
            # A build may write into its source, which the platforms share.
            own = Path(shutil.copytree(tree, Path(work) / "source", symlinks=True))
            (Path(work) / "work").mkdir()
            library.build(builds.Job(platform, own, Path(work) / "work", prefix, needs,
                                     library.options.split()))
        (prefix / f"lib/pkgconfig/{library.module}.pc").write_text(
            pkg_config_entry(library, platform, prefix, version))

    needs = [prefix for need in needs_of(library, platform) for prefix in prefixes(need, platform)]
    if library.source:
        source = archive.source(library.source)
        tree, version, content = source.tree, source.version, ""
    else:
        tree, version, content = HERE, "1", "".join(
            path.read_text() for path in sorted(HERE.glob("libintl.*")))
    key = (version, content, platform.toolchain, needs, library.options,
           inspect.getsource(library.build), pkg_config_entry(library, platform, Path(), version))
    return [cached(f"{library.module}-{platform.name}", key, make), *needs]
