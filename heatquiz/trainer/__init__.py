"""The one practice loop, with no interface in it. Start at `heatquiz.trainer.trainer`."""
