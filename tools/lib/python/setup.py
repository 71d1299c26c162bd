# SPDX-License-Identifier: GPL-2.0 OR MIT
"""Build the extension with the project's own rules, which know the core."""
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

TOP = Path(__file__).resolve().parents[3]


class BuildWithMake(build_ext):
    def build_extension(self, ext: Extension) -> None:
        target = Path(self.get_ext_fullpath(ext.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as build:
            module = f"{build}/python/libcrcx.abi3.so"
            subprocess.run(["make", "-C", str(TOP), f"BUILD={build}",
                            f"PYTHON='{sys.executable}'", module], check=True)
            shutil.copy(module, target)


def version() -> str:
    text = (TOP / "kmod" / "version.h").read_text()
    return str(re.findall(r'CRCX_VERSION "(.*)"', text)[0])


setup(
    version=version(),
    packages=["libcrcx-stubs"],
    package_data={"libcrcx-stubs": ["__init__.pyi"]},
    ext_modules=[Extension("libcrcx", [], py_limited_api=True)],
    cmdclass={"build_ext": BuildWithMake},
    options={"bdist_wheel": {"py_limited_api": "cp311"}},
)
