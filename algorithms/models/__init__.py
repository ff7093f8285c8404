"""The bundled models: whole workflows that run from the toolbox and open in the modeler."""

from .gravity import GravityWorkflow
from .lines import LinesWorkflow
from .magnetic import MagneticWorkflow

MODELS = (MagneticWorkflow, GravityWorkflow, LinesWorkflow)
