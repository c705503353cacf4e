"""The toolbox group "Sources"."""

from .basement import Basement
from .findsources import FindSources
from .interpret import Interpret

ALGORITHMS = (Interpret, FindSources, Basement)
