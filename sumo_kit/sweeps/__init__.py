"""Many runs in worker processes: here or on a Dask cluster, resumable, and with statistics."""
