import numpy as np
import pytest

from ridehail_sumo import (
    InputError,
    exact_availability,
    fluid_equilibrium,
    fluid_path,
    load_market,
    policy_from_plan,
    simulate_queues,
    solve,
)


def mass(state):
    return state.idle.sum() + state.occupied.sum() + state.relocating.sum()


def test_the_equilibrium_of_a_plan_is_its_own_steady_state(nine):
    plan = solve(nine)
    state = fluid_equilibrium(nine, plan)
    assert state.utility_rate == pytest.approx(plan.planned_utility, rel=1e-6)
    assert state.idle == pytest.approx([(1 - plan.planned_busy_share) / 9] * 9, rel=1e-3)


@pytest.mark.parametrize("fleet", [15, 22, 60])
def test_the_ode_keeps_its_mass_and_settles_at_the_equilibrium(small, fleet):
    plan, market = solve(small, cycle_share=0.04), small.replace(fleet=fleet)
    early, late = fluid_path(market, plan, hours=[0.3, 60])
    settled = fluid_equilibrium(market, plan)
    assert (mass(early), mass(late), mass(settled)) == pytest.approx((1, 1, 1))
    for part in "idle", "waiting", "occupied", "relocating":
        assert getattr(late, part) == pytest.approx(getattr(settled, part), abs=1e-5)
    assert settled.waiting.any() == (fleet < small.fleet)


def test_the_equilibrium_grows_with_the_mass(nine):
    plan = solve(nine)
    states = [fluid_equilibrium(nine, plan, mass=m) for m in (0.2, 0.5, 0.7, 1.3)]
    assert [mass(state) for state in states] == pytest.approx([0.2, 0.5, 0.7, 1.3])
    assert (np.diff([state.occupied for state in states], axis=0) >= -1e-9).all()


def test_the_queueing_network_nears_the_ode_at_the_square_root_rate(nine):
    plan, fleets, errors = solve(nine), [180, 900, 4500], []
    (limit,) = fluid_path(nine, plan, hours=[1])
    for fleet in fleets:
        market, gaps = nine.with_fleet(fleet), []
        for seed in range(6):
            rides = simulate_queues(
                market, policy_from_plan(plan, market), hours=1, seed=seed
            ).rides
            riding = rides[rides.start_s.notna() & rides.dropoff_s.isna()]
            counts = np.bincount(riding.origin * 9 + riding.destination, minlength=81)
            gaps.append(np.abs(counts / fleet - limit.occupied.ravel()).sum())
        errors.append(np.mean(gaps))
    assert np.polyfit(np.log(fleets), np.log(errors), 1)[0] == pytest.approx(-0.5, abs=0.07)


def test_each_oracle_refuses_what_it_cannot_describe(nine):
    five = load_market("five-region")
    with pytest.raises(InputError, match="patience_min = 0"):
        exact_availability(nine, solve(nine, policy="static"))
    with pytest.raises(InputError, match="do not describe the policy static"):
        fluid_path(nine, solve(nine, policy="static"), hours=[1])
    with pytest.raises(InputError, match="do not describe the policy adaptive"):
        fluid_path(nine, solve(nine, policy="adaptive"), hours=[1])
    with pytest.raises(InputError, match="static, none or flat"):
        exact_availability(nine.replace(patience_min=0), solve(nine, policy="proportional"))
    with pytest.raises(InputError, match="has periods"):
        fluid_equilibrium(five, solve(five))
    with pytest.raises(InputError, match="is for the regions"):
        fluid_equilibrium(nine, solve(five))
    with pytest.raises(InputError, match="depends on where taxis start"):
        fluid_equilibrium(nine, solve(nine, policy="none"))
