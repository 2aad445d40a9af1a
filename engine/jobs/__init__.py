"""A file for each tool: its help, its settings and its `compute`. None of it needs QGIS.

`catalogue` lists them. Their declarations load without numpy, so that QGIS starts quickly: a job
imports the models, `reading` and `writing` inside `compute`.
"""
