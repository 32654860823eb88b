"""What reports call a site's movements: NBL, with the street where it is known."""

from dataclasses import dataclass

from lxml import etree

from gcc_sumo.model.compass import DIRECTION_OF, compass_of
from gcc_sumo.model.site import Site


@dataclass(frozen=True)
class Names:
    """The code of each movement by its id, and the street of each approach, such as NB."""

    codes: dict[str, str]
    streets: dict[str, str]

    def full(self, code: str) -> str:
        """Return a movement or an approach with its street."""
        return f"{code} ({street})" if (street := self.streets.get(code[:2])) else code


def names_of(site: Site) -> Names:
    """Return the names. Streets are those of the network's edges."""
    compass = compass_of(site.junction)
    net = etree.fromstring(site.network, etree.XMLParser(resolve_entities=False))
    named = {edge.get("id"): edge.get("name") for edge in net.iterfind("edge[@name]")}
    entries = {movement.entry.edge for movement in site.junction.movements.values()}
    streets: dict[str, str] = {}
    for edge in sorted(compass.legs.keys() & named.keys(), key=lambda x: (x in entries, x)):
        streets[DIRECTION_OF.get(compass.legs[edge], compass.legs[edge])] = named[edge]
    return Names(compass.codes, streets)
