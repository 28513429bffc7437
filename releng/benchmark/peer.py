"""The benchmark's jobs as a pvlib user would write them: peer.py JOB INPUT."""

import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib

MODELS = ["isotropic", "klucher", "haydavies", "reindl", "perez", "perez-driesse"]
PLANES = {"poa": (35, 180), "south35": (35, 180), "north": (90, 0), "east": (90, 90), "south": (90, 180), "west": (90, 270)}
MAP_PLANES = 91 * 360
TIMED_PLANES = 100


def read(job: str, path: str) -> tuple[pd.DataFrame, float, float]:
    """The records, with the site's latitude and longitude."""
    if job.startswith("bsrn"):
        months = [pvlib.iotools.read_bsrn(file) for file in sorted(Path(path).iterdir())]
        return pd.concat(month[0] for month in months), months[0][1]["latitude"], months[0][1]["longitude"]
    data = pd.read_csv(path, comment="#", index_col="time")
    # Every stamp has the same offset, and pandas is far quicker without it.
    data.index = pd.to_datetime(data.index.str[:16]).tz_localize("Etc/GMT+7")
    return data, 40, -105


def daylight(data: pd.DataFrame, latitude: float, longitude: float, zenith: float) -> dict[str, np.ndarray]:
    """The columns with the sun's position, where the sun is high enough."""
    sun = pvlib.solarposition.get_solarposition(data.index, latitude, longitude)
    data = data.assign(zenith=sun["apparent_zenith"], azimuth=sun["azimuth"])
    data = data[(data["zenith"] < zenith) & (data["ghi"] > 0) & (data["dhi"] > 0)]
    data = data.assign(
        extra=pvlib.irradiance.get_extra_radiation(data.index),
        airmass=pvlib.atmosphere.get_relative_airmass(data["zenith"]),
    )
    return {name: data[name].to_numpy() for name in data}


def tilted(day: dict[str, np.ndarray], model: str, tilt: float, azimuth: float) -> np.ndarray:
    return pvlib.irradiance.get_total_irradiance(
        tilt, azimuth, day["zenith"], day["azimuth"], day["dni"], day["ghi"], day["dhi"],
        dni_extra=day["extra"], airmass=day["airmass"], albedo=0.2, model=model,
    )["poa_global"]


def main(job: str, path: str) -> None:
    started = time.perf_counter()
    data, latitude, longitude = read(job, path)
    if job.endswith("read"):
        print("time: part", time.perf_counter() - started, file=sys.stderr)
    elif job == "compare":
        day = daylight(data, latitude, longitude, 85)
        for plane in PLANES.keys() & day.keys():
            for model in MODELS:
                errors = tilted(day, model, *PLANES[plane]) - day[plane]
                print(plane, model, errors.mean(), np.sqrt((errors**2).mean()))
    else:
        day = daylight(data, latitude, longitude, 90)
        started = time.perf_counter()
        for number in range(TIMED_PLANES):
            print(np.nansum(tilted(day, "perez", number % 91, 7 * number % 360)))
        each = (time.perf_counter() - started) / TIMED_PLANES
        print("time: skipped", each * (MAP_PLANES - TIMED_PLANES), file=sys.stderr)


if __name__ == "__main__" and sys.argv[1] != "version":
    main(sys.argv[1], sys.argv[2])
