"""The catalogue of mistakes, each as one alteration of the model."""
