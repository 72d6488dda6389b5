from toleranceworkbench import startup

startup.watch_documents()
