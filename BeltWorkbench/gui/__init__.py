"""The window: commands, task panels and view providers. Nothing is imported here, as FreeCAD's start comes by."""
