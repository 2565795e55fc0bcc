"""The road traffic census (道路交通センサス) of 2015 and 2021."""
