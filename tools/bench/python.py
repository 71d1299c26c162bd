# SPDX-License-Identifier: GPL-2.0
"""python.py LIBCRCX.SO: the Python module beside its peers and beside C."""
import binascii
import ctypes
import os
import statistics
import sys
import threading
import time
import timeit
import zlib
from collections.abc import Callable

import crc32c
import crcmod.predefined

import libcrcx

MIB = os.urandom(1 << 20)
ROUNDS = 15
Timer = Callable[[], float]


def timer(call: str, calls: int, **names: object) -> Timer:
    turn = timeit.Timer(call, globals=names)
    return lambda: min(turn.repeat(5, calls))


def compare(title: str, top: Timer, bottom: Timer) -> None:
    """Print the median of top / bottom, and its quartiles, taken in turns."""
    ratios = [top() / bottom() for _ in range(ROUNDS)]
    low, middle, high = statistics.quantiles(ratios)
    print(f"{title:44} {middle:6.2f}  ({low:.2f} to {high:.2f})")


def in_threads(count: int) -> Timer:
    crc = libcrcx.CRC("crc32")

    def work() -> None:
        # Long against the time until a new thread has a core of its own
        for _ in range(20000 // count):
            crc(MIB)

    def run() -> float:
        threads = [threading.Thread(target=work) for _ in range(count)]
        start = time.perf_counter()
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
        return time.perf_counter() - start

    return run


def in_c() -> Timer:
    """Through ctypes, whose own cost is measured and taken off."""
    library = ctypes.CDLL(sys.argv[1])
    library.crcx_open.restype = ctypes.c_void_p
    crc = ctypes.c_void_p(library.crcx_open(b"crc32"))
    full, empty = (timer("f(crc, data, size)", 20, f=library.crcx_sum, crc=crc,
                         data=MIB, size=ctypes.c_size_t(size))
                   for size in (len(MIB), 0))
    return lambda: full() - empty()


def main() -> None:
    peers = (
        ("zlib.crc32", "crc32", "f(data)", zlib.crc32),
        ("binascii.crc_hqx", "xmodem", "f(data, 0)", binascii.crc_hqx),
        ("crc32c.crc32c", "crc32c", "f(data)", crc32c.crc32c),
        ("crcmod", "modbus", "f(data)", crcmod.predefined.mkCrcFun("modbus")),
    )
    print("The time of libcrcx over that of each peer: median and quartiles")
    for size, calls in ((16, 20000), (1499, 1000), (len(MIB), 2)):
        data = MIB[:size]
        for title, name, call, peer in peers:
            compare(f"{size} bytes, {title}",
                    timer("f(data)", calls, f=libcrcx.CRC(name), data=data),
                    timer(call, calls, f=peer, data=data))
    compare("1 MiB, the C library",
            timer("f(data)", 20, f=libcrcx.CRC("crc32"), data=MIB), in_c())
    compare("1 MiB, the speed of two threads over one", in_threads(1),
            in_threads(2))


main()
