"""Starts the stand-alone bundle, which is also the child process that compiles dictionaries."""

import sys

from etspell.__main__ import main

if sys.argv[1:2] == ["--compile-for-parent"]:
    from etspell.library.child import serve

    sys.exit(serve(sys.argv[2]))
sys.exit(main())
