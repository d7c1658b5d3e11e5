"""Letters that were typed without their marks, in any language whose alphabet has some."""
