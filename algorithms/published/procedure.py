"""A published procedure, in the form that the searches on grids and on profiles take."""

from __future__ import annotations

from ..field import Field
from ..grid.grid import Grid
from ..profiles.profile import Profile
from ..profiles.result import ProfileResult
from ..progress import SILENT, Progress
from ..results.source import Source
from .along_profile import published_profile
from .on_grid import published_sources
from .rule import LARGEST_EXPONENT, PUBLISHED_EXPONENT, Constants, Method, Rule

__all__ = ["LARGEST_EXPONENT", "PUBLISHED_EXPONENT", "Constants", "Method", "Procedure"]


class Procedure(Rule):
    """Its methods can be pickled, and so sent to other processes."""

    def on_grid(self, grid: Grid, field: Field, progress: Progress = SILENT) -> list[Source]:
        """Sources in grid coordinates, with depths below the sensor, best first."""
        return published_sources(grid, field, self.method, self.constants, self.normalisation, progress)

    def on_profile(self, profile: Profile, field: Field, progress: Progress = SILENT) -> ProfileResult:
        """Sources with x as the distance along the profile, and depths below the sensor."""
        return published_profile(profile, field, self, progress)
