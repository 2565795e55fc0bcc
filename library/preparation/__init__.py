"""The jobs that make public data fit for an assessment, and check it."""
