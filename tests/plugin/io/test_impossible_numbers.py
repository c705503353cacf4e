"""No algorithm starts on a number that cannot be meant."""

import re

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterNumber,
    QgsProperty,
)

LENGTH = re.compile("HEIGHT|DEPTH|SPACING|DISTANCE|CELL|RADIUS")


@pytest.mark.parametrize(
    "value",
    [float("nan"), float("inf"), "-inf", QgsProperty.fromExpression("0 - 5")],
    ids=["NaN", "infinite", "text", "negative"],
)
def test_every_number_is_checked_before_the_work(plugin, value):
    checked = 0
    for algorithm in QgsApplication.processingRegistry().providerById("wavelet_sources").algorithms():
        for definition in algorithm.parameterDefinitions():
            name, is_negative = definition.name(), isinstance(value, QgsProperty)
            if isinstance(definition, QgsProcessingParameterNumber) and (LENGTH.search(name) or not is_negative):
                # As a model runs it, without Processing's own check.
                with pytest.raises(QgsProcessingException, match=rf"\({name}\) is (nan|-?inf|-5)\. Give"):
                    algorithm.run({name: value}, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
                checked += 1
    assert checked > 10
