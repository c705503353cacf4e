"""The toolbox group "Maps"."""

from .edges import Edges
from .filter import FilterMap
from .separate import Separate
from .transform import TransformMaps

ALGORITHMS: tuple[type, ...] = (FilterMap, Separate, TransformMaps, Edges)
