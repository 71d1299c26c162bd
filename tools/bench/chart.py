# SPDX-License-Identifier: GPL-2.0
"""Draw the output of "crcx-bench --curve" as SVG: a panel for each model."""
import math
import sys
from collections import defaultdict

WIDTH, HEIGHT, LEFT, TOP, PLOT_WIDTH, PLOT_HEIGHT = 310, 270, 40, 46, 255, 190
COLOURS = ("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#777777", "#e69f00",
           "#56b4e9")
TICKS = {16: "16 B", 256: "256 B", 4096: "4 KiB", 65536: "64 KiB",
         1 << 20: "1 MiB", 1 << 24: "16 MiB"}
Curves = dict[str, list[tuple[int, float]]]


def text(x: float, y: float, words: str, anchor: str = "middle",
         colour: str = "#222") -> None:
    print(f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}"'
          f' fill="{colour}">{words}</text>')


def panel(left: int, model: str, curves: Curves,
          colours: dict[str, str]) -> None:
    points = [point for curve in curves.values() for point in curve]
    low, high = min(points)[0], max(points)[0]
    fastest = max(speed for _, speed in points)
    step = next(s for s in (1, 2, 5, 10, 20, 50, 100) if fastest <= 6 * s)
    top = step * math.ceil(fastest / step)

    def x(size: int) -> float:
        span = math.log(high / low) or 1
        return left + PLOT_WIDTH * math.log(size / low) / span

    def y(speed: float) -> float:
        return TOP + PLOT_HEIGHT * (1 - speed / top)

    text(left + PLOT_WIDTH / 2, TOP - 8, f"{model}, GB/s")
    for speed in range(0, top + 1, step):
        print(f'<path d="M{left} {y(speed):.0f}h{PLOT_WIDTH}" stroke="#ddd"/>')
        text(left - 5, y(speed) + 4, str(speed), "end")
    for size, label in TICKS.items():
        if low <= size <= high:
            text(x(size), y(0) + 16, label)
    for name, curve in curves.items():
        # A library may have raced several functions. The last in sorted
        # order, which the dict keeps, is its fastest at each size.
        line = " ".join(f"{x(size):.0f},{y(speed):.0f}"
                        for size, speed in dict(sorted(curve)).items())
        print(f'<polyline points="{line}" fill="none"'
              f' stroke="{colours[name]}" stroke-width="1.5"/>')


def main() -> None:
    models: dict[str, Curves] = defaultdict(lambda: defaultdict(list))
    colours: dict[str, str] = {}
    for row in sys.stdin:
        model, name, size, speed = row.split("\t")
        name = name.partition(":")[0]
        if int(size) and name != "only reading":
            models[model][name].append((int(size), float(speed)))
            colours.setdefault(name, COLOURS[len(colours) % len(COLOURS)])
    width = max(WIDTH * len(models), 110 * len(colours) + LEFT)
    print(f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}"'
          f' height="{HEIGHT}" font-family="sans-serif" font-size="11">')
    print('<rect width="100%" height="100%" fill="white"/>')
    for i, (name, colour) in enumerate(colours.items()):
        text(LEFT + 110 * i, 16, name, "start", colour)
    for i, (model, curves) in enumerate(models.items()):
        panel(LEFT + WIDTH * i, model, curves, colours)
    print("</svg>")


main()
