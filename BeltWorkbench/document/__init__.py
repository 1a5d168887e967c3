"""FreeCAD objects. The modules, classes and property names of the proxies are the file format.

Nothing is imported here, because FreeCAD's start reaches `views` through this package.
"""
