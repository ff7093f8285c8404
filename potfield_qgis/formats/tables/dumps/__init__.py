"""The text files of instruments and agencies that have a layout of their own.

Each module has `recognizes(name, start)`, which is given the file's name and first text, and
`read(text, log, share)`, which returns its `Table`.
"""

from . import g856, g857, g858, gem, iaga, mgd77, mgd77t, ubc

FORMATS = (gem, g856, g857, g858, iaga, mgd77, mgd77t, ubc)
