"""What all the Processing algorithms share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException
from qgis.PyQt.QtGui import QIcon

from ..algorithms.messages import InputError, tr
from ..algorithms.progress import Cancelled
from .io.destination import loaded_files
from .job import Job
from .manual.site import help_url
from .resources import icon


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses give `displayName`, `shortHelpString`, `parameters` and `analyse`.

    The file's name is the algorithm's id and its icon's name, and the folder is its toolbox group.
    """

    def parameters(self) -> list[Any]:
        """Parameter definitions, from `plugin.parameters`, in the dialog's order."""
        raise NotImplementedError

    def analyse(self, job: Job) -> None:
        """Do the work, in a background thread, and hand the results to `job.outputs`."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__module__.split(".")[-1]

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        names = {
            "sources": tr("Sources"),
            "maps": tr("Maps"),
            "profiles": tr("Profiles"),
            "data": tr("Data and models"),
        }
        return names[self.groupId()]

    def icon(self) -> QIcon:
        return icon(self.name())

    def helpUrl(self) -> str:
        return help_url(self)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        refusal = Job.refusal(self, parameters, context)
        return (False, refusal) if refusal else super().checkParameterValues(parameters, context)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        # Layers belong to the main thread, which runs this method: take from them what the job will need.
        self._rasters = Job.detach_rasters(self, parameters, context)
        self._loaded = loaded_files(context)
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        try:
            with Job(self, parameters, context, feedback, self._rasters, self._loaded) as job:
                self.analyse(job)
                return job.outputs.commit()
        except Cancelled:
            return {}
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        finally:
            self._rasters = {}
