from toleranceworkbench.gui import workbench

workbench.register()
