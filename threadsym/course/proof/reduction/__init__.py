"""The exact reduction behind a proof.

`translation` writes a claim as a ratio of polynomials in the atoms of `algebra`, by the
rules in `radicals`, `exponentials` and `angles`. A rule holds at every point where its
input is defined, or asks `signs` first. `domain` checks each divisor before anything
can cancel it. A function that no rule covers is one of the `unknowns`. `conclusions`
then tests the difference for zero, with `waves` if need be.
"""
