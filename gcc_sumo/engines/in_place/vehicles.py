"""Ask SUMO what a user's vehicle is."""

from typing import Any

from gcc_sumo.model.vehicles import VehicleType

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


def is_articulated(sumo: Any, name: str) -> bool:
    """Tell whether SUMO gives a vehicle's heading as that of its front part alone."""
    kind = sumo.vehicle.getTypeID(name)
    parts = (sumo.vehicletype.getParameter(kind, f"{x}Length") for x in ("locomotive", "carriage"))
    return sumo.vehicle.getShapeClass(name).startswith(_ARTICULATED_SHAPES) or any(parts)
