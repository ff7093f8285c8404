"""Reads the features of a vector input."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
)

from ...core.errors import PotfieldError
from ...core.text import tr
from ..run.job import Job


def feature_source(job: Job, name: str) -> QgsProcessingFeatureSource:
    """A feature source parameter's value."""
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if source is None:
        raise PotfieldError(
            tr("{input} cannot be opened as a vector layer; check its path and format.").format(
                input=job.parameters.get(name) or name
            )
        )
    return source


def features_of(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None = None
) -> Iterator[QgsFeature]:
    """All features. Digitized geology often has invalid outlines, which `Mover` mends."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return iter(source.getFeatures(request or QgsFeatureRequest(), unchecked))
