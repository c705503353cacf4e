"""The dock that shows the figure of a drawn line."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsFeature,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsDockWidget, QgsMapLayerComboBox, QgsRasterBandComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPixmap
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QLabel, QPushButton, QScrollArea, QWidget

from ...algorithms.field import Field
from ...algorithms.messages import InputError, tr
from ...algorithms.profiles.analysis import ProfileSettings
from ...algorithms.profiles.result import ProfileResult, pick_columns
from ...algorithms.published.procedure import Method, Procedure
from ...algorithms.report.profile_findings import source_points
from .. import compat
from ..io.raster_input import RasterInput
from ..methods import method_labels
from ..profiles.lines import line_parts
from ..profiles.results import layer_rows
from ..styles.sources import style_sources
from .profile_task import DOTS_PER_INCH, ProfileTask

_SMALLEST_FIGURE = 7.0, 4.5  # inches


class ProfileDock(QgsDockWidget):
    """Changing a setting analyses the last line again."""

    def __init__(self, parent: Any) -> None:
        super().__init__(tr("Wavelet profile"), parent)
        self.setObjectName("WaveletSourcesProfile")
        self.result: ProfileResult | None = None
        self._line: tuple[Any, Any] | None = None
        self._result_crs: Any = None
        self._tasks: list[ProfileTask] = []  # all that still run, as Python must keep them alive
        self._latest: ProfileTask | None = None

        self.layer, self.band = QgsMapLayerComboBox(), QgsRasterBandComboBox()
        self.layer.setFilters(compat.RASTER_LAYERS)
        self.layer.setExcludedProviders(["wms", "arcgismapserver"])
        self.band.setLayer(self.layer.currentLayer())
        self.field, self.method = QComboBox(), QComboBox()
        self.field.addItems([field.label for field in Field])
        self.method.addItems(method_labels())
        self.keep = QPushButton(tr("Keep sources as a layer"))
        self.status, self.picture = QLabel(), QLabel()
        self.status.setTextFormat(Qt.TextFormat.PlainText)
        self.status.setWordWrap(True)
        self._lay_out()
        self._show(tr("Click along a line on the map. A right click or a double click ends it."))

        self.layer.layerChanged.connect(self._layer_changed)
        for box in (self.band, self.field, self.method):
            box.activated.connect(lambda _: self._start())
        self.keep.clicked.connect(lambda: self._keep())

    def analyse(self, line: Any, crs: Any) -> None:
        """Analyse a `QgsGeometry` in that CRS."""
        self._line = line, crs
        self._start()

    def stop(self, wait: bool = False) -> None:
        """Cancel what is running."""
        self._latest = None
        for task in list(self._tasks):
            task.cancel()
            if wait and task in self._tasks:
                task.waitForFinished()

    def _lay_out(self) -> None:
        controls = QWidget()
        controls.setFixedWidth(36 * self.fontMetrics().averageCharWidth())
        form = QFormLayout(controls)
        form.setContentsMargins(0, 0, 0, 0)
        labels = tr("Raster"), tr("Band"), tr("Field"), tr("Method")
        for label, box in zip(labels, (self.layer, self.band, self.field, self.method)):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            form.addRow(label, box)
        form.addRow(self.keep)
        form.addRow(self.status)
        self._view = QScrollArea()
        self._view.setWidgetResizable(True)
        self._view.setWidget(self.picture)
        self.picture.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setWidget(QWidget())
        row = QHBoxLayout(self.widget())
        row.addWidget(controls)
        row.addWidget(self._view, 1)

    def _layer_changed(self, layer: Any) -> None:
        self.band.setLayer(layer)
        if self.isVisible():
            self._start()

    def _start(self) -> None:
        self.stop()
        layer, project = self.layer.currentLayer(), QgsProject.instance()
        if self._line is None:
            return
        if layer is None or not layer.isValid():
            self._show(tr("Load a magnetic or gravity raster, and choose it here."))
            return
        try:
            raster = RasterInput(layer)
        except InputError as error:
            self._show(str(error))
            return
        line, crs = self._line
        (points,) = line_parts(line, QgsCoordinateTransform(crs, raster.crs, project))
        method = Method(self.method.currentIndex())
        settings = ProfileSettings(Field(self.field.currentIndex()), procedure=Procedure(method) if method else None)
        room = self._view.maximumViewportSize()
        width, height = map(max, _SMALLEST_FIGURE, (room.width() / DOTS_PER_INCH - 0.3, room.height() / DOTS_PER_INCH))
        task = ProfileTask(
            raster, max(self.band.currentBand(), 1), points, settings, (width, height), self.devicePixelRatioF()
        )
        for signal in (task.taskCompleted, task.taskTerminated):
            signal.connect(partial(self._finished, task, raster.crs))
        self._tasks.append(task)
        self._latest = task
        self._show(tr("Analysing…"))
        QgsApplication.taskManager().addTask(task)

    def _finished(self, task: ProfileTask, crs: Any) -> None:
        self._tasks.remove(task)
        if task is self._latest:
            self._result_crs = crs
            count = [tr("Sources found: {count}.").format(count=len(task.result.picks))] if task.result else []
            self._show(" ".join(count + task.messages), task.result, task.picture)

    def _show(self, message: str, result: ProfileResult | None = None, picture: bytes = b"") -> None:
        self.result = result
        self.status.setText(message)
        self.keep.setEnabled(bool(result and result.picks))
        pixmap = QPixmap()
        pixmap.loadFromData(picture)
        pixmap.setDevicePixelRatio(self.devicePixelRatioF())
        self.picture.setPixmap(pixmap)

    def _keep(self) -> None:
        if self.result is None:
            return
        layer, columns = QgsVectorLayer("Point", tr("Profile sources"), "memory"), pick_columns()
        layer.setCrs(self._result_crs)
        layer.dataProvider().addAttributes([compat.field(column.name, column.kind) for column in columns])
        layer.updateFields()
        for index, column in enumerate(columns):
            layer.setFieldAlias(index, column.alias)
        for geometry, values in layer_rows(
            source_points(self.result, {"profile_id": 1, "line_name": None, "line": None})
        ):
            feature = QgsFeature(layer.fields())
            feature.setGeometry(geometry)
            feature.setAttributes([None if values[c.name] is None else c.kind(values[c.name]) for c in columns])
            layer.dataProvider().addFeature(feature)
        layer.updateExtents()
        style_sources(layer)
        QgsProject.instance().addMapLayer(layer)
