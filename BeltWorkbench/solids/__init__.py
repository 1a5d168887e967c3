"""Solids from outlines. `pulley` and `belt` describe them face by face; `freecad` and `cadquery` read that in."""
