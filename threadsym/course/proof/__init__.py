"""Proving that two expressions are equal, or that one is never negative."""

from threadsym.course.proof.claims import ProofError, prove, prove_nonnegative

__all__ = ["ProofError", "prove", "prove_nonnegative"]
