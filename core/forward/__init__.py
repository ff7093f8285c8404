"""The gravity and magnetic fields of bodies, at any points."""
