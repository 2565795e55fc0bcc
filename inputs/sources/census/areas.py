"""The census's areas: the prefectures, less the designated cities and Tokyo's wards."""

from __future__ import annotations

# Other designated cities are the first of their prefecture, and have the code __100.
_FURTHER_CITIES = (14130, 14150, 22130, 27140, 40130)


def area_and_city(code: str | None) -> tuple[str | None, str | None]:
    """From the code of an area or of a municipality, without leading zeros.

    >>> area_and_city("13100"), area_and_city("131130"), area_and_city("1202")
    (('13100', None), ('13100', '13113'), ('1000', '1202'))
    """
    if code is None:
        return None, None
    number = int(code[:5])  # a sixth digit is a check digit
    if number <= 47:
        number *= 1000
    area = number // 1000 * 1000
    if number % 1000 // 100 == 1:
        area = max([area + 100, *(city for city in _FURTHER_CITIES if area < city <= number)])
    return str(area), None if number == area else str(number)
