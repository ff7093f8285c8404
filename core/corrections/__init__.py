"""Corrections of raw magnetic readings: spikes, the base station, lag and heading error."""
