"""The book on paper: its pages reshaped for LaTeX, and the run of TeX."""
