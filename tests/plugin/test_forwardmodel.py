import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingException, QgsVectorLayer


def bodies(crs, *rows):
    layer = QgsVectorLayer(f"Point?crs={crs}&field=shape:string&field=depth:double&field=radius:double", "b", "memory")
    for x, y, *attributes in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
        feature.setAttributes(attributes)
        layer.dataProvider().addFeature(feature)
    return layer


@pytest.mark.parametrize(("crs", "x", "y"), [("EPSG:32648", 5e5, 1e6), ("EPSG:4326", 20, 60), ("EPSG:2263", 1e6, 2e5)])
def test_bodies_alone_give_a_grid_from_which_they_are_found_again(run, tmp_path, crs, x, y):
    layer = bodies(crs, (x, y, "pipe", 500, None))
    model = run("forwardmodel", BODIES=layer, INCLINATION=4, NOISE=0.02, OUTPUT=tmp_path / "model.tif")["OUTPUT"]
    (source,) = run("findsources", INPUT=model, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"].getFeatures()
    assert (source["shape"], source["depth"]) == ("pipe", pytest.approx(500, rel=0.01))
    assert (source["x"], source["y"]) == pytest.approx((x, y), rel=1e-5)


def test_found_sources_are_modelled_on_the_grid_they_came_from(run, tmp_path):
    layer = bodies("EPSG:32648", (503_000, 1_003_000, "sphere", 400, 150))
    grid = {"EXTENT": "500000,506000,1000000,1005000 [EPSG:32648]", "CELL_SIZE": 50}
    first = run("forwardmodel", BODIES=layer, FIELD=1, NOISE=1e-4, OUTPUT=tmp_path / "a.tif", **grid)["OUTPUT"]
    sources = run("findsources", INPUT=first, FIELD=1, OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    second = run("forwardmodel", BODIES=sources, INPUT=first, FIELD=1, OUTPUT=tmp_path / "b.tif")["OUTPUT"]
    a, b = gdal.Open(first), gdal.Open(second)
    assert a.GetGeoTransform() == b.GetGeoTransform() == (500_000, 50, 0, 1_005_000, 0, -50)
    np.testing.assert_allclose(b.ReadAsArray(), a.ReadAsArray(), atol=0.03 * a.ReadAsArray().max())


@pytest.mark.parametrize(
    ("rows", "extra", "cause"),
    [
        ([], {}, "no points"),
        ([(0, 0, "sphere", None, 1)], {}, "depth"),
        ([(0, 0, "sphere", 900, 1)], {"CELL_SIZE": 0.01}, "limit"),
    ],
)
def test_bad_input_leaves_no_file(run, tmp_path, rows, extra, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("forwardmodel", BODIES=bodies("EPSG:32648", *rows), OUTPUT=tmp_path / "model.tif", **extra)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "text",
    [
        "x,y,shape,depth,radius\n500000,1000000,plug,500,\n",
        "sep=;\nBodies of 2024\n\nEasting;Northing;Shape;Depth\n500000,0;1000000,0;pipe;500,0\n",
        "lon,lat,shape,depth\n105,9.04656246,unresolved,500\n",
    ],
)
def test_a_table_of_bodies_gives_what_their_points_give(run, tmp_path, text):
    layer = bodies("EPSG:32648", (5e5, 1e6, "pipe", 500, None))
    expected = run("forwardmodel", BODIES=layer, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
    (tmp_path / "bodies.csv").write_text(text)
    made = run("forwardmodel", BODIES=tmp_path / "bodies.csv", INPUT=expected, OUTPUT=tmp_path / "b.tif")["OUTPUT"]
    np.testing.assert_allclose(gdal.Open(made).ReadAsArray(), gdal.Open(expected).ReadAsArray(), atol=1e-3)
