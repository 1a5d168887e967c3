"""Shaft loads in FreeCAD's FEM analyses.

An analysis gets one seated shaft, a copy of the user's in global coordinates that is split at each hub, and for each
load one applied load, which keeps five of FreeCAD's force constraints current. Both proxies are file format.
"""
