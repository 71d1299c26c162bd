# SPDX-License-Identifier: GPL-2.0
"""Whatever crcx-af writes, -c reads back, and then notices one bad file.

Each round is seeded by its number. It draws awkward names and options, writes
a list and checks it. Then it damages or removes a file and checks again.
"""
import itertools
import os
import random
import subprocess
import sys
import tempfile

NAMES = [
    "a", "A", "a ", " a", "License", "LICENSE", "caf\u00e9", "cafe\u0301",
    "deadbeef", "cbf43926", "12 34", "123", "9 a", "*star", "#hash", "; semi",
    "x) = y", "MD5 (a) =", "CRC32 (a) = 00000000", "back\\slash", "new\nline",
    "return\r", "tab\tbed", '"a"', "{}", '{"file":"a"}', '[{"digests', "a-1",
    "\ufeffmark", "\udcff\udcfe", "y+Q5Jg==", "-x", "a\x1a",
]
FORMATS = ["-t", "-b", "--tag", "--json", "--sfv", "--cksum", "--untagged"]
DIGITS = [[], ["--base64"], ["--decimal"], ["--part-size", "7"]]
CRCS = [[], ["-a", "crc32c"], ["-a", "crc24"], ["-a", "crc82darc"],
        ["-a", "crc16,crc64nvme"], ["--model", "width=13 poly=0x1cf5"]]
FORMS = [([form], digits, crc, zero) for form, digits, crc, zero in
         itertools.product(FORMATS, DIGITS, CRCS, [[], ["-z"]])]


def crcx_af(*arguments, **options):
    return subprocess.run(["crcx-af", *arguments], capture_output=True,
                          stdin=subprocess.DEVNULL, **options)


def one_round(seed):
    draw = random.Random(seed)
    names = draw.sample(NAMES, draw.randint(2, 12))
    for name in names:
        with open(name, "wb") as file:
            file.write(draw.choice([b"123456789", draw.randbytes(30)]))
    wanted = [FORMATS[seed % len(FORMATS)]]
    while True:
        form, digits, crc, zero = draw.choice(
            [each for each in FORMS if each[0] == wanted])
        options = form + digits + crc + zero
        written = crcx_af(*options, "--", *names)
        if written.returncode != 2:
            break
    # A format may refuse a name, and says so.
    names = [name for name in names if not written.returncode
             or not crcx_af(*options, "--", name).returncode]
    if not names:
        return
    with open("../list", "wb") as file:
        file.write(written.stdout)

    # -c is told only what the lines cannot say themselves.
    check = ["-c", "-C", ".", "../list"] + digits + zero
    if form[0] == "--untagged":
        check += form + crc
    elif form[0] in ("-t", "-b") and "," not in "".join(crc):
        check += crc
    result = crcx_af("--strict", *check)
    assert result.returncode == 0, (seed, options, written.stdout, result)

    victim = draw.choice(names)
    if draw.random() < 0.5:
        os.remove(victim)
    else:
        with open(victim, "r+b") as file:
            first = file.read(1)
            file.seek(0)
            file.write(bytes([first[0] ^ 1]))
    result = crcx_af(*check)
    assert result.returncode == 1, (seed, options, victim, result)


for number in range(int(sys.argv[1])):
    with tempfile.TemporaryDirectory() as folder:
        os.mkdir(folder + "/files")
        os.chdir(folder + "/files")
        one_round(number)
