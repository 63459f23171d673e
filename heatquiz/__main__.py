"""`python -m heatquiz` is the `heatquiz` command."""

from heatquiz.cli import main

if __name__ == "__main__":
    main(prog_name="heatquiz")
