"""The two kinds of railway, their periods and their guide values."""

from __future__ import annotations

CONVENTIONAL, SHINKANSEN = "conventional", "shinkansen"
USUAL_DISTANCE = {CONVENTIONAL: 12.5, SHINKANSEN: 25.0}  # m from the track, where it is measured
RAIL_HOURS = {"d": 15, "n": 9}  # 07 to 22 h and 22 to 07 h, unlike the roads' periods
RAIL_FIELDS = ("rail_d", "rail_n", "rail_max")
RAIL_RANGE = 550.0  # m from the edge; beyond it the propagation fades a line out

NEW_LINE_GUIDE = (60, 55)  # LAeq by day and by night beside a newly built conventional line, dB
SHINKANSEN_PEAK = {"I": 70, "II": 75}  # dB, in mainly residential areas and in the others
