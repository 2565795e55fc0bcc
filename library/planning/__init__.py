"""The plan of measures as a job, and the layers with its measures applied."""
