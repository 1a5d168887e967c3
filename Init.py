# FreeCAD runs this file at every start. The addon needs nothing here: its folder is then on the import path already,
# and a saved drive imports its own modules when it is opened.
