"""`debug` on Python functions, on numpy and sympy, on the lesson's code, and on the mains in docs/debug.md."""
import json, pathlib, re, shutil, subprocess, sys

tutor, scratch = sys.argv[1], pathlib.Path(sys.argv[2])
root = pathlib.Path(__file__).resolve().parent.parent


def expect(verdict, *args, words=""):
    printed = subprocess.run([tutor, "debug", "--format", "json", *map(str, args)], capture_output=True, text=True)
    report = json.loads(printed.stdout)
    assert report["verdict"] == verdict and words in json.dumps(report, ensure_ascii=False), (args, report)


mine = scratch / "mine.py"
mine.write_text('''
import numpy as np
print("loading 1 2 3")

def arrays_only(x):
    k = np.arange(x.shape[0])
    print("size", x.shape)
    return np.exp(-2j * np.pi * np.outer(k, k) / x.size) @ x

def in_place(a, invert):
    a[:] = (np.fft.ifft if invert else np.fft.fft)(a)

def with_root(a, w):
    return [sum(c * w ** (j * k) for j, c in enumerate(a)) for k in range(len(a))]

def single(x):
    return np.fft.fft(np.array(x, dtype=np.complex64))

def real_input(x):
    return np.fft.fft(np.real(x))

def no_base_case(x):
    return no_base_case(x[::2])

count = int(input())
''')
for name in ["arrays_only", "in_place", "with_root", "single"]:
    expect("right", f"{mine}:{name}")
expect("right", f"{mine}:in_place", "--job", "ifft")
expect("wrong", f"{mine}:real_input", words="inputs lost their imaginary parts")
expect("unreadable", f"{mine}:no_base_case", words="RecursionError")
expect("unreadable", "numpy:absent", words="no function of that name")

expect("right", "numpy.fft:fft", words="--sign -")
expect("right", "numpy.fft:ifft", words="--inverse --sign -")
expect("right", "numpy:convolve")
expect("right", "sympy:ntt", "--mod", 998244353)
expect("right", "sympy:intt", "--mod", 17)
for name in ["fft", "multiply"]:
    expect("right", f"{root}/src/lesson/chapters/fft.py:{name}")

mains = dict(re.findall(r"```(cpp|java|rust)\n(.*?)```", (root / "docs/debug.md").read_text(), re.S))
programs = {
    "g++": ("mine.cpp", """#include <bits/stdc++.h>
        void fft(std::vector<std::complex<double>>& a) {
            auto x = a; int n = a.size();
            for (int k = 0; k < n; k++) { a[k] = 0; for (int j = 0; j < n; j++) a[k] += x[j] * std::polar(1.0, 2 * M_PI * j * k / n); }
        }\n""" + mains["cpp"], [scratch / "a.out"]),
    "javac": ("Mine.java", """public class Mine {
        static void fft(double[] re, double[] im) {
            double[] x = re.clone(); int n = x.length;
            for (int k = 0; k < n; k++) { re[k] = im[k] = 0; for (int j = 0; j < n; j++) {
                re[k] += x[j] * Math.cos(2 * Math.PI * j * k / n); im[k] += x[j] * Math.sin(2 * Math.PI * j * k / n); } }
        }\n""" + mains["java"] + "}", ["java", "-cp", scratch, "Mine"]),
    "rustc": ("mine.rs", """fn fft(a: &[(f64, f64)]) -> Vec<(f64, f64)> {
            let angle = |j: usize, k: usize| std::f64::consts::TAU * (j * k) as f64 / a.len() as f64;
            let part = |k, f: fn(f64) -> f64| (0..a.len()).map(|j| a[j].0 * f(angle(j, k))).sum::<f64>();
            (0..a.len()).map(|k| (part(k, f64::cos), part(k, f64::sin))).collect()
        }\n""" + mains["rust"], [scratch / "mine"]),
}
for compiler, (file, source, command) in programs.items():
    if not shutil.which(compiler):
        print(f"no {compiler}, so {file} is skipped")
        continue
    (scratch / file).write_text(source)
    subprocess.run([compiler, file], cwd=scratch, check=True)
    expect("right", "--", *command)
