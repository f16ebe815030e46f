"""What the Python drivers share: the graph file, and the lines that the harness listens for."""

import ctypes
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

CORE_NAME_SYMBOLS = [f"{prefix}openblas_get_corename{suffix}" for prefix in ("", "scipy_") for suffix in ("", "64_")]


def read_graph(path: str) -> tuple[int, np.ndarray, np.ndarray, np.ndarray]:
    """Returns the number of vertices, and the edges' sources, targets and weights."""
    with open(path, "rb") as file:
        vertices, edges = np.fromfile(file, np.int32, 2)
        sources = np.fromfile(file, np.int32, edges)
        targets = np.fromfile(file, np.int32, edges)
        return int(vertices), sources, targets, np.fromfile(file, np.float64, edges)


def read_root(path: str) -> int:
    """Returns the vertex at which Copse's walks end, which is the last thing in the file."""
    return int(np.fromfile(path, np.int32, 1, offset=Path(path).stat().st_size - 4)[0])


def report_blas() -> None:
    """Names the kernel of each OpenBLAS that this process has loaded, where the system tells which those are."""
    maps = Path("/proc/self/maps")
    lines = maps.read_text().splitlines() if maps.exists() else []
    kernels = set()
    for library in map(ctypes.CDLL, {line.split(maxsplit=5)[-1] for line in lines if "openblas" in line}):
        for symbol in CORE_NAME_SYMBOLS:
            if core_name := getattr(library, symbol, None):
                core_name.restype = ctypes.c_char_p
                kernels.add(core_name().decode())
    print("@blas", " and ".join(sorted(kernels)) or "unknown", flush=True)


def repeat(work: Callable[[], object], before: Callable[[], object] = lambda: None) -> None:
    """Reports the mean time of each of 5 batches of at least 0.2 s."""
    print("@ready", flush=True)
    for _ in range(5):
        spent, runs = 0.0, 0
        while spent < 0.2:
            before()
            start = time.perf_counter()
            work()
            spent += time.perf_counter() - start
            runs += 1
        print("@seconds", spent / runs, flush=True)
