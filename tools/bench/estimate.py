# SPDX-License-Identifier: GPL-2.0
"""estimate.py FILE...: llvm-mca's cycles for the CRC loops of arm64 code.

Each function is given by its loop that takes the most bytes, and among
equals the one without prefetching. Two multiplies take 16 bytes, and a CRC
instruction 8. The figures leave out all that is not in that loop.
"""
import os
import re
import subprocess
import sys
from collections.abc import Iterator

CPUS = ("neoverse-n1", "neoverse-v1", "neoverse-v2")
MCA = os.environ.get("LLVM_MCA", "llvm-mca-19")
WANTED = re.compile(r"fold_long_|crc32c?(_long)?$|crc.*(pmull|fold|ext|mix)")
BRANCH = re.compile(r"(b|bl|br|ret|b\.\w+|cbn?z|tbn?z)\b")
ITERATIONS = 200
Code = list[tuple[int, str]]


def functions(path: str) -> Iterator[tuple[str, Code]]:
    listing = subprocess.check_output(
        ["aarch64-linux-gnu-objdump", "-d", "--no-show-raw-insn", path],
        text=True)
    for name, body in re.findall(r"^\w+ <(\w+).*>:\n((?:.+\n)+)", listing,
                                 re.M):
        lines = re.findall(r"^ *(\w+):\t(.*?)(?:\s+//.*)?$", body, re.M)
        yield name, [(int(place, 16), text) for place, text in lines]


def loops(code: Code) -> Iterator[list[str]]:
    for end, text in code:
        target = re.search(r"([0-9a-f]+) <", text)
        if BRANCH.match(text) and target and int(target[1], 16) <= end:
            body = [re.sub(r"[0-9a-f]+ <.*>", "0", line)
                    for place, line in code
                    if int(target[1], 16) <= place < end]
            if not any(BRANCH.match(line) for line in body):
                yield body + ["b.ne 0"]


def bytes_of(loop: list[str]) -> int:
    return 8 * sum(bool(re.match(r"pmull|crc32c?x", line)) for line in loop)


def bytes_a_cycle(loop: list[str], cpu: str) -> float:
    report = subprocess.check_output(
        [MCA, "-mtriple=aarch64", f"-mcpu={cpu}", "-mattr=+aes,+crc,+sha3",
         f"-iterations={ITERATIONS}"],
        input="\n".join(loop), text=True)
    cycles = int(re.findall(r"Total Cycles: +(\d+)", report)[0])
    return bytes_of(loop) * ITERATIONS / cycles


def main() -> None:
    print(f"{'bytes a cycle, estimated':48}", *(f"{c:>12}" for c in CPUS))
    for path in sys.argv[1:]:
        for name, code in functions(path):
            found = list(loops(code)) or [[]]
            loop = max(found, key=lambda body: (bytes_of(body), -len(body)))
            if WANTED.match(name) and bytes_of(loop):
                title = f"{os.path.basename(path)}: {name}"
                print(f"{title:48}", *(f"{bytes_a_cycle(loop, cpu):12.2f}"
                                       for cpu in CPUS))


main()
