"""One survey of two buried spheres, saved in the many ways that people's files are."""

from dataclasses import dataclass

import fields
import numpy as np
import pytest
from osgeo import gdal, gdal_array, osr
from pyproj import Transformer

# East and north of the survey's middle, and depth, in ground metres.
SPHERES = [(-1500, -900, 500), (1700, 1100, 700)]
ROWS, COLS, CELL = 80, 90, 100.0
UTM = "EPSG:32648"
LOCAL = 'LOCAL_CS["Mine",UNIT["foot",0.3048]]'
AWKWARD_NAME = 'đo từ "Cà Mau" it\'s 100%'


def anomaly(east, north):
    each = [fields.dipoles(east, north, [sphere], field=(40, 10)) for sphere in SPHERES]
    return sum(each) + 0.02 * np.random.default_rng(1).standard_normal(east.shape)


def write_raster(path, values, transform, crs=UTM, driver="GTiff", nodata=None, scale=None, options=()):
    """`values` has one band, or bands along its first axis; `scale` is (scale, offset)."""
    bands = values.reshape(-1, *values.shape[-2:])
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype.type)
    memory = gdal.GetDriverByName("MEM").Create("", bands.shape[2], bands.shape[1], len(bands), kind)
    if transform:
        memory.SetGeoTransform(transform)
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        memory.SetProjection(reference.ExportToWkt())
    for number, cells in enumerate(bands, 1):
        band = memory.GetRasterBand(number)
        band.WriteArray(cells)
        if nodata is not None:
            band.SetNoDataValue(nodata)
        if scale:
            band.SetScale(scale[0])
            band.SetOffset(scale[1])
    if driver == "GS7BG" and gdal.__version__.startswith("3.12"):
        driver = "GSBG"  # it cannot write Surfer 7
    gdal.GetDriverByName(driver).CreateCopy(str(path), memory, options=list(options))
    return path


@dataclass
class Saving:
    """How the survey is saved. `steps` are the map vectors from column to column and from row to row."""

    crs: str = UTM
    middle: tuple = (500_000, 1_000_000)
    steps: tuple = ((CELL, 0), (0, -CELL))
    declares_crs: bool = True
    unit: float = 1.0
    level: float = 0.0
    dtype: str = "float32"
    scale: tuple = None
    dummy: float = None
    declares_dummy: bool = False
    driver: str = "GTiff"
    name: str = "survey.tif"
    warning: str = None

    @property
    def transform(self):
        (a, d), (b, e) = self.steps
        return self.middle[0] - (a * COLS + b * ROWS) / 2, a, b, self.middle[1] - (d * COLS + e * ROWS) / 2, d, e

    def ground(self, x, y):
        """True metres east and north of the middle, for map coordinates."""
        if self.crs in (UTM, LOCAL):
            return tuple((v - v0) * (0.3048 if self.crs == LOCAL else 1) for v, v0 in zip((x, y), self.middle))
        lon, lat = Transformer.from_crs(self.crs, "EPSG:4326", always_xy=True).transform(*self.middle)
        local = f"+proj=aeqd +lon_0={lon} +lat_0={lat} +datum=WGS84"
        return Transformer.from_crs(self.crs, local, always_xy=True).transform(x, y)

    def cells(self):
        """The field in the file's row order and unit, with NaN for gaps."""
        x0, a, b, y0, d, e = self.transform
        rows, cols = np.indices((ROWS, COLS)) + 0.5
        values = (anomaly(*self.ground(x0 + a * cols + b * rows, y0 + d * cols + e * rows)) + self.level) * self.unit
        if self.dummy is not None:
            values[rows + cols < 20] = values[70, 75] = np.nan
        return values

    def save(self, folder):
        values = self.cells()
        if self.scale:
            values = np.round((values - self.scale[1]) / self.scale[0])
        if self.dummy is not None:
            values[np.isnan(values)] = self.dummy
        crs, nodata = self.crs if self.declares_crs else None, self.dummy if self.declares_dummy else None
        values = values.astype(self.dtype)
        return write_raster(folder / self.name, values, self.transform, crs, self.driver, nodata, self.scale)

    def check(self, survey, values, warnings):
        """Assert that the file was read with its values, at their places and in ground metres."""
        tolerance = self.scale[0] if self.scale else 0.005 * self.unit
        np.testing.assert_allclose(values[::-1] if survey.flipped else values, self.cells(), rtol=0, atol=tolerance)
        assert survey.file_transform == pytest.approx(self.transform)
        assert survey.oversampling == 1

        corners = np.array([[0, 5000, 0], [0, 0, 5000]])
        east, north = self.ground(*survey.to_map(*corners))
        sides = np.hypot(east - np.roll(east, 1), north - np.roll(north, 1))
        assert sides == pytest.approx([5000, 5000, 5000 * 2**0.5], rel=2e-3)
        if self.warning is None:
            assert not warnings
        elif self.warning:
            assert sum(self.warning in warning for warning in warnings) == 1


