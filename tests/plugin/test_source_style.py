"""What a layer of sources shows: strikes, labels and map tips."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGeometry,
    QgsMapSettings,
    QgsPointXY,
    QgsVectorLayer,
)
from wavelet_sources.algorithms.results.source import source_columns
from wavelet_sources.plugin import compat
from wavelet_sources.plugin.styles.sources import style_sources


def styled(rows, epsg=32648, at=(500_000, 1_000_000)):
    layer = QgsVectorLayer(f"Point?crs=EPSG:{epsg}", "sources", "memory")
    layer.dataProvider().addAttributes([compat.field(column.name, column.kind) for column in source_columns()])
    layer.updateFields()
    for rank, row in enumerate(rows, 1):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*at)))
        for name, value in {"rank": rank, "depth": 400.2, "si": 1.04, "shape": "dyke", "quality": 0.5, **row}.items():
            feature[name] = value
        layer.dataProvider().addFeature(feature)
    style_sources(layer)
    return layer


def contexts(layer, map_epsg=32648):
    """Of each feature, as a map in that CRS draws it."""
    settings = QgsMapSettings()
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(f"EPSG:{map_epsg}"))
    for feature in layer.getFeatures():
        context = QgsExpressionContext()
        context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
        context.appendScope(QgsExpressionContextUtils.layerScope(layer))
        context.setFeature(feature)
        yield context


@pytest.mark.parametrize(
    ("epsg", "at", "map_epsg", "angle"),
    [
        (32648, (500_000, 1_000_000), 32648, 45),
        (4326, (105, 60), 32648, 45),
        (4326, (105, 60), 4326, 63.4),  # a degree of longitude is half as long there: atan(2)
        (32648, (500_000, 6_651_411), 32647, 39.8),  # grid convergence: 6° × sin 60°
    ],
)
def test_a_dyke_lies_along_its_strike_in_any_projection(qgis_app, epsg, at, map_epsg, angle):
    layer = styled([{"strike": 45.0}], epsg, at)
    symbol = layer.renderer().rootRule().children()[0].children()[0].symbol()
    (context,) = contexts(layer, map_epsg)
    assert QgsExpression(symbol.dataDefinedAngle().asExpression()).evaluate(context) == pytest.approx(angle, abs=0.2)


def test_bodies_are_labelled_and_stations_are_not(qgis_app):
    layer = styled([{"line_id": 1}] * 30 + [{"shape": "sphere"}] * 2)
    label = QgsExpression(layer.labeling().settings().fieldName)
    assert [rank for context in contexts(layer) if (rank := label.evaluate(context))] == [31, 32]


def test_the_map_tip_spells_out_warnings_and_leaves_out_the_unknown(qgis_app):
    layer = styled([{"depth_err": 11.6, "strike": 30.0, "flags": "border,misfit"}, {"shape": "cylinder"}])
    full, bare = (QgsExpression.replaceExpressionText(layer.mapTipTemplate(), c) for c in contexts(layer))
    assert all(text in full for text in ("400 ± 12 m", "Strike (°): 30", "Near the border", "Poor fit"))
    assert "<b>Horizontal cylinder</b><br>Depth: 400 m<br>Structural index: 1<br>Quality: 0.5<br>Rank: 2</div>" in bare


def test_stations_hide_under_their_line_until_the_map_is_zoomed_in(qgis_app):
    layer = styled([{"line_id": 1, "scale": 200.0}])
    size = QgsExpression(
        layer.renderer().rootRule().children()[0].children()[0].symbol().dataDefinedSize().asExpression()
    )
    (context,) = contexts(layer)
    sizes = []
    for scale in (500_000, 20_000):
        context.lastScope().setVariable("map_scale", scale)
        sizes.append(size.evaluate(context))
    assert sizes[0] < 1 and sizes[1] > 2
