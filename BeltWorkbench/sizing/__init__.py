"""A duty goes in, a checked Drive comes out."""
