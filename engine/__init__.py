"""Loads rules and jobs, and evaluates one under the other. These names are the public API."""

from ..grammar.problems import InputError
from .load.loading import load_rules
from .model.jobs import Job, load_job
from .model.rules import RuleSet
from .run.evaluation import evaluate
from .run.trace import Step, Trace

__all__ = ["InputError", "Job", "RuleSet", "Step", "Trace", "evaluate", "load_job", "load_rules"]
