"""Figures and plots: one model, drawn in the terminal and as SVG."""
