"""Everything that is done between two steps of a network, at all the junctions chosen."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

from gcc_sumo.engines.live.drivers import Drivers
from gcc_sumo.engines.live.junction_control import JunctionControl
from gcc_sumo.engines.live.signal_head import SignalHead
from gcc_sumo.engines.live.traffic import Traffic
from gcc_sumo.engines.live.watch import Watch
from gcc_sumo.engines.recorder import Recorder
from gcc_sumo.model.surroundings import Place
from gcc_sumo.planning.designs import Schedule

_REVIEW_S = 0.3


@dataclass(kw_only=True)
class Post:
    """One junction's observers, and its control unless it keeps its own."""

    place: Place
    traffic: Traffic
    watch: Watch
    control: JunctionControl | None
    collisions: set[frozenset[str]]
    teleported: list[str]


class Supervisor:
    """Call `act` after every step."""

    def __init__(
        self,
        sumo: Any,
        schedules: Sequence[tuple[Place, Schedule | None]],
        human_types: Collection[str],
    ) -> None:
        self._sumo, self._steps = sumo, 0
        step_s = sumo.simulation.getDeltaT()
        self._review_steps = max(1, round(_REVIEW_S / step_s))
        self._review_s = self._review_steps * step_s
        self._drivers = Drivers(sumo, schedules[0][0].site.profile, step_s)
        signals = sorted({p.signal for p, schedule in schedules if p.signal and schedule})
        self._heads = {name: SignalHead(sumo, name) for name in signals}
        self.posts: list[Post] = []
        self.collisions: set[frozenset[str]] = set()
        self.teleports = 0
        """Both in the whole network."""
        for place, schedule in schedules:
            traffic, head = Traffic(sumo, place, human_types), self._heads.get(place.signal or "")
            control = None
            if schedule is not None:
                control = JunctionControl(sumo, place, schedule, traffic, self._drivers, head)
            watch = Watch(sumo, place, traffic, Recorder(place.site, step_s))
            self.posts.append(
                Post(
                    place=place,
                    traffic=traffic,
                    watch=watch,
                    control=control,
                    collisions=set(),
                    teleported=[],
                )
            )
        self.act(sumo.simulation.getTime())

    def act(self, now_s: float) -> None:
        """See what the last step did, and give the orders for the next."""
        simulation, review = self._sumo.simulation, self._steps % self._review_steps == 0
        self._steps += 1
        present, departed = set(self._sumo.vehicle.getIDList()), set(simulation.getDepartedIDList())
        if gone := self._drivers.names - present:
            self._drivers.forget(gone - set(self._sumo.vehicle.getTeleportingIDList()))
        self._note_incidents(present)
        for post in self.posts:
            post.traffic.update(now_s, present, sorted(departed & present), review=review)
            post.watch.see(now_s, departed)
            if post.control:
                post.control.act(now_s, departed, review=review)
        self._drivers.send()
        for head in self._heads.values():
            head.show(now_s, changed=review)
        if review:
            self._drivers.ease(self._review_s)

    def close(self) -> None:
        """Give no more slots or windows, so that the junctions empty."""
        for post in self.posts:
            if post.control:
                post.control.closing = True

    @property
    def is_empty(self) -> bool:
        """Whether nobody is crossing under our control."""
        return all(post.control is None or post.control.is_empty for post in self.posts)

    def hand_back(self, now_s: float) -> None:
        """Restore the signals and the drivers. The junctions must be empty."""
        self._drivers.send()
        self._drivers.ease(math.inf)
        for head in self._heads.values():
            head.restore(now_s)

    def _note_incidents(self, present: set[str]) -> None:
        """Put each collision and teleport down to the junction that held the vehicle, if any."""
        simulation = self._sumo.simulation
        for crash in simulation.getCollisions() if simulation.getCollidingVehiclesNumber() else ():
            pair = frozenset((crash.collider, crash.victim))
            if pair not in self.collisions:
                self.collisions.add(pair)
                for post in self.posts:
                    inside = crash.lane[1:].rsplit("_", 2)[0] == post.place.site.junction.id
                    visits = (post.traffic.visits.get(name) for name in pair)
                    if inside or any(visit and visit.is_next for visit in visits):
                        post.collisions.add(pair)
        for name in simulation.getStartingTeleportIDList():
            self.teleports += 1
            present.discard(name)  # its visit ends, even if it is back on a road at once
            for post in self.posts:
                visit = post.traffic.visits.get(name)
                post.teleported += [name] * (visit is not None and visit.is_next)
