# FreeCAD runs this text through exec, without __file__ or a module of its own, so the work is done in the package.
from BeltWorkbench.gui.workbench import register

register()
