"""Dimensions of metric threads and nuts as they are made, in mm."""

from threadsym import Thread

# ISO 965-2, the loosest fit of 6g in 6H: the bolt's least d and d2, and the nut's
# greatest D1 and D2.
LOOSEST = {
    "M6": (5.794, 5.212, 5.153, 5.500),
    "M8": (7.760, 7.042, 6.912, 7.348),
    "M10": (9.732, 8.862, 8.676, 9.206),
    "M12": (11.701, 10.679, 10.441, 11.063),
    "M12x1.25": (11.760, 11.028, 10.912, 11.368),
    "M14": (13.682, 12.503, 12.210, 12.913),
    "M16": (15.682, 14.503, 14.210, 14.913),
    "M20": (19.623, 18.164, 17.744, 18.600),
    "M24": (23.577, 21.803, 21.252, 22.316),
    "M30": (29.522, 27.462, 26.771, 28.007),
}
# ISO 4032, the greatest height by diameter.
NUT_HEIGHT = {6: 5.2, 8: 6.8, 10: 8.4, 12: 10.8, 14: 12.8, 16: 14.8, 20: 18, 24: 21.5}


def loosest_fit(thread: Thread) -> tuple[float, ...]:
    """The row of `LOOSEST` for a metric thread of either hand."""
    size = Thread("metric", thread.major_diameter, thread.pitch)
    if str(size) not in LOOSEST:
        sizes = ", ".join(LOOSEST)
        raise ValueError(f"The tolerances are known for {sizes}, not for {size}.")
    return LOOSEST[str(size)]
