"""What a grid or a field is: its quantity, its unit, its survey and the steps applied to it."""
