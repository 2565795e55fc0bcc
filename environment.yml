# The long-term release of QGIS, with what the demo and the tests need. It takes no root rights:
#     conda env create -f environment.yml && conda activate menteki && make demo
name: menteki
channels:
  - conda-forge
  - nodefaults
dependencies:
  - qgis=3.44
  - geopandas
  - rasterio
  - openpyxl
  - make
  # For the tests.
  - pytest=8
  - pytest-xdist=3
  - bandit
  - distributed
  - pip
  - setuptools
  - wheel
