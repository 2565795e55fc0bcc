"""What the attribute table calls the fields of the calculators' tables, of any geometry."""

from __future__ import annotations

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...common.labels import RESULTS
from ...common.messages import Text
from ...library.calculators import jobs, traffic_jobs
from .aliases import POINTS, Names, name_fields

_REMARKS = {"reason": Text("Why a value is missing"), "caution": Text("Caution")}
_SIMULATED = traffic_jobs.SIMULATE_TRAFFIC.numbers
_PERCENTILES = jobs.LEQ_FROM_PERCENTILES.fields
_HISTORY = {
    "time": Text("Time (s)"),
    "level": Text("Level (dB)"),
    "laeq_sofar": Text("LAeq so far (dB)"),
}
_SITE = {
    **_REMARKS,
    "site": Text("Measuring site"),
    "date": Text("Date"),
    "start": Text("Start"),
    "end": Text("End"),
    "lden": Text("Lden (dB)"),
}
_LOSSES = {
    "loss": Text("Insertion loss (dB)"),
    "share": Text("Share of the receivers (%)"),
    "within": Text("Share within ±3 dB (%)"),
}
_CASES = {
    "case": Text("Kind of group"),
    "vehicles": Text("Vehicles in the group"),
    "heavy": Text("Heavy vehicles in the group"),
    "events": Text("Events"),
    "interval": Text("Mean interval (s)"),
    "duration": Text("Mean duration (s)"),
    "recurrence": Text("Mean recurrence time (s)"),
}
_FLUCTUATION = {
    **traffic_jobs.FLUCTUATION.fields,
    **_REMARKS,
    **_SIMULATED,
    "lamax_all": Text("LAFmax with the other vehicles (dB)"),
    "dmax_low": Text("LAFmax less LAeq, at least (dB)"),
    "dmax_high": Text("LAFmax less LAeq, at most (dB)"),
    "la2_5": Text("LA{percent} (dB)", percent=2.5),
    "la97_5": Text("LA{percent} (dB)", percent=97.5),
    **{f"events{n}": Text("Runs of {count} heavy vehicles an hour", count=n) for n in (1, 2, 3)},
    "meas_time": Text("Time to measure for (s)"),
    "dleq_dn": Text("LAeq, day less night (dB)"),
    "dleq_dn43": Text("LAeq, day less night, by equation 4.3 (dB)"),
    "dmax_nd": Text("LAFmax, night less day (dB)"),
    "reason_n": Text("Why the comparison with the night is missing"),
    "note": Text("Notes on the peaks"),
}
_MODELS = {
    **traffic_jobs.STATIC_MODELS.fields,
    **_REMARKS,
    "equal_leq": Text("Equal spacing: {index} (dB)", index="LAeq"),
    "equal_l50": Text("Equal spacing: {index} (dB)", index="LA50"),
    "asj75_l50": "ASJ 1975: LA50 (dB)",
    "asj93_leq": "ASJ 1993: LAeq (dB)",
    "fhwa_leq": "FHWA: LAeq (dB)",
    "cortn_l10": "CoRTN: LA10 (dB)",
    "rls90_l25": Text("RLS-90: mean level at 25 m (dB)"),
    "mithra_lw": Text("MITHRA: power per metre (dB)"),
    "leq20_leq": "Leq 20 s: LAeq (dB)",
}
_ESTIMATES = {
    **_PERCENTILES,
    **_REMARKS,
    **{
        name: Text("Leq from {levels}, normal distribution (dB)", levels=levels)
        for name, levels in (("leq_r90", "L5−L95"), ("leq_r80", "L10−L90"), ("leq_l5", "L5−L50"))
    },
    **{
        name: Text("Leq by regression on {level} (dB)", level=level)
        for name, level in (("leq_reg", "L50"), ("leq_reg5", "L5"), ("leq_reg10", "L10"))
    },
    "leq_weib": Text("Leq, Weibull distribution (dB)"),
    "leq_wint": Text("Leq, Weibull distribution integrated in full (dB)"),
    "weib_m": Text("Weibull shape m"),
    "weib_eta": Text("Weibull scale η"),
}
_RAILWAY = {
    **jobs.RAIL_LEQ.fields,
    **_REMARKS,
    "lae_dt": Text("LAE from the passing time (dB)"),
    "lae_ratio": Text("LAE from the line source (dB)"),
    "leq24": Text("Leq,24h from the line source (dB)"),
    "leq24_dt": Text("Leq,24h from the passing time (dB)"),
    "pass_time": Text("Passing time (s)"),
    "duration": Text("Time within 10 dB of the peak (s)"),
    "lmp_used": Text("Mean of the peaks, as used (dB)"),
    "n_peaks": Text("Number of peaks"),
    "lmp_to": Text("Mean of the peaks at the other distance (dB)"),
    "leq24_to": Text("Leq,24h at the other distance (dB)"),
    "leq24_sum": Text("Leq,24h of the whole site (dB)"),
}
_LDEN = {
    **_SITE,
    "events": Text("Events"),
    "laeq24": Text("LAeq over 24 hours (dB)"),
    "n_day": Text("Events, {hours} h", hours="7–19"),
    "n_eve": Text("Events, {hours} h", hours="19–22"),
    "n_night": Text("Events, {hours} h", hours="22–7"),
    "skipped": Text("Events without a level"),
    "first": Text("First date"),
    "last": Text("Last date"),
    "days": Text("Days measured"),
    "area_type": Text("Area type for aircraft noise"),
    "limit": Text("Standard value (dB)"),
    "result": Text("Result"),
}
_METER = {
    **_SITE,
    **_PERCENTILES,
    **jobs.METER_LOG.numbers,
    "period": Text("Period"),
    "laeq": Text("LAeq (dB)"),
    "laeq_time": Text("LAeq over the measured seconds (dB)"),
    "coverage": Text("Share measured (%)"),
    "seconds": Text("Length of time (s)"),
    "hours": Text("Hours with a record"),
    "cover_d": Text("Share measured, day (%)"),
    "cover_n": Text("Share measured, night (%)"),
    "hours_d": Text("Hours with a record, day"),
    "hours_n": Text("Hours with a record, night"),
    "interval": Text("Length of a record (s)"),
    "gaps": Text("Gaps"),
}
_REQUEST = {
    **_SITE,
    "days": Text("Days measured"),
    "dates": Text("Dates on which the days begin"),
    **{name: POINTS[name] for name in ("laeq_d", "laeq_n", "limit_d", "limit_n", "result")},
    **{name: POINTS[name] for name in ("area_type", "lanes", "proximal")},
}
# By the fields that mark a table. The first that fits is taken.
_TABLES: dict[str, Names] = {
    "lamax_all meas_time": _FLUCTUATION,
    "equal_leq cortn_l10": _MODELS,
    "leq_r90 leq_weib": _ESTIMATES,
    "lae_ratio leq24": _RAILWAY,
    "lden laeq24": _LDEN,
    "site days limit_d": _REQUEST,
    "site start end seconds": _METER,
    "cover_d cover_n": _METER,
    "loss share within": _LOSSES,
    "case recurrence": _CASES,
    "time level": _HISTORY,
}
_VALUES = {
    "result": {
        "met": Text("Meets the standard"),
        "exceeded": Text("Exceeds the standard"),
        **RESULTS,
    },
    "period": {
        "hour": Text("One hour"),
        "day": Text("Day (6–22 h)"),
        "night": Text("Night (22–6 h)"),
        "24h": Text("24 hours"),
    },
}


def name_calculated(layer: QgsMapLayer) -> bool:
    """False, with the layer untouched, if no calculator made it."""
    if not isinstance(layer, QgsVectorLayer):
        return False
    fields = {name.lower() for name in layer.fields().names()}
    names = next((names for marks, names in _TABLES.items() if fields >= set(marks.split())), None)
    if names:
        name_fields(layer, names, _VALUES)
    return bool(names)
