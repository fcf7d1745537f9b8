"""What only the book needs, in three kinds of folder.

Tools for writing a chapter: `proof`, `typesetting`, `working`, `auditing`, `problems`,
`notebook` and `editions`. This module offers the ones that a chapter calls.

The book's content: `drawings`, `explorers`, `problem_sets`, `tasks`, `design`,
`elasticity` and `plasticity`.

Publishing: `site`, `lab`, `pdf` and `sheets`.
"""

from threadsym.course.auditing.verdicts import AuditError, Replayed, audit
from threadsym.course.drawings.style import use_book_style
from threadsym.course.editions.corrections import forgiving
from threadsym.course.proof import ProofError, claims
from threadsym.course.proof.equations import numbered
from threadsym.course.proof.tidying import divide_through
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
    "divide_through",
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
