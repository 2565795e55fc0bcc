"""The report and the workbook of an assessment."""
