import os

import pytest

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs the files, names, line ends or shell of POSIX")
