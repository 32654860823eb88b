"""The commands and flags that both products have."""
