# piece: base-case
from cmath import exp, pi


def fft(a, sign=1):
    N = len(a)
    if N == 1:
        return [a[0]]
    # piece: halves
    assert N % 2 == 0, "the length must be a power of two"
    even = fft(a[0::2], sign)
    odd = fft(a[1::2], sign)
    # piece: butterflies
    y = [0] * N
    for k in range(N // 2):
        t = exp(sign * 2j * pi * k / N) * odd[k]
        y[k], y[k + N // 2] = even[k] + t, even[k] - t
    return y


# piece: points
def multiply(a, b):
    terms = len(a) + len(b) - 1
    N = 1
    while N < terms:
        N *= 2
    # piece: values
    A = fft(a + [0] * (N - len(a)))
    B = fft(b + [0] * (N - len(b)))
    C = [A[k] * B[k] for k in range(N)]
    # piece: way-back
    c = fft(C, sign=-1)
    return [round(z.real / N) for z in c[:terms]]
