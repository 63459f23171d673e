"""Class lists, read as people and learning platforms save them."""
