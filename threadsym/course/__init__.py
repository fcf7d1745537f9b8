"""What only the book needs: proofs, the audit, typesetting and drawings."""

from threadsym.course.auditing.verdicts import AuditError, Replayed, audit
from threadsym.course.drawings.style import use_book_style
from threadsym.course.editions.corrections import forgiving
from threadsym.course.proof import ProofError, claims
from threadsym.course.proof.equations import numbered
from threadsym.course.typesetting import digits
from threadsym.course.typesetting.outputs import show, table
from threadsym.course.working import Step, result, work

prove = forgiving(claims.prove)
prove_nonnegative = forgiving(claims.prove_nonnegative)
report = forgiving(digits.report)

__all__ = [
    "AuditError",
    "ProofError",
    "Replayed",
    "Step",
    "audit",
    "numbered",
    "prove",
    "prove_nonnegative",
    "report",
    "result",
    "show",
    "table",
    "use_book_style",
    "work",
]
