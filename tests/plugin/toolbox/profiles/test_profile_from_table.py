import numpy as np
import pytest
from fields import two_dimensional
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingException, QgsProject, QgsVectorLayer

TEMPORARY = "TEMPORARY_OUTPUT"
DISTANCE = np.random.default_rng(0).permutation(200) * 10.0
VALUES = two_dimensional(DISTANCE - 800, 60, 1, phase=90)
CLEAN = "km,mGal\n" + "".join(f"{d / 1000:.3f},{v:.4f}\n" for d, v in zip(DISTANCE, VALUES))
EUROPEAN = "Tuyến số 7\n\n" + CLEAN.replace(",", ";").replace(".", ",")


def only_source(made):
    (source,) = made["OUTPUT"].getFeatures()
    assert (source["depth"], source["shape"]) == (pytest.approx(60, rel=0.01), "cylinder")
    return source


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("clean.csv", CLEAN.encode()),
        ("titled.csv", EUROPEAN.encode()),
        ("wide.txt", EUROPEAN.replace(";", "\t").encode("utf-16")),
        ("spaced.xg", CLEAN.replace(",", "   ").encode()),
        ("dummies.csv", (CLEAN + "0.305,-99999\n1.505,-1e32\n").encode()),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_text_files_give_a_section(run, tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    made = run(
        "profiletable", INPUT=tmp_path / name, DISTANCE="km", DISTANCE_UNIT=1, VALUE="mGal", FIELD=1, OUTPUT=TEMPORARY
    )
    point = only_source(made).geometry().asPoint()
    assert (point.x(), point.y()) == pytest.approx((800, -60), abs=1)


def test_a_section_loads_without_a_crs(run, tmp_path):
    (tmp_path / "t.csv").write_text(CLEAN)
    made = run("profiletable", load=True, INPUT=tmp_path / "t.csv", DISTANCE="km", VALUE="mGal", OUTPUT=TEMPORARY)
    assert not QgsProject.instance().mapLayer(made["OUTPUT"]).crs().isValid()
    QgsProject.instance().clear()


def test_a_filter_on_a_text_layer_is_honoured(run, tmp_path):
    header, *rows = CLEAN.splitlines()
    (tmp_path / "two.csv").write_text("\n".join([f"{header},line", *(f"{row},a" for row in rows), "0.305,900,b"]))
    layer = QgsVectorLayer(str(tmp_path / "two.csv"), "two")
    layer.setSubsetString("line = 'a'")
    made = run(
        "profiletable",
        INPUT=layer,
        DISTANCE="km",
        DISTANCE_UNIT=1,
        VALUE="mGal",
        FIELD=1,
        OUTPUT=TEMPORARY,
        SAMPLES=TEMPORARY,
    )
    assert only_source(made)["distance"] == pytest.approx(800, abs=1)
    assert max(abs(sample["value"]) for sample in made["SAMPLES"].getFeatures()) < 101


@pytest.mark.parametrize("distance", ["chainage", None])
def test_points_in_degrees_give_a_source_on_the_map(run, tmp_path, distance):
    layer = QgsVectorLayer("Point?crs=EPSG:4326&field=chainage:double&field=g:double", "stations", "memory")
    for along, value in [*zip(DISTANCE, VALUES.tolist()), (55, None)]:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(10 + along / 55_800, 60)))
        feature.setAttributes([float(along), value])
        layer.dataProvider().addFeature(feature)
    made = run(
        "profiletable", INPUT=layer, DISTANCE=distance, VALUE="g", FIELD=1, OUTPUT=TEMPORARY, REPORT=tmp_path / "r.html"
    )
    source = only_source(made)
    assert (source["x"], source["y"]) == pytest.approx((10 + 800 / 55_800, 60), abs=2e-5)
    assert made["OUTPUT"].crs().authid() == "EPSG:4326"
    assert "data:image/png" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("columns", "cause"),
    [({"VALUE": "mGal"}, "holds the distance"), ({"DISTANCE": "m", "VALUE": "mGal"}, "no column “m”")],
)
def test_a_wrong_column_is_named(run, tmp_path, columns, cause):
    (tmp_path / "t.csv").write_text(CLEAN)
    with pytest.raises(QgsProcessingException, match=cause):
        run("profiletable", INPUT=tmp_path / "t.csv", OUTPUT=TEMPORARY, **columns)


def test_an_output_that_names_the_table_leaves_it_whole(run, tmp_path):
    (table := tmp_path / "t.csv").write_text(CLEAN)
    with pytest.raises(QgsProcessingException, match=r"overwrite|input"):
        run("profiletable", INPUT=table, DISTANCE="km", VALUE="mGal", OUTPUT=table)
    assert table.read_text() == CLEAN


def test_a_survey_in_degrees_without_a_crs_gives_one_layer_of_struck_sources(run, tmp_path):
    line, x = np.repeat([0, 1, 2], 150), np.tile(np.arange(150) * 10.0, 3)
    values = two_dimensional((x - 600 - 100 * line) / np.sqrt(2), 60, 1)
    table = np.c_[1000 + 10 * line, 10 + x / 55_800, 60 + line * 100 / 111_412, 480 + 0 * x, values]
    np.savetxt(tmp_path / "t.csv", table, "%.10g", ",", header="flight,lon,lat,gps,nT", comments="")
    columns = {"VALUE": "nT", "LINE": "flight", "HEIGHT": "gps"}
    made = run("profiletable", INPUT=tmp_path / "t.csv", **columns, SENSOR_HEIGHT=80, OUTPUT=TEMPORARY)
    assert made["OUTPUT"].crs().authid() == "EPSG:4326"
    sources = list(made["OUTPUT"].getFeatures())
    assert [(source["line"], source["flags"]) for source in sources] == [(f"10{n}0", "airborne") for n in range(3)]
    for source in sources:
        assert (source["strike"], source["depth"], source["elevation"]) == pytest.approx((45, -20, 420), abs=2)


def test_a_usual_line_column_is_used_unasked(run, tmp_path):
    rows = [f"{name},{d},{sign * v}" for d, v in zip(DISTANCE, VALUES) for name, sign in (("a", 1), ("b", -1))]
    (tmp_path / "t.csv").write_text("\n".join(["Line,m,mGal", *rows]))
    made = run("profiletable", INPUT=tmp_path / "t.csv", DISTANCE="m", VALUE="mGal", FIELD=1, OUTPUT=TEMPORARY)
    assert [(source["line"], round(source["depth"])) for source in made["OUTPUT"].getFeatures()] == [
        ("a", 60),
        ("b", 60),
    ]


@pytest.mark.parametrize(("header", "typed"), [("X Y Alt mGal", ""), ("A B C D", "value=D; x=A; y=B; height=C")])
def test_columns_of_a_geosoft_file_are_guessed_or_typed(run, tmp_path, header, typed):
    rows = [f"{500_000 + d} 1000000 300 {v:.4f}" for d, v in zip(DISTANCE, VALUES)]
    (tmp_path / "t.xyz").write_text("\n".join([f"/ {header}", "Line 10", *rows]))
    source = only_source(run("profiletable", INPUT=tmp_path / "t.xyz", COLUMNS=typed, FIELD=1, OUTPUT=TEMPORARY))
    assert source["x"] == pytest.approx(500_800, abs=1)
    assert not typed or source["elevation"] == pytest.approx(240, abs=1)
