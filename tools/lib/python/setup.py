# SPDX-License-Identifier: GPL-2.0 OR MIT
"""Build the extension from the library's sources, or pack them in an sdist."""
import re
import shutil
import sysconfig
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
# An sdist has its own copy of the checkout's folders, in "crcx".
TOP = HERE / "crcx" if (HERE / "crcx").is_dir() else HERE.parents[2]
FOLDERS = ["kmod/core", "tools/lib", "tools/lib/python"]
VECTOR_FOLDERS = {"x86_64": "kmod/core/x86", "amd64": "kmod/core/x86",
                  "aarch64": "kmod/core/arm64", "arm64": "kmod/core/arm64"}
# A free-threaded Python has no stable ABI, so it gets a wheel of its own.
STABLE_ABI = not sysconfig.get_config_var("Py_GIL_DISABLED")


def files(folders: list[str], *suffixes: str) -> list[Path]:
    return sorted(path for folder in set(folders)
                  for path in (TOP / folder).iterdir()
                  if path.suffix in suffixes)


class Build(build_ext):
    """The sources join here, as setup() refuses paths outside its folder."""

    def build_extension(self, ext: Extension) -> None:
        machine = sysconfig.get_platform().rpartition("-")[2]
        vector = [VECTOR_FOLDERS[machine]] if machine in VECTOR_FOLDERS else []
        self.compiler.src_extensions.append(".S")
        ext.sources = [str(p) for p in files(FOLDERS + vector, ".c", ".S")]
        ext.include_dirs = [str(TOP / "kmod"), str(TOP / "tools/lib")]
        ext.extra_compile_args = ["-O2", "-fvisibility=hidden"]
        super().build_extension(ext)


class Sdist(sdist):
    def make_release_tree(self, base_dir: str, names: list[str]) -> None:
        super().make_release_tree(base_dir, names)
        sources = files([*FOLDERS, *VECTOR_FOLDERS.values()],
                        ".c", ".h", ".S")
        for source in (*sources, TOP / "kmod/version.h"):
            copy = Path(base_dir, "crcx", source.relative_to(TOP))
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(source, copy)
        # In a checkout the licences are links, which would lead nowhere.
        for licence in HERE.glob("LICENSE*"):
            Path(base_dir, licence.name).unlink(missing_ok=True)
            shutil.copy(licence, base_dir)


def version() -> str:
    text = (TOP / "kmod" / "version.h").read_text()
    return str(re.findall(r'CRCX_VERSION "(.*)"', text)[0])


setup(
    version=version(),
    packages=["libcrcx-stubs"],
    package_data={"libcrcx-stubs": ["__init__.pyi"]},
    ext_modules=[Extension("libcrcx", [], py_limited_api=STABLE_ABI)],
    cmdclass={"build_ext": Build, "sdist": Sdist},
    options={"bdist_wheel": {"py_limited_api": "cp311"} if STABLE_ABI else {}},
)
