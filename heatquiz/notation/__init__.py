"""Text to expression trees and back: the reader, units, evaluation and typesetting."""
