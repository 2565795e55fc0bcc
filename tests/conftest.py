import sys
from pathlib import Path

import pytest

from menteki.common.messages import set_language

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"


@pytest.fixture(scope="session")
def data():
    """The folder of real public data, which is not part of the repository."""
    if not DATA.is_dir():
        pytest.skip("the real test data is not in ../shared/data")
    return DATA


@pytest.fixture(scope="session")
def qgis():
    """A real QGIS in this process, with the provider loaded."""
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    import menteki

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    application.processingRegistry().addProvider(QgsNativeAlgorithms())
    plugin = menteki.classFactory(None)
    plugin.initProcessing()
    set_language("en")
    # Kept alive to the end: Qt objects that outlive the application crash when they are freed.
    sys.modules[__name__].keep = application, plugin
    return application


@pytest.fixture(params=["qgis", "command"])
def front_end(request, qgis):
    """Each of the two in turn; see `front_ends.py`."""
    import front_ends

    return getattr(front_ends, f"through_{request.param}")
