"""Blanks that a file does not declare, as GDAL's own tools leave them."""

import numpy as np
import pytest
from osgeo import gdal
from saved_surveys import CELL, SAVINGS, write_raster

PLAIN = SAVINGS["plain"]
ROWS, COLS = np.indices(PLAIN.cells().shape)
OUTSIDE = np.hypot(ROWS - 40, COLS - 45) > 37


def warped(path, method, **options):
    target = path.with_name(f"{path.stem}_warped.tif")
    gdal.Warp(str(target), str(path), resampleAlg=method, **options)
    return target


@pytest.mark.parametrize("method", ["bilinear", "cubic", "lanczos", "average"])
@pytest.mark.parametrize(("level", "null"), [(50_000, 0), (-80, 0), (0, -99_999), (0, -1e32)])
@pytest.mark.parametrize("zoom", [0.9, 3])
def test_a_null_that_a_resampling_has_mixed_in_is_left_out(probe, tmp_path, method, level, null, zoom):
    values, grid = PLAIN.cells() + level, {"xRes": CELL / zoom, "yRes": CELL / zoom}
    probe(INPUT=warped(write_raster(tmp_path / "clean.tif", values, PLAIN.transform), method, **grid))
    clean = probe.seen["values"]
    assert not probe.seen["warnings"]
    clipped = write_raster(tmp_path / "clip.tif", np.where(OUTSIDE, null, values).astype("f4"), PLAIN.transform)
    probe(INPUT=warped(clipped, method, **grid))
    error, kept = np.nanmax(np.abs(probe.seen["values"] - clean)), np.isfinite(probe.seen["values"]).mean()
    assert error < 0.02 * np.ptp(clean) and kept > 0.55 * np.mean(~OUTSIDE)


@pytest.mark.parametrize(("method", "jittered"), [("near", True), ("bilinear", False), ("cubic", False)])
def test_warping_by_nearest_neighbour_is_named(probe, tmp_path, method, jittered):
    probe(INPUT=warped(PLAIN.save(tmp_path), method, dstSRS="EPSG:32647", dstNodata=np.nan))
    assert probe.seen["survey"].jittered == jittered
    assert ["nearest neighbour" in text for text in probe.seen["warnings"]] == [True] * jittered
