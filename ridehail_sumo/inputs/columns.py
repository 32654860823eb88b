"""The names under which publishers give each column of trip records, as `name_key` writes them."""

from collections.abc import Collection

_ENDS = {
    "origin": "origin o pickup pu from start departure",
    "destination": "destination d dropoff do to end dest return",
}
_PARTS = {
    "": "communityarea locationid zoneid zone taz censustract region stationid stationnumber "
    "stationcode station stationname node",
    "_lat": "latitude lat centroidlatitude stationlatitude stationlat",
    "_lon": "longitude lon lng long centroidlongitude stationlongitude stationlon stationlng",
}
# The likeliest first: those of NYC TLC, Chicago, bike-share systems and Porto, then plain ones.
NAMES = {
    role + suffix: [end + part for part in parts.split() for end in ends.split()]
    for role, ends in _ENDS.items()
    for suffix, parts in _PARTS.items()
} | {
    role: names.split()
    for role, names in {
        "start": "tpeppickupdatetime lpeppickupdatetime pickupdatetime trippickupdatetime "
        "tripstarttimestamp pickuptime departuretime starttime tripstarttime starttimems startedat "
        "requesttime requestdatetime rqtime timestamp datetime start pickup departure time",
        "end": "tpepdropoffdatetime lpepdropoffdatetime dropoffdatetime tripdropoffdatetime "
        "tripendtimestamp dropofftime arrivaltime endtime stoptime tripstoptime endtimems endedat "
        "end dropoff return enddate",
        "date": "date pickupdate startdate tripdate",
        "duration_s": "tripseconds triptimeinsecs durations durationsec durationseconds "
        "tripdurationseconds",
        "duration_min": "durationmin durationminutes tripminutes traveltimemin minutes",
        "duration": "triptime tripduration duration",
        "polyline": "polyline",
        "missing_data": "missingdata",
        "fare": "fareamount basepassengerfare fareamt fare price",
        "trips": "trips count demand flow volume value",
        "start_min": "startmin",
        "end_min": "endmin",
    }.items()
}
NAMES["origin"] += ["origin", "originid", "from", "fromid", "o"]
NAMES["destination"] += ["destination", "destinationid", "to", "toid", "dest", "d"]
ZONE_ROLES = ("origin", "destination")
POINT_ROLES = ("origin_lon", "origin_lat", "destination_lon", "destination_lat")
DURATION_ROLES = ("duration_s", "duration_min", "duration")
ZONE_TABLE_NAMES = {
    role: names.split()
    for role, names in {
        "id": "locationid nodeindex zoneid stationid id taz tazid areanumbe communityarea geoid",
        "name": "zone name zonename community stationname",
        "lat": "lat latitude",
        "lon": "lon lng longitude",
    }.items()
}
"""The columns of a lookup, and the fields of zone shapes."""


def layout_names(keys: Collection[str]) -> dict[str, str]:
    """Return the names that have another role in this header than they have elsewhere."""
    fleetpy = {"rqtime", "start", "end"} <= set(keys)
    return {"start": "rq_time", "origin": "start", "destination": "end"} if fleetpy else {}
