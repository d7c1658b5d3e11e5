"""The menus, and the keys that go with them."""
