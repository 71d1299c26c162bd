# SPDX-License-Identifier: GPL-2.0
"""The installed module in whichever Python runs this, with no other package.

It checks reference counts, threads without a GIL, and subinterpreters.
"""
import sys
import sysconfig
import threading
import zlib

import libcrcx

running = libcrcx.CRC("crc32").new()
before = sys.getrefcount(None)
for _ in range(100000):
    running.update(b"")
assert abs(sys.getrefcount(None) - before) < 100


def add(size):
    for _ in range(300):
        running.update(b"x" * size)


SIZES = (1, 100, 40000, 50000)
threads = [threading.Thread(target=add, args=(size,)) for size in SIZES]
for thread in threads:
    thread.start()
for thread in threads:
    thread.join()
assert running.value == zlib.crc32(b"x" * 300 * sum(SIZES))

if sysconfig.get_config_var("Py_GIL_DISABLED"):
    assert not sys._is_gil_enabled()
if sys.version_info >= (3, 14):
    from concurrent import interpreters

    other = interpreters.create()
    other.exec("import libcrcx\n"
               "assert libcrcx.CRC('crc32c')(b'123456789') == 0xe3069283")
    other.close()
