# SPDX-License-Identifier: GPL-2.0
"""The Python module, against zlib, binascii, crcmod and crc32c."""
import array
import binascii
import hashlib
import io
import mmap
import pickle
import random
import sys
import threading
import traceback
import tracemalloc
import unittest
import zlib

import crc32c
import crcmod.predefined

import libcrcx

NINE = b"123456789"
NOISE = random.Random(1).randbytes(200000)
PIECES = [NOISE[n % 7:][:n] for n in (*range(70), 255, 1501, 32768, 199990)]
raises = unittest.TestCase().assertRaisesRegex


def agrees(crc, peer):
    for piece in PIECES:
        assert crc(piece) == peer(piece)
        assert crc(piece, crc(NINE)) == peer(NINE + piece)
        assert crc.combine(crc(NINE), crc(piece), len(piece)) == \
            peer(NINE + piece)


def test_against_zlib_binascii_and_crc32c():
    agrees(libcrcx.CRC("crc32"), zlib.crc32)
    agrees(libcrcx.CRC("xmodem"), lambda data: binascii.crc_hqx(data, 0))
    agrees(libcrcx.CRC("crc32c"), crc32c.crc32c)


def test_against_crcmod():
    for name in ("crc-8-maxim", "x-25", "modbus", "crc-24", "crc-32-bzip2",
                 "jamcrc", "crc-64-we"):
        agrees(libcrcx.CRC(name), crcmod.predefined.mkCrcFun(name))
    poly = 0x1234567890abcdef
    agrees(libcrcx.CRC(width=64, poly=poly, refin=True),
           crcmod.mkCrcFun(1 << 64 | poly, 0))


def test_wide_values():
    darc = libcrcx.CRC("CRC-82/DARC")
    assert darc(NINE) == darc.check == 0x09ea83f625023801fd612
    assert darc(b"56789", darc(b"1234")) == darc.check
    assert darc.new(NINE).hexdigest() == "009ea83f625023801fd612"
    # x^128 + 1 adds up words of 128 bits.
    words = libcrcx.CRC(width=128, poly=1)
    assert words(NOISE[:16], 2**128 - 1) == \
        int.from_bytes(NOISE[:16], "big") ^ 2**128 - 1


def test_every_way_to_name_a_model():
    for crc in (libcrcx.CRC("Mod_Bus"),
                libcrcx.CRC("width=16 poly=0x8005 init=0xffff refin=true"),
                libcrcx.CRC(width=16, reversed=0xa001, init=0xffff, refin=True,
                            check=0x4b37)):
        assert (crc.name, crc.width, crc.poly, crc.init, crc.refout) == \
            ("CRC-16/MODBUS", 16, 0x8005, 0xffff, True)
        assert crc(data=b"56789", value=crc(b"1234")) == 0x4b37
    own = libcrcx.CRC(width=9, poly=0xe)
    assert pickle.loads(pickle.dumps(own))(NINE) == 0x1e8
    assert len(libcrcx.catalogue()) >= 116


def test_errors_have_reasons():
    crc = libcrcx.CRC("crc8")
    raises(ValueError, "nearest: CRC-16/MODBUS", libcrcx.CRC, "modbsu")
    raises(ValueError, "null", libcrcx.CRC, "crc8\0")
    raises(ValueError, "does not fit", libcrcx.CRC, width=8, poly=0x207)
    raises(ValueError, "init", libcrcx.CRC, width=8, poly=7, init=-1)
    raises(ValueError, "colour", libcrcx.CRC, width=8, poly=7, colour=1)
    raises(TypeError, "not both", libcrcx.CRC, "crc8", width=8)
    raises(TypeError, "bytes-like", crc, "text")
    raises(TypeError, "data", crc)
    for value in (-1, 256, 2**64):
        raises(ValueError, r"2\*\*8 - 1", crc, NINE, value)
    for value in (-1, 2**82, 2**128):
        raises(ValueError, r"2\*\*82", libcrcx.CRC("crc82darc"), NINE, value)
    raises(ValueError, "b_len", crc.combine, 0, 0, -1)


def test_buffers_are_not_copied():
    crc = libcrcx.CRC("crc32")
    mapped = mmap.mmap(-1, len(NOISE))
    mapped.write(NOISE)
    buffers = (bytearray(NOISE), memoryview(NOISE), array.array("I", NOISE),
               memoryview(NOISE).cast("B", (400, 500)), mapped)
    tracemalloc.start()
    assert {crc(data) for data in buffers} == {zlib.crc32(NOISE)}
    assert tracemalloc.get_traced_memory()[1] < 10000
    tracemalloc.stop()
    raises(BufferError, "contiguous", crc, memoryview(NOISE)[::2])


def test_hashlib_interface():
    crc = libcrcx.CRC("crc32")
    running = crc.new(b"1234")
    earlier = running.copy()
    running.update(b"56789")
    assert running.digest() == bytes.fromhex("cbf43926")
    assert (earlier.value, running.digest_size) == (zlib.crc32(b"1234"), 4)
    assert hashlib.file_digest(io.BufferedReader(io.BytesIO(NOISE)),
                               crc.new).value == zlib.crc32(NOISE)


def test_threads_lose_no_update():
    running = libcrcx.CRC("crc32").new()
    threads = [threading.Thread(
        target=lambda: [running.update(NOISE) for _ in range(100)])
        for _ in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert running.value == zlib.crc32(NOISE * 400)


def test_a_long_buffer_releases_the_gil():
    """With this interval, only a call that releases it lets another run."""
    crc, go, ran = libcrcx.CRC("crc32"), threading.Event(), []
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    other = threading.Thread(target=lambda: ran.append(go.wait()))
    other.start()
    go.set()
    assert any(crc(NOISE) and ran for _ in range(100000))
    sys.setswitchinterval(interval)


for title, test in list(globals().items()):
    if title.startswith("test_"):
        try:
            test()
            print("ok", title[5:])
        except Exception:
            traceback.print_exc()
            print("not ok", title[5:])
