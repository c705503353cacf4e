"""The toolbox group "Data and models"."""

from .forwardmodel import ForwardModel
from .gridpoints import GridPoints
from .importgrid import ImportGrid

ALGORITHMS: tuple[type, ...] = (ForwardModel, GridPoints, ImportGrid)
