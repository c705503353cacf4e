"""Runs one algorithm through Processing on a large GeoTIFF of busy ground, for its time and peak memory."""

from __future__ import annotations

import argparse
import os
import resource
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import checkout  # noqa: F401
import numpy as np
from terranes import terrane
from wavelet_sources.algorithms.grid.georeference import Georeference
from wavelet_sources.algorithms.grid.survey import Survey
from wavelet_sources.algorithms.grid.window import Window


def busy(size: int) -> Survey:
    """A shield terrane, mirrored over and over so that it takes next to no memory, with holes of no data."""
    with ProcessPoolExecutor(1) as pool:  # the memory that making it takes is not the algorithm's
        grid = pool.submit(terrane, "shield", 1, (500, 500)).result().grid
    pattern = np.pad(grid.values, [(0, side - 2) for side in grid.values.shape], mode="reflect")
    pattern[300:420, 500:700] = np.nan

    def read(window: Window) -> np.ndarray:
        rows, cols = np.ogrid[window.slices]
        return pattern[rows % pattern.shape[0], cols % pattern.shape[1]]

    return Survey.from_file(read, (size, size), Georeference((0, grid.dx, 0, 0, 0, -grid.dy)))


def large(algorithm: str, survey: Survey, settings: list[str]) -> None:
    """The longest silence is the longest time between progress reports, which is how long cancelling can take."""
    import wavelet_sources
    from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProcessingFeedback
    from wavelet_sources.plugin.io.raster_output import RasterOutput

    application = QgsApplication([], False)
    application.initQgis()
    plugin = wavelet_sources.classFactory(None)
    plugin.initProcessing()
    moments: list[float] = []

    class Feedback(QgsProcessingFeedback):
        def setProgress(self, _: float) -> None:
            moments.append(time.perf_counter())

        def pushInfo(self, text: str) -> None:
            print(text)

        reportError = staticmethod(print)

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "input.tif")
        raster = RasterOutput(path, survey, QgsCoordinateReferenceSystem("EPSG:32648"), ["field"], {})
        for strip in survey.strips():
            raster.write(strip, survey.read(strip))
        raster.close()
        files = {
            "OUTPUT": "tif" if algorithm in ("basement", "filter", "transform") else "gpkg",
            "ERROR": "tif",
            "REGIONAL": "tif",
            "RESIDUAL": "tif",
        }
        parameters = {name: f"{folder}/{name}.{suffix}" for name, suffix in files.items()}
        parameters |= {"INPUT": str(path), **dict(setting.split("=", 1) for setting in settings)}
        chosen = application.processingRegistry().createAlgorithmById(f"wavelet_sources:{algorithm}")
        context, feedback, start, cpu = QgsProcessingContext(), Feedback(), time.perf_counter(), time.process_time()
        _, succeeded = chosen.run(parameters, context, feedback)
        end, cpu = time.perf_counter(), time.process_time() - cpu
    print(
        f"{algorithm}, {survey.shape[0]}² cells: {end - start:.1f} s ({cpu:.1f} s of CPU), "
        f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6:.2f} GB, "
        f"longest silence {np.diff([start, *moments, end]).max():.1f} s",
        flush=True,
    )
    os._exit(not succeeded)  # QGIS's teardown can crash outside its own application


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    algorithms = ["findsources", "basement", "separate", "filter", "transform", "edges", "interpret"]
    parser.add_argument("algorithm", choices=algorithms)
    parser.add_argument("size", type=int, help="cells a side")
    parser.add_argument("settings", nargs="*", metavar="NAME=VALUE", help="the algorithm's parameters")
    options = parser.parse_args()
    large(options.algorithm, busy(options.size), options.settings)


if __name__ == "__main__":
    main()