def turned(degrees, dx=CELL, dy=CELL):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return (dx * cos, dx * sin), (dy * sin, -dy * cos)


DEGREES = turned(0, 0.0012, 0.0009)
UNDECLARED = "taken as no-data"
SAVINGS = {
    "plain": Saving(),
    "south-up": Saving(steps=((CELL, 0), (0, CELL))),
    "east to west": Saving(steps=((-CELL, 0), (0, -CELL))),
    "rotated": Saving(steps=turned(30)),
    "rotated with oblong cells": Saving(steps=turned(-110, 90, 120)),
    "US feet": Saving("EPSG:2232", (3_000_000, 1_500_000), turned(0, 330, 330)),
    "a mine's grid in feet": Saving(LOCAL, (20_000, 20_000), turned(0, 330, 330)),
    "degrees": Saving("EPSG:4326", (105, -45), DEGREES),
    "degrees from 0 to 360": Saving("EPSG:4326", (250, 40), DEGREES),
    "degrees across the antimeridian": Saving("EPSG:4326", (180, -40), DEGREES),
    "grads": Saving("EPSG:4807", (1, 52), turned(0, 0.0014, 0.001)),
    "projected from grads": Saving("EPSG:27572", (600_000, 2_200_000)),
    "Web Mercator": Saving("EPSG:3857", (1_000_000, 8_400_000), turned(0, 200, 200)),
    "polar stereographic": Saving("EPSG:3031", (0, 3_500_000), turned(0, 105, 105)),
    "equal area": Saving("EPSG:6933", (0, 6_000_000), turned(0, 150, 66)),
    "no CRS": Saving(declares_crs=False, warning="taken as metres"),
    "no CRS, in degrees": Saving("EPSG:4326", (105, 45), DEGREES, declares_crs=False, warning="look like degrees"),
    "scaled integers": Saving(dtype="int16", scale=(0.01, 0), dummy=-32768, declares_dummy=True),
    "scaled integers with a main field": Saving(dtype="int32", level=50_000, scale=(0.001, 50_000)),
    "tesla": Saving(unit=1e-9),
    "a main field": Saving(level=50_000),
    "a main field padded with zeros": Saving(level=50_000, dummy=0, warning=UNDECLARED),
    "NaN": Saving(dummy=np.nan),
    "infinities": Saving(dummy=-np.inf, warning=UNDECLARED),
    "Geosoft's dummy": Saving(dummy=-1e32, warning=UNDECLARED),
    "Surfer's dummy": Saving(dummy=1.70141e38, warning=UNDECLARED),
    "-99999": Saving(dummy=-99999, warning=UNDECLARED),
    "-99999 in tesla": Saving(unit=1e-9, dummy=-99999, warning=UNDECLARED),
    "-9999 in scaled integers": Saving(dtype="int16", scale=(0.01, 0), dummy=-9999, warning=UNDECLARED),
    "ER Mapper": Saving(
        driver="ERS", name="survey.ers", declares_crs=False, warning="no CRS", dummy=-99999, declares_dummy=True
    ),
    "netCDF": Saving(driver="netCDF", name="survey.nc", dummy=-9999, declares_dummy=True),
    "Surfer 7": Saving(driver="GS7BG", name="survey.grd", dummy=-9999, declares_dummy=True, warning=""),
    "Surfer text": Saving(driver="GSAG", name="survey.grd", warning=""),
    "ESRI ASCII": Saving(driver="AAIGrid", name="survey.asc", dummy=-9999, declares_dummy=True),
    "XYZ": Saving(driver="XYZ", name="survey.xyz", declares_crs=False, warning="no CRS"),
    "an awkward path": Saving(name=f"{AWKWARD_NAME}.tif"),
}


class GxfSaving(Saving):
    """GDAL does not write GXF."""

    def save(self, folder):
        x0, _, _, y0, _, _ = self.transform
        header = {"POINTS": COLS, "ROWS": ROWS, "PTSEPARATION": CELL, "RWSEPARATION": CELL, "DUMMY": self.dummy}
        header.update(XORIGIN=x0 + CELL / 2, YORIGIN=y0 - (ROWS - 0.5) * CELL, SENSE=1)
        rows = np.nan_to_num(self.cells(), nan=self.dummy)[::-1]
        lines = [" ".join(f"{v:.7g}" for v in five) for five in rows.reshape(-1, 5)]
        text = "".join(f"#{key}\n{value}\n" for key, value in header.items()) + "#GRID\n" + "\n".join(lines) + "\n"
        (folder / "survey.gxf").write_text(text)
        return folder / "survey.gxf"


SAVINGS["GXF"] = GxfSaving(dummy=-1e32, warning="no CRS")


def resampled(path, factor, method):
    """A copy of the raster with cells `factor` times smaller."""
    fine = path.with_name("fine.tif")
    gdal.Warp(str(fine), str(path), xRes=CELL / factor, yRes=CELL / factor, resampleAlg=method)
    return fine
