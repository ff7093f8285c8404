"""Gravity reductions and gradients."""
