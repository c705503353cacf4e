"""What the algorithms that read a table share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterField, QgsVectorLayer

from .algorithm import Algorithm
from .io.table_input import TableInput, text_file
from .job import Job


class TableAlgorithm(Algorithm):
    """Its feature source parameter `TABLE` also takes text files that QGIS cannot open, or would misread."""

    TABLE = "INPUT"

    def table(self, job: Job) -> TableInput:
        """For `analyse`."""
        self._table.check_not_an_output(job)
        return self._table

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        if text_file(self, parameters, self.TABLE, context):
            # QGIS may be unable to open the file, or see other columns in it: check the rest against a stand-in.
            stand_in = QgsVectorLayer("Point?field=column:string", "", "memory")
            fields = [
                each.name() for each in self.parameterDefinitions() if isinstance(each, QgsProcessingParameterField)
            ]
            columns = {name: "column" for name in fields if parameters.get(name)}
            parameters = {**parameters, **columns, self.TABLE: stand_in}
        return super().checkParameterValues(parameters, context)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self._table = TableInput(self, parameters, self.TABLE, context)
        return super().prepareAlgorithm(parameters, context, feedback)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        try:
            return super().processAlgorithm(parameters, context, feedback)
        finally:
            del self._table  # and with it the layer's file, which Windows would keep locked
