"""How wrong a result may be for what it is used for. Grids are judged by `fields.error`."""

#: Percent. A reader tells about 20 colours apart over the four deviations of a map's stretch, so
#: an error of half a colour leaves the map looking the same.
READ_AS_A_MAP = 10
#: Percent. Susceptibilities and density contrasts are seldom known to better than 10 %, and a grid
#: with half that error adds only a tenth to a model's.
USED_IN_A_MODEL = 5
#: Degrees. The usual limit on the confidence cone of a direction measured on rock samples.
DIRECTION = 10
