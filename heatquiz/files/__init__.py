"""Reading what people save, writing without losing anything, and keeping text harmless."""
