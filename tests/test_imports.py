"""import-linter compares a package's members with each other, but not with the package's own `__init__`."""

import grimp


def test_no_package_is_in_a_circle_with_its_own_modules():
    graph = grimp.build_graph("etspell", cache_dir=None)
    packages = [module for module in graph.modules if graph.find_children(module)]
    assert "etspell.text.office" in packages
    for package in packages:
        circle = graph.find_upstream_modules(package) & graph.find_downstream_modules(package)
        assert not circle & graph.find_descendants(package), package
