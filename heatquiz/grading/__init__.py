"""Reading and marking answers, and naming the mistakes in wrong ones."""
