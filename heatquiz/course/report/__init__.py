"""What the marks of a class say about the class and about the assignment."""
