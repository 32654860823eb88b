"""SUMO's vehicle classes and their default sizes."""

import math

from lxml import etree

from gcc_sumo.model.vehicles import VehicleType
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element

_ATTRIBUTES = ("length", "width", "accel", "decel", "maxSpeed")
_CAR = (5.0, 1.8, 2.6, 4.5, 200 / 3.6)
_LIKE_CARS = ("private", "authority", "army", "vip", "hov", "taxi", "evehicle", "ignoring")

MOTOR_CLASSES = {
    "passenger": _CAR,
    "delivery": (6.5, 2.16, 2.6, 4.5, 200 / 3.6),
    "emergency": (6.5, 2.16, 2.6, 4.5, 200 / 3.6),
    "truck": (7.1, 2.4, 1.3, 4.0, 130 / 3.6),
    "trailer": (16.5, 2.55, 1.1, 4.0, 130 / 3.6),
    "bus": (12.0, 2.5, 1.2, 4.0, 100 / 3.6),
    "coach": (14.0, 2.6, 2.0, 4.0, 100 / 3.6),
    "motorcycle": (2.2, 0.9, 6.0, 10.0, 200 / 3.6),
    "moped": (2.1, 0.78, 1.1, 7.0, 60 / 3.6),
    **dict.fromkeys((*_LIKE_CARS, "custom1", "custom2"), _CAR),
}
"""SUMO's default length, width, acceleration, braking and top speed of each road motor class."""

BUILT_IN_TYPES = {
    "DEFAULT_VEHTYPE": "passenger",
    "DEFAULT_TAXITYPE": "taxi",
    "DEFAULT_BIKETYPE": "bicycle",
    "DEFAULT_RAILTYPE": "rail",
}


def read_type(vtype: Element, *, own_drivers: bool = False) -> VehicleType:
    """Turn a vType element of a motor class into a type, with SUMO's defaults where it is silent.

    With `own_drivers`, the whole element is kept for the `existing` control.
    """
    vehicle_class = vtype.get("vClass", "passenger")
    given = {k: v for child in vtype.iter() if child.tag != "param" for k, v in child.items()}
    values = []
    for name, default in zip(_ATTRIBUTES, MOTOR_CLASSES[vehicle_class], strict=True):
        values.append(float(given.get(name, default)))
        if not 0 < values[-1] < math.inf or (name == "length" and values[-1] > 30):
            raise InputError(
                f"vType {vtype.get('id')!r} has {name}={given[name]}. "
                "Give a positive value, and a length of at most 30 m."
            )
    length, width, acceleration, braking, top_speed = values
    return VehicleType(
        id=vtype.get("id"),
        vehicle_class=vehicle_class,
        length_m=length,
        width_m=width,
        acceleration_m_s2=acceleration,
        braking_m_s2=braking,
        top_speed_m_s=min(top_speed, float(given.get("desiredMaxSpeed", math.inf))),
        definition=etree.tostring(vtype, encoding="unicode") if own_drivers else None,
    )
