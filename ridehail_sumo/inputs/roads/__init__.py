"""Road networks, their zones, and the kerbside stops where rides begin and end."""
