"""The panel in which a survey's lines are plotted and masked."""
