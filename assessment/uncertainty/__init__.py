"""How far the levels can be trusted: calibration by measurements, and the rate's interval."""
