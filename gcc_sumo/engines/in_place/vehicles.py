"""Ask SUMO what a user's vehicle is."""

from typing import Any

from gcc_sumo.inputs.sumo.refusals import HUMAN_PARAMETER
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.vehicles import VehicleType
from sumo_kit.sumo.config import is_yes

_ARTICULATED_SHAPES = ("bus/flexible", "truck/semitrailer", "truck/trailer", "rail")


def kind_of(vehicle: Any, name: str) -> VehicleType:
    """Return a vehicle's body and what it can do now."""
    return VehicleType(
        id=vehicle.getTypeID(name).partition("@")[0],  # SUMO renames a type that is changed
        vehicle_class=vehicle.getVehicleClass(name),
        length_m=vehicle.getLength(name),
        width_m=vehicle.getWidth(name),
        acceleration_m_s2=vehicle.getAccel(name),
        braking_m_s2=vehicle.getDecel(name),
        top_speed_m_s=vehicle.getMaxSpeed(name),
    )


def is_human(sumo: Any, name: str, mix: Mix) -> bool:
    """Tell whether a vehicle, or else its type, is marked or named as driven by a person."""
    kind = sumo.vehicle.getTypeID(name)
    mark = sumo.vehicle.getParameter(name, HUMAN_PARAMETER)
    mark = mark or sumo.vehicletype.getParameter(kind, HUMAN_PARAMETER)
    return is_yes(mark) or mix.is_human(name, kind.partition("@")[0])


def next_stop(vehicle: Any, name: str) -> tuple[str, float]:
    """Return the edge of a vehicle's next stop, if it has one, and the place on that edge."""
    for stop in vehicle.getStops(name, 1):  # one that was given by its edge has no lane
        edge = stop.lane.rpartition("_")[0] or vehicle.getStopParameter(name, 0, "edge")
        return edge, stop.endPos
    return "", 0.0


def is_articulated(sumo: Any, name: str) -> bool:
    """Tell whether SUMO gives a vehicle's heading as that of its front part alone."""
    kind = sumo.vehicle.getTypeID(name)
    front, rest = (
        sumo.vehicletype.getParameter(kind, f"{x}Length") for x in ("locomotive", "carriage")
    )
    if front and float(front) >= sumo.vehicle.getLength(name):
        return False
    return sumo.vehicle.getShapeClass(name).startswith(_ARTICULATED_SHAPES) or bool(front or rest)
