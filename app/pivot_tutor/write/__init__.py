"""Messages, tables and documents into HTML, LaTeX and text; problems into text, LP and MPS."""
