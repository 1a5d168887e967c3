"""Pulleys and belts as lines and arcs, ready for either solid modeller."""
