"""The ports of a job as QGIS implements them: layers in, and layers out."""
