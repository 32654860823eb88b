"""What each command does. Tasks join the stages, and each returns a result."""
