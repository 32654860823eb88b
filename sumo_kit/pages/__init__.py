"""Reports as single HTML files: inline SVG, no network, and nothing slow to draw."""
