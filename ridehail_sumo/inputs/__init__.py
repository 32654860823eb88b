"""From users' files to the model: markets, plans, trip records, matrices and roads."""
