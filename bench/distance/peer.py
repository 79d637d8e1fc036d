"""Times scikit-image's GRAYMAT on a raw float32 volume, and compares its distances with Greyway's.

Usage: peer.py GREYS DISTANCES NX,NY,NZ I,J,K. Prints one JSON object.
"""

import json
import sys
import time
from pathlib import Path

import numpy
import skimage
from skimage.graph import MCP_Geometric


def own_peak_bytes() -> int:
    """The peak of resident memory, or 0 where there is no /proc. getrusage would count the parent's too."""
    status = Path("/proc/self/status")
    return 1024 * int(status.read_text().split("VmHWM:")[1].split()[0]) if status.exists() else 0


def main(greys_path: str, distances_path: str, size: str, seed: str) -> None:
    shape = [int(length) for length in reversed(size.split(","))]
    start = [int(index) for index, length in zip(reversed(seed.split(",")), shape) if length > 1]
    greys = numpy.fromfile(greys_path, numpy.float32).reshape(shape).squeeze().astype(numpy.float64)

    started_at = time.perf_counter()
    theirs, _ = MCP_Geometric(greys, fully_connected=True).find_costs([start])
    seconds = time.perf_counter() - started_at
    peak_bytes = own_peak_bytes()

    ours = numpy.fromfile(distances_path, numpy.float32).reshape(greys.shape)
    difference = float(numpy.max(numpy.abs(ours - theirs) / numpy.maximum(theirs, 1e-30)))
    print(json.dumps({"seconds": seconds, "peakBytes": peak_bytes, "difference": difference, "version": skimage.__version__}))


if __name__ == "__main__":
    main(*sys.argv[1:])
