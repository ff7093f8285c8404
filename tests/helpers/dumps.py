"""Writes made-up readings as magnetometers and agencies do. Times are numpy's datetime64."""

import numpy as np

ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"]


def moments(start, count, step=1):
    return np.datetime64(start, "s") + step * np.arange(count)


def text(lines):
    return "\n".join(lines) + "\n"


def gem_header(times, kind, *more):
    first = times[0].item()
    date = f"{first:%d} {ROMAN[first.month - 1]:>3} {first:%y}"
    banner = "/Gem Systems GSM-19W 1000002 v7.0 3 V 2019 M ew6.v7"
    return [banner, f"/ID 1 file 01survey.{kind:3} {date}", *(f"/{line}" for line in more)]


def gem_base(times, field, *more):
    rows = [f"{time.item():%H%M%S}.0  {value:08.2f} 99" for time, value in zip(times, field)]
    return text([*gem_header(times, "b", "datum  48000.00", *more, "time nT sq"), *rows])


def gem_rover(times, x, y, field, *more, lines=None, height=310):
    rows = gem_header(times, "wm", *more, "X Y elevation nT sq cor-nT sat time")
    form = "010.2f" if np.abs(x).max() > 180 else "011.7f"
    for row, (time, value) in enumerate(zip(times, field)):
        if lines is not None and (not row or lines[row] != lines[row - 1]):
            rows.append(f"line  {lines[row]:06}")
        place = f" {x[row]:{form}}  {y[row]:{form}}  {height:06}"
        rows.append(f"{place}  {value:08.2f} 99  000000.00 09 {time.item():%H%M%S}.0")
    return text(rows)


def g856(times, field):
    return text(
        f"*  0 {int(f'{time.item():%j}'):3} {time.item():%H%M%S} {row:4} {round(10 * value):6}"
        for row, (time, value) in enumerate(zip(times, field))
    )


def g857(times, field):
    rows = [
        f"1,0,{time.item():%m/%d/%y,%H:%M:%S},{row},7.1,{value:.1f},0,48.2,14.1,1"
        for row, (time, value) in enumerate(zip(times, field))
    ]
    names = "MODE,LINE,DATE,TIME,STATION,SIGNAL,MAGFIELD,TRUNCATION,GPSLAT,GPSLON,GPSSTATUS"
    return text([names, "# G857 v. 1.0", *rows])


def g858_stamp(time):
    return f"{time.item():%H:%M:%S}.00 {time.item():%m/%d/%y}"


def g858_mark(time, x, y, status, line=0):
    return f"3  {x:12.3f} {y:12.3f} {g858_stamp(time)}   9 {line:11}           1 {status:3}"


def g858_readings(times, field):
    return [f"0   {v:.3f}  {v - 10:.3f} {g858_stamp(t)}   0" for t, v in zip(times, field)]


def g858(rows):
    return text(["99 0 0", *rows[::-1]])


def iaga(times, **elements):
    header = [
        f" {key:23}{value:45}|" for key, value in (("Format", "IAGA-2002"), ("IAGA Code", "XXA"))
    ]
    names = "DATE       TIME         DOY     " + "      ".join(f"XXA{e}" for e in elements) + "   |"
    rows = [
        f"{time.item():%Y-%m-%d %H:%M:%S}.000 {time.item():%j}   "
        + "".join(f"{value:10.2f}" for value in values)
        for time, *values in zip(times, *np.broadcast_arrays(times, *elements.values())[1:])
    ]
    return text([*header, f"{' # 1-minute values (00:15-01:45)':69}|", names, *rows])


def mgd77(times, longitude, latitude, field, zone=0, is_old=False):
    rows = [f"{'4XX0001  MGD7700000001':78}01", *(f"{number:80}" for number in range(2, 25))]
    for time, east, north, value in zip(times - 3600 * zone, longitude, latitude, field):
        time = time.item()
        start = f"3XX0001  {100 * zone:+05}{time:%y}" if is_old else f"5XX0001  {zone:+03}{time:%Y}"
        clock = f"{time:%m%d%H}{round(1000 * (time.minute + time.second / 60)):05}"
        place = f"{round(1e5 * north):+08}{round(1e5 * east):+09}1"
        magnetics = f"{round(10 * value):06}999999-005001+9999+99999"
        rows.append(f"{start}{clock}{place}999999034000999{magnetics}9999999+99999+0120{'9' * 12}")
    return text(rows)


def ubc(x, y, values, field=None):
    header = (
        [f"{field[0]} {field[1]} {field[2]} !! field", f"{field[0]} {field[1]} 1"] if field else []
    )
    rows = [f"{e:.2f} {n:.2f} 40.0 {value:.6E} 5.0" for e, n, value in zip(x, y, values)]
    return text([*header, f"{len(rows)} ! rows", *rows])
