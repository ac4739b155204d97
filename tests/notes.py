"""Runs the Python in the printed notes, which it reads from standard input."""

import cmath
import contextlib
import io
import random
import re
import sys


def schoolbook(a, b):
    c = [0] * (len(a) + len(b) - 1)
    for i, x in enumerate(a):
        for j, y in enumerate(b):
            c[i + j] += x * y
    return c


def dft(a, sign):
    n = len(a)
    return [sum(x * cmath.rect(1, sign * cmath.tau * j * k / n) for j, x in enumerate(a)) for k in range(n)]


def filled_lines(code):
    return [line for line in code.splitlines() if line]


notes = sys.stdin.buffer.read().decode()
*pieces, program = re.findall(r"^```python\n(.*?)^```$", notes, re.DOTALL | re.MULTILINE)
assert filled_lines("".join(pieces)) == filled_lines(program)[:-1], "the pieces are not the program"

names = {}
with contextlib.redirect_stdout(io.StringIO()) as printed:
    exec(program, names)
assert f"It prints {printed.getvalue().strip()}." in notes, f"it printed {printed.getvalue()}"

random.seed(1)
for n in [1, 2, 4, 8, 16, 32, 64]:
    a = [complex(random.uniform(-9, 9), random.uniform(-9, 9)) for _ in range(n)]
    for values, sign in [(names["fft"](a), 1), (names["fft"](a, sign=-1), -1)]:
        assert len(values) == n and all(abs(x - y) < 1e-9 for x, y in zip(values, dft(a, sign))), (a, sign)

for m in range(1, 20):
    for n in range(1, 20):
        a = [random.randint(-999, 999) for _ in range(m)]
        b = [random.randint(-999, 999) for _ in range(n)]
        assert names["multiply"](a, b) == schoolbook(a, b), (a, b)
