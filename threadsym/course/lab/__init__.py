"""The lab in the browser: JupyterLite with the book's notebooks and threadsym."""
