"""Fills in what raw road lines lack: traffic from the census, widths and sections."""
