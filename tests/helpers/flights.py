"""Made-up surveys of lines, as x and y in metres in the order of recording."""

import numpy as np


def track(corners, step):
    """Readings every `step` metres along a path through complex `corners`."""
    corners = np.asarray(corners, complex)
    flown = np.r_[0, np.cumsum(np.abs(np.diff(corners)))]
    at = np.arange(0, flown[-1] + step / 2, step)
    return np.interp(at, flown, corners.real) + 1j * np.interp(at, flown, corners.imag)


def block(length=4000, width=4000, spacing=200, tie_spacing=1000, step=20, wander=10, seed=0):
    """Lines that run east and west in turn, then ties: a list of complex places for each."""
    rng, tracks = np.random.default_rng(seed), []
    ties = np.arange(tie_spacing / 3, length, tie_spacing) if tie_spacing else []
    for number, at in enumerate([*np.arange(0, width + 1, spacing), *ties]):
        is_tie = number > width / spacing
        along = (
            np.arange(-spacing / 2, width + spacing / 2, step)
            if is_tie
            else np.arange(0, length + 1, step)
        )
        across = at + wander * np.sin(along / (3 * spacing) + rng.uniform(0, 7))
        tracks.append((across + 1j * along if is_tie else along + 1j * across)[:: (-1) ** number])
    return tracks


def joined(tracks, azimuth=90):
    """x, y and the number of each reading's track, turned so that east points to `azimuth`."""
    places = np.concatenate(tracks) * np.exp(1j * np.radians(90 - azimuth))
    return places.real, places.imag, np.repeat(np.arange(len(tracks)), list(map(len, tracks)))


def with_turns(tracks, reach, step=20):
    """The tracks with a loop flown between each two, and True for the readings in the loops."""
    parts, share = [tracks[0]], np.linspace(0, 1, 200)[:, None]
    for before, after in zip(tracks, tracks[1:]):
        leave, enter = before[-1] - before[-2], after[1] - after[0]
        handles = [
            before[-1],
            before[-1] + reach * leave / abs(leave),
            after[0] - reach * enter / abs(enter),
            after[0],
        ]
        bernstein = (1, 3, 3, 1) * share ** np.arange(4) * (1 - share) ** np.arange(3, -1, -1)
        parts += [track((bernstein * handles).sum(axis=1), step)[1:-1], after]
    return np.concatenate(parts), np.repeat(np.arange(len(parts)) % 2 == 1, list(map(len, parts)))


def serpentine(length, spacing, count):
    """The corners of a path that runs east and west in turn, as a walker's or a drone's does."""
    return [end + 1j * spacing * n for n in range(count) for end in (0, length)[:: (-1) ** n]]


def bodies(places, depth=300, count=40, side=4000, seed=1):
    """nT over point poles at random, of up to 300 nT each."""
    rng = np.random.default_rng(seed)
    centres, peaks = rng.uniform(0, side, (count, 2)) @ (1, 1j), rng.uniform(-300, 300, count)
    return (peaks * (1 + np.abs((places[:, None] - centres) / depth) ** 2) ** -1.5).sum(axis=1)


def dyke(places, strike, through=2000 + 2000j, depth=80):
    """nT over a thin upright dyke at the pole, with a peak of 100."""
    across = ((places - through) * np.exp(1j * np.radians(strike))).real
    return 100 / (1 + (across / depth) ** 2)
