import re
from itertools import chain
from pathlib import Path
from unittest.mock import Mock

import numpy as np
import pytest
import wavelet_sources
from fields import as_grid, dipoles, masses, mesh
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QTextEdit


@pytest.fixture
def model(plugin):
    registry = QgsApplication.processingRegistry()
    if registry.providerById("native") is None:
        registry.addProvider(QgsNativeAlgorithms(registry))
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(Path(wavelet_sources.__file__).parent / "plugin" / "models" / "good_sources.model3"))
    return model


def test_the_sample_model_keeps_the_good_sources_at_their_true_depths(model, save_raster):
    import processing

    x, y = mesh()
    local = masses(x, y, [(4000, 4500, 2000)]) + masses(x, y, [(9500, 7500, 300)], peak=10)
    raster = save_raster(as_grid(local + 0.002 * x, x, y, 0.2))
    assert model.validate() == (True, [])
    outputs = {definition.name(): "TEMPORARY_OUTPUT" for definition in model.destinationParameterDefinitions()}

    def kept(**given):
        result = processing.run(model, {"INPUT": str(raster), "FIELD": 1, **given, **outputs})
        return sorted((source["depth"], source["quality"]) for source in result["filter:Sources"].getFeatures())

    (shallow, one), (deep, other) = kept()
    assert shallow == pytest.approx(300, rel=0.1) and deep == pytest.approx(2000, rel=0.02)
    assert [quality for _, quality in kept(MIN_QUALITY=(one + other) / 2)] == [max(one, other)]


@pytest.fixture
def batch(plugin, save_raster, tmp_path, qgis_new_project, monkeypatch):
    """Runs QGIS's batch dialog on two good rasters with a constant one between them, and returns its log."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    # QGIS 3.22 ends the task behind its progress indicator only in an event loop, and would wait for it on exit.
    monkeypatch.setattr("processing.gui.BatchAlgorithmDialog.QgsScopedProxyProgressTask", Mock(), raising=False)

    def run(name):
        x, y = mesh(50, 50)
        fields = {depth: dipoles(x, y, [(2500, 2500, depth)]) for depth in (300, 500)}
        dialog = BatchAlgorithmDialog(QgsApplication.processingRegistry().createAlgorithmById(name))
        panel = dialog.mainWidget()
        panel.addRow(2)
        panel.checkLoadLayersOnCompletion.setChecked(True)
        for row, (stem, values) in enumerate({"a": fields[300], "bad": np.ones(x.shape), "c": fields[500]}.items()):
            raster = save_raster(as_grid(values, x, y, 0.3 * (stem != "bad")), f"{stem}.tif")
            panel.wrappers[row][0].setParameterValue(str(raster), panel.processing_context)
            output = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"])
            output.setValue(str(tmp_path / f"{stem}.gpkg"))
        dialog.runAlgorithm()
        while QgsApplication.taskManager().count():  # later versions run each row as a task
            QgsApplication.processEvents()
        log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
        for holder in [*filter(None, chain(*panel.wrappers)), dialog]:  # their layers must not outlive QGIS
            sip.delete(holder)
        return log

    return run


@pytest.mark.parametrize("name", ["findsources", "interpret"])
def test_a_bad_raster_fails_alone_in_a_batch_whose_other_outputs_are_left_empty(batch, tmp_path, name):
    log = batch(f"wavelet_sources:{name}")
    assert "The raster is constant" in log and "1 executions failed" in log and "Traceback" not in log
    assert not (tmp_path / "bad.gpkg").exists()
    for stem, depth in (("a", 300), ("c", 500)):
        (source,) = QgsVectorLayer(str(tmp_path / f"{stem}.gpkg")).getFeatures()
        assert source["depth"] == pytest.approx(depth, rel=0.03)
    reports = re.findall(r"^Report: (.*)$", log, re.MULTILINE)
    assert [Path(report).is_file() for report in reports] == [True, True] * (name == "interpret")
    loaded = [(node.name(), len(node.children())) for node in QgsProject.instance().layerTreeRoot().children()]
    groups = [("Interpretation of c", 11), ("Interpretation of a", 11)]
    assert loaded == (groups if name == "interpret" else [("Sources", 0)] * 2)
