"""Finds what is no measurement: dummies, dropouts, fills, blunders and doubled rows."""
